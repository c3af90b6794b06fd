using System.Globalization;
using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>Splits the input of a grammar that has no lexer into its terminals, by longest match.</summary>
public sealed class WordSplitter
{
    /// <summary>
    /// Looking for the terminal nearest to an unknown word is slow, so it is done only this many times.
    /// </summary>
    private const int MaxSuggestions = 10;

    private const char ByteOrderMark = '\uFEFF';

    /// <summary>The code point that <see cref="string.Normalize()"/> refuses.</summary>
    private const int Noncharacter = 0xFFFE;

    private readonly Dictionary<string, int> _terminalOfWord = [];

    /// <summary>The lengths of the words, with the longest first.</summary>
    private readonly int[] _wordLengths;

    /// <summary>Whether a terminal may end between two letters, as in <c>aab</c>.</summary>
    private readonly bool _splitsBetweenLetters;

    /// <summary>Whether each character is a letter of the input, so that white space is not skipped.</summary>
    private readonly bool _readsCharacters;

    /// <summary>Whether the input is compared as it is, without <see cref="Fold"/>.</summary>
    private readonly bool _isExact;

    /// <summary>
    /// Whether a terminal has one of the <see cref="LookAlikes"/>. If none has, they are replaced in the input, which
    /// may be pasted from the same slide as a grammar in which the reader has replaced them.
    /// </summary>
    private readonly bool _keepsLookAlikes;

    /// <param name="terminals">The end of the input, then the other terminals.</param>
    /// <param name="style">How the input separates them.</param>
    public WordSplitter(IEnumerable<SymbolInfo> terminals, InputStyle style)
    {
        _isExact = style == InputStyle.ExactCharacters;
        _readsCharacters = style is InputStyle.Characters or InputStyle.ExactCharacters;

        // A literal may be written by its name too, unless that name is the text of another terminal.
        SymbolInfo[] symbols = [.. terminals];
        AddWords(symbols, symbol => symbol.Literal ?? symbol.Name);
        AddWords(symbols, symbol => symbol.Name);

        _wordLengths = [.. _terminalOfWord.Keys.Select(word => word.Length).Distinct().OrderDescending()];
        _splitsBetweenLetters =
            style == InputStyle.Letters || symbols.Skip(SymbolCode.FirstToken).All(symbol => IsCharacter(symbol.Text));
        _keepsLookAlikes = _terminalOfWord.Keys.Any(word => ReplaceLookAlikes(word) != word);
    }

    /// <summary>Whether a text is one code point.</summary>
    public static bool IsCharacter(string text) =>
        text.Length == 1 || (text.Length == 2 && char.IsHighSurrogate(text[0]));

    /// <summary>The form in which grammars and inputs are compared: NFC, with one kind of apostrophe.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        // Enumerating the runes also replaces lone surrogates, which Normalize refuses too.
        IEnumerable<Rune> runes = text.EnumerateRunes()
            .Select(rune => rune.Value == Noncharacter ? Rune.ReplacementChar : rune);
        return string.Concat(runes).Normalize().Replace('’', '\'');
    }

    /// <summary>A token for each terminal and each unknown word, and then the end of the input.</summary>
    internal List<Lexeme> Split(string input)
    {
        FoldedInput folded = FoldWithOffsets(input);
        string text = folded.Text;
        List<Lexeme> tokens = [];
        int unknownCount = 0;
        int start = 0;
        while (start < text.Length)
        {
            if (TryMatchLongest(text, start, out int terminal, out int end))
            {
                tokens.Add(new Lexeme(terminal, folded.SpanInInput(start, end)));
            }
            else if (IsIgnored(text, start))
            {
                end = start + 1;
            }
            else
            {
                end = EndOfUnknownWord(text, start);
                TextSpan span = folded.SpanInInput(start, end);
                string word = input.Substring(span.Start, span.Length);
                string message = DescribeUnknown(word, suggests: unknownCount < MaxSuggestions);
                tokens.Add(new Lexeme(SymbolCode.NoToken, span, new Problem(span, message)));
                unknownCount++;
            }

            start = end;
        }

        tokens.Add(new Lexeme(SymbolCode.EndOfInput, new TextSpan(input.Length, 0)));
        return tokens;
    }

    private static string ReplaceLookAlikes(string text) => LookAlikes.Keyed(LookAlikes.Upright(text));

    private void AddWords(SymbolInfo[] terminals, Func<SymbolInfo, string> wordOf)
    {
        for (int terminal = SymbolCode.FirstToken; terminal < terminals.Length; terminal++)
        {
            string word = wordOf(terminals[terminal]);
            _terminalOfWord.TryAdd(_isExact ? word : Fold(word), terminal);
        }
    }

    private bool TryMatchLongest(string text, int start, out int terminal, out int end)
    {
        var terminalOfSpan = _terminalOfWord.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (int length in _wordLengths)
        {
            end = start + length;
            bool mayBeWord = length > 0 && end <= text.Length && MayEndAt(text, end);
            if (mayBeWord && terminalOfSpan.TryGetValue(text.AsSpan(start, length), out terminal))
            {
                return true;
            }
        }

        terminal = SymbolCode.NoToken;
        end = start;
        return false;
    }

    /// <summary>Whether a character is a separator, a byte-order mark, or an ε that is the whole input.</summary>
    private bool IsIgnored(string text, int offset)
    {
        char character = text[offset];
        bool isSeparator = !_readsCharacters && char.IsWhiteSpace(character);
        bool isEmptyWord = character is 'ε' or 'ϵ' or 'λ' && text.AsSpan().Trim().Length == 1;
        return isSeparator || character == ByteOrderMark || isEmptyWord;
    }

    private string DescribeUnknown(string word, bool suggests)
    {
        if (_readsCharacters)
        {
            return $"{Wording.Excerpt(word)} is not in the alphabet";
        }

        string suggestion = suggests ? Spelling.DidYouMean(word, _terminalOfWord.Keys) : "";
        return $"the grammar has no terminal {Wording.Excerpt(word)}{suggestion}";
    }

    private bool MayEndAt(string text, int end) =>
        end == text.Length || _splitsBetweenLetters || !(char.IsLetter(text[end - 1]) && char.IsLetter(text[end]));

    private int EndOfUnknownWord(string text, int start)
    {
        int end = start + StringInfo.GetNextTextElementLength(text, start);
        while (!MayEndAt(text, end))
        {
            end++;
        }

        return end;
    }

    /// <summary>Folds the input one text element at a time, so that each folded char can be traced back.</summary>
    private FoldedInput FoldWithOffsets(string input)
    {
        if (_isExact)
        {
            return new FoldedInput(input, [.. Enumerable.Range(0, input.Length + 1)]);
        }

        var text = new StringBuilder(input.Length);
        List<int> offsets = [];
        int offset = 0;
        while (offset < input.Length)
        {
            int length = StringInfo.GetNextTextElementLength(input, offset);
            string element = Fold(input.Substring(offset, length));
            if (!_keepsLookAlikes)
            {
                element = ReplaceLookAlikes(element);
            }

            // If folding has changed the element's length, all its chars map to the element's start.
            text.Append(element);
            for (int index = 0; index < element.Length; index++)
            {
                offsets.Add(element.Length == length ? offset + index : offset);
            }

            offset += length;
        }

        offsets.Add(input.Length);
        return new FoldedInput(text.ToString(), [.. offsets]);
    }

    /// <param name="Text">The folded text.</param>
    /// <param name="Offsets">For each offset of that text, and for its end, the offset in the input.</param>
    private sealed record FoldedInput(string Text, int[] Offsets)
    {
        public TextSpan SpanInInput(int start, int end) => TextSpan.Between(Offsets[start], Offsets[end]);
    }
}

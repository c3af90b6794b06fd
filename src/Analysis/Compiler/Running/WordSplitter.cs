using System.Globalization;
using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.Interpreting;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>Splits the input of a grammar that has no lexer into its terminals, by longest match.</summary>
public sealed class WordSplitter
{
    private readonly Dictionary<string, int> _terminals = [];
    private readonly int[] _lengths;
    private readonly bool _partsLetters;
    private readonly bool _countsSpaces;
    private readonly bool _isExact;

    /// <summary>Input may be pasted from the same slide as a grammar whose look-alikes have been replaced.</summary>
    private readonly bool _keepsLookAlikes;

    /// <param name="terminals">The end of the input, then the other terminals.</param>
    /// <param name="style">Whether two letters may be parted.</param>
    public WordSplitter(IEnumerable<SymbolInfo> terminals, InputStyle style)
    {
        _isExact = style == InputStyle.ExactCharacters;
        (int Index, SymbolInfo Item)[] tokens = [.. terminals.Index().Skip(1)];
        foreach (
            (int terminal, string? text) in tokens
                .Select(token => (token.Index, token.Item.Literal ?? token.Item.Name))
                .Concat(tokens.Select(token => (token.Index, token.Item.Name)))
        )
        {
            _terminals.TryAdd(_isExact ? text : Fold(text), terminal);
        }

        _lengths = [.. _terminals.Keys.Select(text => text.Length).Distinct().OrderDescending()];
        _partsLetters = style == InputStyle.Letters || tokens.All(token => IsCharacter(token.Item.Text));
        _countsSpaces = style is InputStyle.Characters or InputStyle.ExactCharacters;
        _keepsLookAlikes = _terminals.Keys.Any(text => LookAlikes.Keyed(LookAlikes.Upright(text)) != text);
    }

    public static bool IsCharacter(string text) => text is [_] or [>= '\uD800' and <= '\uDBFF', _];

    /// <summary>The form in which grammars and inputs are compared: NFC, with one kind of apostrophe.</summary>
    public static string Fold(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(text.EnumerateRunes().Select(rune => rune.Value == 0xFFFE ? Rune.ReplacementChar : rune))
                .Normalize()
                .Replace('’', '\'');

    /// <summary>The terminals, with -1 for each unknown word, and then the end of the input.</summary>
    internal List<Lexeme> Split(string input)
    {
        (string text, int[] offsets) = FoldWithOffsets(input);
        Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> lookup = _terminals.GetAlternateLookup<
            ReadOnlySpan<char>
        >();
        List<Lexeme> tokens = [];
        (int at, int unknown) = (0, 0);
        while (at < text.Length)
        {
            int length = _lengths.FirstOrDefault(length =>
                at + length <= text.Length && MayEnd(text, at + length) && lookup.ContainsKey(text.AsSpan(at, length))
            );
            if (length > 0)
            {
                tokens.Add(
                    new Lexeme(lookup[text.AsSpan(at, length)], TextSpan.Between(offsets[at], offsets[at + length]))
                );
            }
            else if (
                (_countsSpaces || !char.IsWhiteSpace(text[at]))
                && text[at] != '\uFEFF'
                && !IsWholeEpsilon(text, at)
            )
            {
                var word = TextSpan.Between(offsets[at], offsets[EndOfWord(text, at)]);
                // Looking for a word's nearest terminal is slow, so it is done for the first few.
                tokens.Add(
                    new Lexeme(
                        -1,
                        word,
                        new Problem(word, Unknown(input.Substring(word.Start, word.Length), suggest: unknown++ < 10))
                    )
                );
                length = EndOfWord(text, at) - at;
            }

            at += Math.Max(length, 1);
        }

        return [.. tokens, new Lexeme(0, new TextSpan(input.Length, 0))];
    }

    private string Unknown(string word, bool suggest) =>
        _countsSpaces
            ? $"{Wording.Excerpt(word)} is not in the alphabet"
            : $"the grammar has no terminal {Wording.Excerpt(word)}{(suggest ? Spelling.DidYouMean(word, _terminals.Keys) : "")}";

    private static bool IsWholeEpsilon(string text, int at) =>
        text[at] is 'ε' or 'ϵ' or 'λ' && text.AsSpan().Trim().Length == 1;

    private bool MayEnd(string text, int end) =>
        end == text.Length || _partsLetters || !(char.IsLetter(text[end - 1]) && char.IsLetter(text[end]));

    private int EndOfWord(string text, int start)
    {
        int end = start + StringInfo.GetNextTextElementLength(text, start);
        while (!MayEnd(text, end))
        {
            end++;
        }

        return end;
    }

    private (string Text, int[] Offsets) FoldWithOffsets(string input)
    {
        if (_isExact)
        {
            return (input, [.. Enumerable.Range(0, input.Length + 1)]);
        }

        var text = new StringBuilder(input.Length);
        List<int> offsets = [];
        for (int at = 0, length; at < input.Length; at += length)
        {
            length = StringInfo.GetNextTextElementLength(input, at);
            string folded = Fold(input.Substring(at, length));
            folded = _keepsLookAlikes ? folded : LookAlikes.Keyed(LookAlikes.Upright(folded));
            text.Append(folded);
            offsets.AddRange(
                Enumerable.Range(0, folded.Length).Select(inside => at + (folded.Length == length ? inside : 0))
            );
        }

        return (text.ToString(), [.. offsets, input.Length]);
    }
}

using System.ComponentModel;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// The words that stand for tokens with no pattern. If no hook supplies such a token, the input may write it as a
/// word, such as the token's name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TokenWords
{
    /// <summary>The indices of the words, by their first code point. Longer words come first.</summary>
    private readonly ILookup<int, int> _byFirstCodePoint;

    /// <summary>Makes the list from the words and the terminal of each.</summary>
    public TokenWords(string[] words, ReadOnlySpan<int> terminals)
    {
        Texts = words;
        Terminals = terminals.ToArray();
        _byFirstCodePoint = Enumerable
            .Range(0, words.Length)
            .OrderByDescending(word => words[word].Length)
            .ToLookup(word => char.ConvertToUtf32(words[word], 0));
    }

    internal string[] Texts { get; }

    internal int[] Terminals { get; }

    /// <summary>
    /// Chooses between a token that the patterns have read and the words. The longest word that starts at the same
    /// offset wins, unless it is shorter than the token.
    /// </summary>
    internal Lexeme PreferWord(InputText input, Lexeme token)
    {
        int start = token.Span.Start;
        int minEnd = token.Terminal >= SymbolCode.FirstToken ? token.Span.End : 0;
        foreach (int word in _byFirstCodePoint[input.Decode(start, out _)])
        {
            int end = input.EndOfMatch(start, Texts[word]);
            if (end != InputText.NoMatch && end >= minEnd && !EndsInsideName(input, Texts[word], end))
            {
                return new Lexeme(Terminals[word], TextSpan.Between(start, end));
            }
        }

        bool isUnexplained = token is { Terminal: SymbolCode.NoToken, Problem: null };
        return isUnexplained && IsNamePart(input[start]) ? UnknownName(input, start) : token;
    }

    private static bool EndsInsideName(InputText input, string word, int end) =>
        IsNamePart(word[^1]) && IsNamePart(input[end]);

    private static Lexeme UnknownName(InputText input, int start)
    {
        int end = start;
        while (IsNamePart(input[end]))
        {
            end++;
        }

        var name = TextSpan.Between(start, end);
        return new Lexeme(SymbolCode.NoToken, name, new Problem(name, $"no token is named {input.Excerpt(name)}"));
    }

    private static bool IsNamePart(int unit) =>
        unit is '_' or >= CodeUnits.AsciiLimit
        || (unit != CodeUnits.OutsideInput && char.IsAsciiLetterOrDigit((char)unit));
}

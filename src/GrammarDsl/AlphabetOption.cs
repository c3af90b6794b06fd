using System.Text.RegularExpressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl;

/// <summary>
/// Reads the value of <c>--alphabet</c>, which has two readings. <c>a-c</c> is literally the letters a, - and c, but it
/// is usually meant as a, b and c. The command chooses between the readings.
/// </summary>
public static partial class AlphabetOption
{
    /// <summary>Matches the <c>Σ =</c> before a set.</summary>
    [GeneratedRegex(@"^\s*[ΣA]\s*=\s*(?=\{)")]
    private static partial Regex NameOfSet { get; }

    /// <summary>Matches a union such as <c>a+b+c</c>, with the same mark in each gap.</summary>
    [GeneratedRegex(@"^\w+(?<mark>[+|;])\w+(\k<mark>\w+)*$")]
    private static partial Regex Union { get; }

    [GeneratedRegex(@"\w(-|–|\.{2,3}|…)\w|[\uD800-\uDBFF]?.", RegexOptions.Singleline)]
    private static partial Regex RangeOrCharacter { get; }

    /// <summary>
    /// The letters if marks are letters too. Commas and spaces separate the letters, so <c>le,la</c> has two. If there
    /// is only one word, each of its characters is a letter, so <c>abc</c> has three.
    /// </summary>
    public static ImmutableArray<string> Literally(string text)
    {
        bool isSet = text is ['{', .., '}'] && text.Contains(',');
        string[] words = WordsOf(isSet ? text[1..^1] : text);
        return Automaton.InOrder(words.Length > 1 ? words : CharactersOf(text));
    }

    /// <summary>
    /// The letters if ranges and sets mean what they do in courses: <c>a-z0-9</c>, <c>{a, ..., z}</c>, <c>Σ = {a}</c>
    /// and <c>a+b</c>.
    /// </summary>
    public static ImmutableArray<string> AsMeant(string text)
    {
        string list = WithoutBrackets(NameOfSet.Replace(text, ""));
        string[] words = Union.IsMatch(list) ? list.Split('+', '|', ';') : WordsOf(list);
        return Automaton.InOrder(words.Length > 1 ? LettersOfList(words) : LettersOfSingleWord(list));
    }

    private static string[] WordsOf(string text) => text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> CharactersOf(string text) =>
        text.EnumerateRunes().Select(rune => rune.ToString());

    /// <summary>
    /// Removes the brackets around a list. In a text such as <c>[()]</c>, they are letters, and stay.
    /// </summary>
    private static string WithoutBrackets(string text)
    {
        if (text is not (['{', _, .., '}'] or ['[', _, .., ']']))
        {
            return text;
        }

        bool enclosesList = text.Contains(',') || char.IsLetterOrDigit(text[1..].TrimStart()[0]);
        return enclosesList ? text[1..^1].Trim() : text;
    }

    /// <summary>
    /// Reads a text that is one range, or ranges and characters run together, such as <c>a-z0-9+</c>.
    /// </summary>
    private static List<string> LettersOfSingleWord(string text)
    {
        List<string>? members = LetterRanges.MembersOf(text);
        if (members is not null)
        {
            return members;
        }

        List<string> letters = [];
        foreach (Match part in RangeOrCharacter.Matches(text))
        {
            letters.AddRange(LetterRanges.MembersOf(part.Value) ?? CharactersOf(part.Value));
        }

        return letters;
    }

    /// <summary>Reads a list in which each word is a letter, a range, or an ellipsis between two letters.</summary>
    private static List<string> LettersOfList(string[] words)
    {
        List<string> letters = [];
        for (int index = 0; index < words.Length; index++)
        {
            bool isInnerEllipsis = index > 0 && index + 1 < words.Length && LetterRanges.IsEllipsis(words[index]);
            List<string>? members = isInnerEllipsis
                ? LetterRanges.Between(words.ElementAtOrDefault(index - 2), words[index - 1], words[index + 1])
                : LetterRanges.MembersOf(words[index]);
            letters.AddRange(members ?? [words[index]]);
        }

        return letters;
    }
}

using System.Text.RegularExpressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl;

/// <summary>The two readings of an alphabet that is given on one line.</summary>
public static partial class AlphabetOption
{
    [GeneratedRegex(@"^\s*[ΣA]\s*=\s*(?=\{)")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"^\w+(?<mark>[+|;])\w+(\k<mark>\w+)*$")]
    private static partial Regex Union { get; }

    [GeneratedRegex(@"\w(-|–|\.{2,3}|…)\w|[\uD800-\uDBFF]?.", RegexOptions.Singleline)]
    private static partial Regex RangeOrCharacter { get; }

    /// <summary>Every mark is a letter: <c>abc</c> is three letters, and <c>le,la</c> or <c>le la</c> two.</summary>
    public static ImmutableArray<string> Literally(string text)
    {
        string[] words = WordsOf(text is ['{', .. var inside, '}'] && inside.Contains(',') ? inside : text);
        return Automaton.InOrder(words.Length > 1 ? words : text.EnumerateRunes().Select(rune => rune.ToString()));
    }

    /// <summary>
    /// With ranges and sets as courses write them: <c>a-z0-9</c>, <c>{a, ..., z}</c>, <c>Σ = {a}</c>, <c>a+b</c>.
    /// </summary>
    public static ImmutableArray<string> AsMeant(string text)
    {
        string list = Name.Replace(text, "");
        if (
            list is ['{', _, .., '}'] or ['[', _, .., ']']
            && (list.Contains(',') || char.IsLetterOrDigit(list[1..].TrimStart()[0]))
        )
        {
            list = list[1..^1].Trim();
        }

        string[] words = Union.IsMatch(list) ? list.Split('+', '|', ';') : WordsOf(list);
        if (words.Length < 2)
        {
            IEnumerable<string> parts = RangeOrCharacter.Matches(list).Select(part => part.Value);
            return Automaton.InOrder(
                LetterRanges.MembersOf(list)
                    ?? parts.SelectMany(part =>
                        LetterRanges.MembersOf(part) ?? part.EnumerateRunes().Select(rune => rune.ToString())
                    )
            );
        }

        List<string> letters = [];
        for (int at = 0; at < words.Length; at++)
        {
            bool isInnerEllipsis = at > 0 && at + 1 < words.Length && LetterRanges.IsEllipsis(words[at]);
            List<string>? members = isInnerEllipsis
                ? LetterRanges.Between(words.ElementAtOrDefault(at - 2), words[at - 1], words[at + 1])
                : LetterRanges.MembersOf(words[at]);
            letters.AddRange(members ?? [words[at]]);
        }

        return Automaton.InOrder(letters);
    }

    private static string[] WordsOf(string text) => text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
}

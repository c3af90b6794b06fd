using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Text;

/// <summary>Ranges of letters or numbers, as in <c>a-z</c>, <c>[0-9]</c>, <c>0..9</c> and <c>0, 1, …, 9</c>.</summary>
internal static partial class LetterRanges
{
    private const int MostMembers = 1000;
    private const string Dots = @"\.{2,}|…|⋯|···|\\[lc]?dots";

    private static readonly SearchValues<char> Marks = SearchValues.Create(@"-–.…⋯·^\");

    [GeneratedRegex($"^({Dots})$")]
    private static partial Regex Ellipsis { get; }

    [GeneratedRegex($@"^(?<before>\w+,)*(?<first>\w+),?({Dots}),?(?<last>\w+)$")]
    private static partial Regex Dotted { get; }

    [GeneratedRegex(@"^(\w[-–]\w)+$|^\[(\w[-–]\w|\w)+\]$")]
    private static partial Regex Dashed { get; }

    [GeneratedRegex(@"(?<first>\w)([-–](?<last>\w))?")]
    private static partial Regex DashedPart { get; }

    /// <summary>Whether a piece may be a range or a part of one. This is far quicker than to read it.</summary>
    public static bool HasMark(Piece piece) => piece.IsWord && piece.Text.AsSpan().ContainsAny(Marks);

    public static bool IsEllipsis(string text) => Ellipsis.IsMatch(text);

    /// <summary>The members of a range that is written with no space. Null if the text is no range.</summary>
    public static List<string>? MembersOf(string text)
    {
        Match dotted = Dotted.Match(text is ['[' or '{', .., ']' or '}'] ? text[1..^1] : text);
        if (dotted.Success)
        {
            string[] before = [.. dotted.Groups["before"].Captures.Select(item => item.Value.TrimEnd(','))];
            string first = dotted.Groups["first"].Value;
            string last = dotted.Groups["last"].Value;
            List<string>? between = Between(before.LastOrDefault(), first, last);
            return between is null ? null : [.. before, first, .. between, last];
        }

        if (!text.AsSpan().ContainsAny('-', '–') || !Dashed.IsMatch(text))
        {
            return null;
        }

        List<string> members = [];
        foreach (Match part in DashedPart.Matches(text))
        {
            string first = part.Groups["first"].Value;
            string last = part.Groups["last"].Value;
            List<string>? between = last == "" ? [] : Between(null, first, last);
            if (between is null)
            {
                return null;
            }

            members.AddRange(last == "" ? [first] : [first, .. between, last]);
        }

        return [.. members.Distinct()];
    }

    /// <summary>What an ellipsis leaves out between two members. Null if that is not clear.</summary>
    /// <param name="previous">The item before the first, which may give a step, as in 0, 2, …, 8.</param>
    /// <param name="first">The member before the ellipsis.</param>
    /// <param name="last">The member after it.</param>
    public static List<string>? Between(string? previous, string first, string last)
    {
        Rank? from = RankOf(first);
        Rank? to = RankOf(last);
        if (from is null || to is null || from.Series != to.Series || to.Value <= from.Value)
        {
            return null;
        }

        Rank? before = previous is null ? null : RankOf(previous);
        int step = before?.Series == from.Series && before.Value < from.Value ? from.Value - before.Value : 1;
        if ((to.Value - from.Value) % step != 0 || (to.Value - from.Value) / step > MostMembers)
        {
            return null;
        }

        List<string> between = [];
        for (int value = from.Value + step; value < to.Value; value += step)
        {
            between.Add(from.Series == '0' ? value.ToString(CultureInfo.InvariantCulture) : $"{(char)value}");
        }

        return between;
    }

    private static Rank? RankOf(string member)
    {
        if (member is [char letter] && char.IsAsciiLetter(letter))
        {
            return new Rank(char.IsUpper(letter) ? 'A' : 'a', letter);
        }

        bool isNumber = int.TryParse(member, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isNumber && member is not ['0', _, ..] ? new Rank('0', number) : null;
    }

    /// <summary>
    /// A place among the numbers, the small letters or the capitals. A series is named by its first member.
    /// </summary>
    private sealed record Rank(char Series, int Value);
}

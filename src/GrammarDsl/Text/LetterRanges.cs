using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Lists the members of a range of letters or numbers, such as <c>a-z</c>, <c>[0-9]</c>, <c>0..9</c> or
/// <c>0, 1, …, 9</c>.
/// </summary>
internal static partial class LetterRanges
{
    private const int MaxMembers = 1000;
    private const string Dots = @"\.{2,}|…|⋯|···|\\[lc]?dots";

    private static readonly SearchValues<char> Marks = SearchValues.Create(@"-–.…⋯·^\");

    /// <summary>Both ends of a range must belong to the same series.</summary>
    private enum Series
    {
        Numbers,
        SmallLetters,
        Capitals,
    }

    [GeneratedRegex($"^({Dots})$")]
    private static partial Regex Ellipsis { get; }

    /// <summary>Matches a range with an ellipsis, such as <c>0..9</c> or <c>0,2,...,8</c>.</summary>
    [GeneratedRegex($@"^(?<before>\w+,)*(?<first>\w+),?({Dots}),?(?<last>\w+)$")]
    private static partial Regex Dotted { get; }

    /// <summary>Matches ranges with dashes, such as <c>a-z0-9</c> or <c>[a-z_]</c>.</summary>
    [GeneratedRegex(@"^(\w[-–]\w)+$|^\[(\w[-–]\w|\w)+\]$")]
    private static partial Regex Dashed { get; }

    /// <summary>Matches one range or one single character inside <see cref="Dashed"/>.</summary>
    [GeneratedRegex(@"(?<first>\w)([-–](?<last>\w))?")]
    private static partial Regex DashedPart { get; }

    /// <summary>Whether a piece may be a range or a part of one. This test is far quicker than reading it.</summary>
    public static bool HasMark(Piece piece) => piece.IsWord && piece.Text.AsSpan().ContainsAny(Marks);

    public static bool HasDash(string text) => text.AsSpan().ContainsAny('-', '–');

    public static bool IsEllipsis(string text) => Ellipsis.IsMatch(text);

    /// <summary>The members of a range that is written with no space. Null if the text is not a range.</summary>
    public static List<string>? MembersOf(string text)
    {
        string unbracketed = text is ['[' or '{', .., ']' or '}'] ? text[1..^1] : text;
        Match dotted = Dotted.Match(unbracketed);
        if (dotted.Success)
        {
            return MembersOfDotted(dotted);
        }

        return HasDash(text) && Dashed.IsMatch(text) ? MembersOfDashed(text) : null;
    }

    /// <summary>The members that an ellipsis leaves out between two others. Null if they are not clear.</summary>
    /// <param name="previous">The item before the first, if any. It may give a step, as in 0, 2, …, 8.</param>
    /// <param name="first">The member before the ellipsis.</param>
    /// <param name="last">The member after the ellipsis.</param>
    public static List<string>? Between(string? previous, string first, string last)
    {
        Position? from = PositionOf(first);
        Position? to = PositionOf(last);
        if (from is null || to is null || !from.Precedes(to))
        {
            return null;
        }

        Position? before = previous is null ? null : PositionOf(previous);
        int step = before is not null && before.Precedes(from) ? from.Value - before.Value : 1;
        int distance = to.Value - from.Value;
        if (distance % step != 0 || distance / step > MaxMembers)
        {
            return null;
        }

        List<string> between = [];
        for (int value = from.Value + step; value < to.Value; value += step)
        {
            between.Add(
                from.Series == Series.Numbers ? value.ToString(CultureInfo.InvariantCulture) : $"{(char)value}"
            );
        }

        return between;
    }

    private static List<string>? MembersOfDotted(Match range)
    {
        string[] before = [.. range.Groups["before"].Captures.Select(item => item.Value.TrimEnd(','))];
        string first = range.Groups["first"].Value;
        string last = range.Groups["last"].Value;
        List<string>? between = Between(before.LastOrDefault(), first, last);
        return between is null ? null : [.. before, first, .. between, last];
    }

    private static List<string>? MembersOfDashed(string text)
    {
        List<string> members = [];
        foreach (Match part in DashedPart.Matches(text))
        {
            string first = part.Groups["first"].Value;
            string last = part.Groups["last"].Value;
            members.Add(first);
            if (last == "")
            {
                continue;
            }

            List<string>? between = Between(previous: null, first, last);
            if (between is null)
            {
                return null;
            }

            members.AddRange(between);
            members.Add(last);
        }

        return [.. members.Distinct()];
    }

    /// <summary>Null if the text is neither one ASCII letter nor a number without leading zeros.</summary>
    private static Position? PositionOf(string member)
    {
        if (member is [char letter] && char.IsAsciiLetter(letter))
        {
            return new Position(char.IsUpper(letter) ? Series.Capitals : Series.SmallLetters, letter);
        }

        bool isNumber = int.TryParse(member, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        bool hasLeadingZero = member is ['0', _, ..];
        return isNumber && !hasLeadingZero ? new Position(Series.Numbers, number) : null;
    }

    /// <summary>A position in a series. The value is the number itself, or the code of the letter.</summary>
    private sealed record Position(Series Series, int Value)
    {
        public bool Precedes(Position other) => Series == other.Series && Value < other.Value;
    }
}

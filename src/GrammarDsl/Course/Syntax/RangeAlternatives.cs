using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Writes out the alternatives that a range stands for. In <c>D -> 0 | 1 | ... | 9</c>, <c>L -> a..z</c> and
/// <c>L -> [a-z]</c>, the marks could be terminals. They are read as ranges, with a note.
/// </summary>
/// <param name="heads">The names that have rules. They cannot be members of a range.</param>
/// <param name="doubts">Receives the notes.</param>
internal sealed class RangeAlternatives(HashSet<string> heads, List<Doubt> doubts)
{
    /// <summary>A range with a dash and fewer members, such as <c>a-c</c>, may be a subtraction.</summary>
    public const int MinClearLength = 6;

    /// <summary>Returns the productions of a rule, with one production for each member of a range.</summary>
    public List<CourseProduction> Expand(List<CourseProduction> rule)
    {
        if (!rule.Exists(production => production.Right.Exists(LetterRanges.HasMark)))
        {
            return rule;
        }

        List<CourseProduction> expanded = [];
        bool hasRange = false;
        for (int index = 0; index < rule.Count; index++)
        {
            CourseProduction production = rule[index];
            List<string>? members = MembersAt(rule, index);
            if (members is null)
            {
                expanded.Add(production);
                continue;
            }

            hasRange = true;
            doubts.Add(Doubt.OfSign(Piece.At(production.Location), $"a range: {Describe(members)}"));
            foreach (string member in members)
            {
                expanded.Add(production with { Right = [TerminalOf(member, production.Location)] });
            }
        }

        return hasRange ? expanded.ConvertAll(MakeCapitalTerminal) : rule;
    }

    private static string Describe(List<string> members) =>
        members.Count switch
        {
            0 => "nothing is left out",
            <= 3 => string.Join(", ", members),
            _ => $"{members[0]}, {members[1]} and so on to {members[^1]}",
        };

    /// <summary>
    /// A number of several digits stays a word, so that it is split in a compact file, as the written numbers are.
    /// </summary>
    private static Piece TerminalOf(string member, Location location) =>
        new(member.Length == 1 ? PieceKind.Quoted : PieceKind.Word, member, location) { IsImplied = true };

    /// <summary>Whether two pieces would merge into one word if their texts were joined.</summary>
    private static bool WouldMerge(Piece first, Piece second) =>
        first.Text is [.., char end]
        && second.Text is [char start, ..]
        && char.IsLetterOrDigit(end)
        && char.IsLetterOrDigit(start);

    /// <summary>
    /// Whether a range with a dash cannot be a subtraction. With spaces, <c>a - z</c> is always three symbols, since
    /// that is how <c>CourseWriter</c> writes them.
    /// </summary>
    private static bool IsClearDashedRange(List<Piece> right, string text, List<string> members)
    {
        bool hasSpace = Piece.AnyNeighbours(right, (first, second) => !first.Touches(second));
        bool isUsualRange = members.Count >= MinClearLength && members[0] is "a" or "A" or "0" or "1";
        return !hasSpace && (text[0] == '[' || isUsualRange);
    }

    /// <summary>In <c>A | B | ... | Z</c>, the capitals that have no rule are terminals.</summary>
    private CourseProduction MakeCapitalTerminal(CourseProduction production)
    {
        if (production.Right is [{ IsWord: true, Text: [>= 'A' and <= 'Z'] } capital] && !heads.Contains(capital.Text))
        {
            return production with { Right = [capital with { Kind = PieceKind.Quoted, IsImplied = true }] };
        }

        return production;
    }

    private bool IsNonterminal(Piece piece) => piece.IsAngled || (piece.IsWord && heads.Contains(piece.Text));

    /// <summary>The terminals that the alternative at an index stands for. Null if it is not a range.</summary>
    private List<string>? MembersAt(List<CourseProduction> rule, int index)
    {
        List<Piece> right = rule[index].Right;
        if (!right.Exists(piece => piece.IsWord))
        {
            return null;
        }

        string text = Piece.Concat(right);
        return LetterRanges.IsEllipsis(text) ? MembersBetweenNeighbours(rule, index) : MembersWithin(rule, index, text);
    }

    /// <summary>The terminal that is the whole alternative at an index. Null if there is no such alternative.</summary>
    private string? SingleTerminalAt(List<CourseProduction> rule, int index) =>
        rule.ElementAtOrDefault(index)?.Right is [Piece only] && !IsNonterminal(only) ? only.Text : null;

    /// <summary>Reads an ellipsis that is an alternative of its own, as in <c>a | ... | z</c>.</summary>
    private List<string>? MembersBetweenNeighbours(List<CourseProduction> rule, int index)
    {
        string? previous = SingleTerminalAt(rule, index - 2);
        string? first = SingleTerminalAt(rule, index - 1);
        string? last = SingleTerminalAt(rule, index + 1);
        return first is null || last is null ? null : LetterRanges.Between(previous, first, last);
    }

    /// <summary>Reads a range that is one whole alternative, such as <c>a..z</c>.</summary>
    private List<string>? MembersWithin(List<CourseProduction> rule, int index, string text)
    {
        List<Piece> right = rule[index].Right;
        bool hasQuotedMark = right.Exists(piece => !piece.IsWord && !piece.Text.All(char.IsLetterOrDigit));
        if (hasQuotedMark || Piece.AnyNeighbours(right, WouldMerge) || right.Exists(IsNonterminal))
        {
            return null;
        }

        List<string>? members = LetterRanges.MembersOf(text);
        if (members is null)
        {
            return null;
        }

        bool endsInNonterminal = right.Count == 1 && (heads.Contains(members[0]) || heads.Contains(members[^1]));
        if (endsInNonterminal)
        {
            return null;
        }

        if (LetterRanges.HasDash(text))
        {
            return IsClearDashedRange(right, text, members) ? members : null;
        }

        // In 0 | 2 ... 8, the alternative before the range may give it a step. Such a range is left to be doubted.
        List<string>? withStep = LetterRanges.Between(SingleTerminalAt(rule, index - 1), members[0], members[^1]);
        bool hasClearStep = text.Contains(',') || withStep?.Count == members.Count - 2;
        return hasClearStep ? members : null;
    }
}

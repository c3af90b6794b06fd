using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;
using Production = Parsergen.GrammarDsl.Course.Syntax.CourseSyntax.Production;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Writes out the alternatives that a range stands for: <c>0 | 1 | ... | 9</c>, <c>a..z</c>, <c>[a-z]</c>.
/// </summary>
/// <param name="heads">The names that have rules, and so are no members of a range.</param>
/// <param name="doubts">Where the notes go.</param>
internal sealed class RangeAlternatives(HashSet<string> heads, List<Doubt> doubts)
{
    /// <summary>With fewer members, <c>a-c</c> may be a subtraction.</summary>
    public const int ClearLength = 6;

    public List<Production> Expand(List<Production> rule)
    {
        if (!rule.Exists(production => production.Right.Exists(LetterRanges.HasMark)))
        {
            return rule;
        }

        List<Production> expanded = [];
        for (int at = 0; at < rule.Count; at++)
        {
            Production production = rule[at];
            string text = TextOf(production);
            List<string>? members = LetterRanges.IsEllipsis(text) ? Omitted(rule, at) : Enclosed(rule, at);
            if (members is null || !production.Right.Exists(piece => piece.IsWord))
            {
                expanded.Add(production);
                continue;
            }

            doubts.Add(Doubt.OfSign(Doubt.TextAt(production.Location), $"a range: {Listed(members)}"));
            expanded.AddRange(
                members.Select(member => production with { Right = [Terminal(member, production.Location)] })
            );
        }

        bool hasRange = !expanded.SequenceEqual(rule);
        return hasRange ? expanded.ConvertAll(QuoteCapital) : rule;
    }

    private static string Listed(List<string> members) =>
        members.Count switch
        {
            0 => "nothing is left out",
            <= 3 => string.Join(", ", members),
            _ => $"{members[0]}, {members[1]} and so on to {members[^1]}",
        };

    private static string TextOf(Production production) => string.Concat(production.Right.Select(piece => piece.Text));

    // A number of several digits is split, or not, as those that the author has written are.
    private static Piece Terminal(string text, Location location) =>
        new(text.Length == 1 ? PieceKind.Quoted : PieceKind.Word, text, location) { IsImplied = true };

    /// <summary>In <c>A | B | ... | Z</c>, the capitals are letters.</summary>
    private Production QuoteCapital(Production production) =>
        production.Right is [{ IsWord: true, Text: [>= 'A' and <= 'Z'] } capital] && !heads.Contains(capital.Text)
            ? production with
            {
                Right = [capital with { Kind = PieceKind.Quoted, IsImplied = true }],
            }
            : production;

    private bool IsNonterminal(Piece piece) =>
        piece.Kind == PieceKind.Angled || (piece.IsWord && heads.Contains(piece.Text));

    private string? MemberAt(List<Production> rule, int at) =>
        rule.ElementAtOrDefault(at)?.Right is [Piece only] && !IsNonterminal(only) ? only.Text : null;

    private List<string>? Omitted(List<Production> rule, int at)
    {
        string? first = MemberAt(rule, at - 1);
        string? last = MemberAt(rule, at + 1);
        return first is null || last is null ? null : LetterRanges.Between(MemberAt(rule, at - 2), first, last);
    }

    private List<string>? Enclosed(List<Production> rule, int at)
    {
        List<Piece> right = rule[at].Right;
        string text = TextOf(rule[at]);
        bool hasQuotedMark = right.Exists(piece => !piece.IsWord && !piece.Text.All(char.IsLetterOrDigit));
        bool joinsSymbols = right
            .Zip(right.Skip(1))
            .Any(pair =>
                pair.First.Text is [.., char end]
                && char.IsLetterOrDigit(end)
                && pair.Second.Text is [char start, ..]
                && char.IsLetterOrDigit(start)
            );
        if (hasQuotedMark || joinsSymbols || right.Exists(IsNonterminal))
        {
            return null;
        }

        List<string>? members = LetterRanges.MembersOf(text);
        if (members is null || (right.Count == 1 && (heads.Contains(members[0]) || heads.Contains(members[^1]))))
        {
            return null;
        }

        if (!text.AsSpan().ContainsAny('-', '–'))
        {
            // As in 0 | 2 ... 8, the alternative before may give a step. Such a range is left to be doubted.
            List<string>? stepped = LetterRanges.Between(MemberAt(rule, at - 1), members[0], members[^1]);
            return text.Contains(',') || stepped?.Count == members.Count - 2 ? members : null;
        }

        // With spaces, a - z is three symbols, as the writer would give them.
        bool isClear = text[0] == '[' || (members.Count >= ClearLength && members[0] is "a" or "A" or "0" or "1");
        bool hasSpace = right.Zip(right.Skip(1)).Any(pair => !pair.First.Touches(pair.Second));
        return !hasSpace && isClear ? members : null;
    }
}

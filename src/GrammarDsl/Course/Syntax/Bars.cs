using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Finds the bars of a rule that were not meant to separate alternatives.</summary>
internal static class Bars
{
    /// <summary>Makes <c>||</c> a terminal where two separators would make no sense, and doubts it elsewhere.</summary>
    public static List<Piece> Settle(List<Piece> rule, bool hasAndOperator, List<Doubt> doubts)
    {
        List<Piece> settled = [];
        int at = 0;
        while (at < rule.Count)
        {
            if (!IsDouble(rule, at))
            {
                settled.Add(rule[at++]);
                continue;
            }

            Piece both = Doubt.TextAt(rule[at].Location.Through(rule[at + 1].Location));
            if (hasAndOperator || IsOperator(rule, at))
            {
                settled.Add(both with { Kind = PieceKind.Quoted, IsImplied = true });
                doubts.Add(new Doubt(both, "a terminal", "For an empty alternative, write ε.").AsNote());
            }
            else
            {
                settled.AddRange(rule[at], rule[at + 1]);
                doubts.Add(
                    new Doubt(
                        both,
                        "two bars with an empty alternative between them",
                        "For the terminal, write '||' in quotes. For an empty alternative, write ε."
                    )
                );
            }

            at += 2;
        }

        doubts.AddRange(DoubtSingleBars(settled));
        return settled;
    }

    private static bool IsDouble(List<Piece> rule, int at) =>
        at + 1 < rule.Count
        && rule[at].Kind == PieceKind.Bar
        && rule[at + 1].Kind == PieceKind.Bar
        && rule[at].Touches(rule[at + 1]);

    /// <summary>Whether a rule has no symbol at an index, because a bar, the arrow or the end is there.</summary>
    private static bool IsBoundary(List<Piece> rule, int at) =>
        at < 0 || at >= rule.Count || rule[at].Kind is PieceKind.Bar or PieceKind.Arrow;

    // As separators, the bars would give two empty alternatives, E -> E, or one alternative twice.
    private static bool IsOperator(List<Piece> rule, int at)
    {
        if (IsBoundary(rule, at - 1) || IsBoundary(rule, at + 2))
        {
            return true;
        }

        string? before = IsBoundary(rule, at - 2) ? rule[at - 1].Text : null;
        string? after = IsBoundary(rule, at + 3) ? rule[at + 2].Text : null;
        return before == rule[0].Text || after == rule[0].Text || (before is not null && before == after);
    }

    private static IEnumerable<Doubt> DoubtSingleBars(List<Piece> rule)
    {
        bool IsHeadAlone(int at) =>
            !IsBoundary(rule, at)
            && rule[at].Text == rule[0].Text
            && rule[at].Kind == rule[0].Kind
            && IsBoundary(rule, at - 1)
            && IsBoundary(rule, at + 1);
        int emptyAlternatives = 0;
        for (int at = 1; at < rule.Count; at++)
        {
            bool isEmpty = IsBoundary(rule, at) && IsBoundary(rule, at + 1);
            emptyAlternatives += isEmpty ? 1 : 0;
            if (isEmpty && at + 1 < rule.Count && OnlyLineEndSeparates(rule[at], rule[at + 1]))
            {
                yield return new Doubt(
                    rule[at + 1],
                    "the end of an empty alternative",
                    "If there is none, remove this bar. If there is one, write ε before it."
                );
            }
            else if (
                rule[at].Kind == PieceKind.Bar
                && ((isEmpty && emptyAlternatives == 2) || (IsHeadAlone(at - 1) && IsHeadAlone(at + 1)))
            )
            {
                yield return new Doubt(
                    rule[at],
                    "a separator, which gives the rule the same alternative twice",
                    "For the terminal, write '|' in quotes. Otherwise, remove one of the two alternatives."
                );
            }
        }
    }

    private static bool OnlyLineEndSeparates(Piece first, Piece second)
    {
        ReadOnlySpan<char> between = first.Location.File.Text.AsSpan(first.End, second.Start - first.End);
        return between.IsWhiteSpace() && between.ContainsAny('\r', '\n');
    }
}

using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Finds the bars of a rule that were probably not meant to separate alternatives.</summary>
/// <param name="rules">All the rules of the file.</param>
/// <param name="doubts">Receives the doubts.</param>
internal sealed class Bars(List<List<Piece>> rules, List<Doubt> doubts)
{
    /// <summary>A grammar that has the operator <c>&amp;&amp;</c> is taken to have <c>||</c> too.</summary>
    private readonly bool _hasAndOperator = rules
        .SelectMany(rule => rule)
        .Any(piece => piece.IsWord && piece.Text.Contains("&&", StringComparison.Ordinal));

    /// <summary>Returns the rule with one terminal for each <c>||</c> that is an operator.</summary>
    public List<Piece> Resolve(List<Piece> rule)
    {
        List<Piece> resolved = [];
        int index = 0;
        while (index < rule.Count)
        {
            if (IsDoubleBar(rule, index))
            {
                resolved.AddRange(ReadDoubleBar(rule, index));
                index += 2;
            }
            else
            {
                resolved.Add(rule[index]);
                index++;
            }
        }

        DoubtSingleBars(resolved);
        return resolved;
    }

    private static bool IsDoubleBar(List<Piece> rule, int index) =>
        index + 1 < rule.Count && rule[index].IsBar && rule[index + 1].IsBar && rule[index].Touches(rule[index + 1]);

    /// <summary>Whether a rule has no symbol at an index, because a bar, the arrow or an end is there.</summary>
    private static bool IsBoundary(List<Piece> rule, int index) =>
        index < 0 || index >= rule.Count || rule[index].IsBarOrArrow;

    /// <summary>
    /// Whether the double bar at an index would make no sense as two separators. That is so if it would give two empty
    /// alternatives, the production <c>E -> E</c>, or the same alternative twice.
    /// </summary>
    private static bool IsOperator(List<Piece> rule, int index)
    {
        int before = index - 1;
        int after = index + 2;
        if (IsBoundary(rule, before) || IsBoundary(rule, after))
        {
            return true;
        }

        string head = rule[0].Text;
        string? loneSymbolBefore = IsBoundary(rule, before - 1) ? rule[before].Text : null;
        string? loneSymbolAfter = IsBoundary(rule, after + 1) ? rule[after].Text : null;
        bool repeatsAlternative = loneSymbolBefore is not null && loneSymbolBefore == loneSymbolAfter;
        return loneSymbolBefore == head || loneSymbolAfter == head || repeatsAlternative;
    }

    /// <summary>Whether the alternative at an index is only the nonterminal of the rule.</summary>
    private static bool IsHeadAlone(List<Piece> rule, int index) =>
        !IsBoundary(rule, index)
        && rule[index].Text == rule[0].Text
        && rule[index].Kind == rule[0].Kind
        && IsBoundary(rule, index - 1)
        && IsBoundary(rule, index + 1);

    private static bool OnlyLineEndSeparates(Piece first, Piece second)
    {
        ReadOnlySpan<char> between = first.Location.File.Text.AsSpan(first.End, second.Start - first.End);
        return between.IsWhiteSpace() && between.ContainsAny('\r', '\n');
    }

    /// <summary>
    /// A line that starts with a bar, below a line that ends in a bar or an arrow, is read as following an empty
    /// alternative. The author may only have wanted each alternative to start with a bar.
    /// </summary>
    private static Doubt DoubtLeadingBar(Piece bar) =>
        new(
            bar,
            "the end of an empty alternative",
            "If there is none, remove this bar. If there is one, write ε before it."
        );

    /// <summary>In <c>R -> R | R | a</c>, the first bar is read as a separator, but may be a terminal.</summary>
    private static Doubt DoubtRepeatedAlternative(Piece bar) =>
        new(
            bar,
            "a separator, which gives the rule the same alternative twice",
            "For the terminal, write '|' in quotes. Otherwise, remove one of the two alternatives."
        );

    /// <summary>
    /// In <c>E -> E || n</c>, the double bar is read as a terminal, with a note. In <c>S -> a || b</c>, it is read as
    /// two separators, with a warning.
    /// </summary>
    private Piece[] ReadDoubleBar(List<Piece> rule, int index)
    {
        Piece doubleBar = Piece.At(rule[index].Location.Through(rule[index + 1].Location));
        if (_hasAndOperator || IsOperator(rule, index))
        {
            doubts.Add(new Doubt(doubleBar, "a terminal", "For an empty alternative, write ε.").AsNote());
            return [doubleBar with { Kind = PieceKind.Quoted, IsImplied = true }];
        }

        const string Advice = "For the terminal, write '||' in quotes. For an empty alternative, write ε.";
        doubts.Add(new Doubt(doubleBar, "two bars with an empty alternative between them", Advice));
        return [rule[index], rule[index + 1]];
    }

    private void DoubtSingleBars(List<Piece> rule)
    {
        int emptyAlternatives = 0;
        for (int index = 1; index < rule.Count; index++)
        {
            bool startsEmptyAlternative = IsBoundary(rule, index) && IsBoundary(rule, index + 1);
            if (startsEmptyAlternative)
            {
                emptyAlternatives++;
            }

            bool repeatsEmptyAlternative = startsEmptyAlternative && emptyAlternatives == 2;
            bool repeatsHead = IsHeadAlone(rule, index - 1) && IsHeadAlone(rule, index + 1);
            if (startsEmptyAlternative && index + 1 < rule.Count && OnlyLineEndSeparates(rule[index], rule[index + 1]))
            {
                doubts.Add(DoubtLeadingBar(rule[index + 1]));
            }
            else if (rule[index].IsBar && (repeatsEmptyAlternative || repeatsHead))
            {
                doubts.Add(DoubtRepeatedAlternative(rule[index]));
            }
        }
    }
}

using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Finds a separate sentence for each choice in a conflict, which Isradisaikul and Myers call a nonunifying
/// counterexample. The first sentence is a shortest one. The second has the same beginning if that is possible.
/// </summary>
/// <param name="graph">The automaton.</param>
/// <param name="states">The indices of the states in which the choice may be made.</param>
/// <param name="terminal">The lookahead of the conflict.</param>
/// <param name="budget">The work that the search may do.</param>
internal sealed class NonunifyingSearch(ItemGraph graph, BitSet states, Symbol terminal, SearchBudget budget)
{
    /// <summary>
    /// Many items can shift one terminal. Only this many are tried, those with the shortest rest first.
    /// </summary>
    private const int MaxItemsTried = 8;

    /// <summary>Returns an example with the readings that exist and that the budget allows.</summary>
    /// <param name="item">The item of the first choice.</param>
    /// <param name="rivals">The items of the second choice. Any one of them will do.</param>
    public Example Find(LrItem item, LrItem[] rivals)
    {
        Candidate? first = FindShortest([item], along: null);
        Candidate? second = first is null ? null : FindShortest(rivals, along: first.Context);
        second ??= FindShortest(rivals, along: null);
        if (budget.IsSpent && (first is null || second is null))
        {
            return OutOfSteps();
        }

        if (first is null && second is null)
        {
            return FindWithoutTerminal(item);
        }

        return new Example(ReadingOf(first), ReadingOf(second));
    }

    private static Example OutOfSteps() => new(First: null, Second: null) { RanOutOfSteps = true };

    /// <summary>Shows only how the item is reached. This is for a terminal that can follow neither choice.</summary>
    private Example FindWithoutTerminal(LrItem item)
    {
        if (ContextSearch.Find(graph, budget, states, item, lookahead: null) is not { } context)
        {
            return OutOfSteps();
        }

        return new Example(new TreeSketch(graph, item).ToReading(context, lookahead: null, budget), Second: null);
    }

    /// <summary>
    /// Returns the shortest sentence in which the terminal comes after the dot of one of the items, or null if none is
    /// found.
    /// </summary>
    /// <param name="items">The items to try.</param>
    /// <param name="along">
    /// A context whose states the sentence must pass through, or null if any states will do.
    /// </param>
    private Candidate? FindShortest(LrItem[] items, Context? along)
    {
        List<Candidate> candidates = [];
        foreach (LrItem item in items.OrderBy(graph.RestLength).Take(MaxItemsTried))
        {
            // The terminal can be the first of the rest of the item.
            int restLength = graph.Words.LengthOf(graph.Items.Rest(item), terminal).Length;
            if (restLength != ShortestWords.None && FindContext(item, lookahead: null, along) is { } anyContext)
            {
                candidates.Add(new Candidate(item, anyContext, restLength + anyContext.Length));
            }

            // If that rest can be empty, the terminal can also come after the item's production.
            bool canEndAtDot = graph.RestLength(item) == 0 && graph.Items.SymbolAfterDot(item) != Symbol.End;
            if (canEndAtDot && FindContext(item, terminal, along) is { } contextWithTerminal)
            {
                candidates.Add(new Candidate(item, contextWithTerminal, contextWithTerminal.Length));
            }
        }

        return candidates.MinBy(candidate => candidate.Length);
    }

    private Context? FindContext(LrItem item, Symbol? lookahead, Context? along) =>
        along is null
            ? ContextSearch.Find(graph, budget, states, item, lookahead)
            : ContextSearch.FindAlong(graph, budget, along, item, lookahead);

    private Reading? ReadingOf(Candidate? candidate) =>
        candidate is null ? null : new TreeSketch(graph, candidate.Item).ToReading(candidate.Context, terminal, budget);

    /// <summary>An item in a context, with the length of the whole sentence that they make.</summary>
    private sealed record Candidate(LrItem Item, Context Context, int Length);
}

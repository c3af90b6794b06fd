using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>Turns the last configuration of a <see cref="UnifyingSearch"/> into two whole trees.</summary>
/// <param name="graph">The automaton.</param>
/// <param name="lookahead">The lookahead of the conflict.</param>
/// <param name="budget">The budget of the search, which also pays for this work.</param>
/// <param name="isTopDown">Whether the conflict is an LL(1) one, so that both trees have the same parents.</param>
internal sealed class UnifyingExampleBuilder(ItemGraph graph, Symbol lookahead, SearchBudget budget, bool isTopDown)
{
    /// <summary>
    /// Puts the two trees of a unified configuration in one context. Returns null if no context is found, or if the
    /// result does not show an ambiguity.
    /// </summary>
    public Example? Build(Configuration unified)
    {
        if (FindContext(unified) is not { } context)
        {
            return null;
        }

        (TreeSketch first, TreeSketch second) = ReplayMoves(unified);
        Symbol? next = unified.NeedsLookahead ? lookahead : null;
        var example = new Example(first.ToReading(context, next, budget), second.ToReading(context, next, budget));
        return example.IsAmbiguous ? example : null;
    }

    /// <summary>Returns a context that supplies the lookahead if the trees cannot, or null if none is found.</summary>
    private Context? FindContext(Configuration unified)
    {
        SymbolList? pending = unified.First.Pending;
        bool pendingHasLookahead = pending is not null && pending.First.Contains(lookahead.Index);
        Symbol? required = unified.NeedsLookahead && !pendingHasLookahead ? lookahead : null;
        if (required is not null && pending is { IsNullable: false })
        {
            return null;
        }

        return ContextSearch.Find(graph, budget, unified.States.Members, unified.First.Item, required);
    }

    /// <summary>Builds the two trees of a configuration from the moves that led to it.</summary>
    private (TreeSketch First, TreeSketch Second) ReplayMoves(Configuration last)
    {
        Stack<Move> moves = [];
        Configuration start = last;
        while (start.Previous is not null)
        {
            budget.Spend(SearchBudget.NodeCost);
            moves.Push(start.Move);
            start = start.Previous;
        }

        var first = new TreeSketch(graph, start.First.Item);
        var second = new TreeSketch(graph, start.Second.Item);
        foreach (Move move in moves)
        {
            if (Changes(move, Side.First))
            {
                first.Apply(move, lookahead);
            }

            if (Changes(move, Side.Second))
            {
                second.Apply(move, lookahead);
            }
        }

        return (first, second);
    }

    private bool Changes(Move move, Side side) =>
        move.Kind switch
        {
            MoveKind.Left or MoveKind.Match or MoveKind.MatchLookahead => true,
            MoveKind.Up => isTopDown || move.Side == side,
            _ => move.Side == side,
        };
}

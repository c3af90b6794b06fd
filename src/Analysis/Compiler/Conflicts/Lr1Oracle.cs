using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// Says whether canonical LR(1) has a conflict too, without building it: it does if some one path into the state lets
/// the terminal follow both reductions. This is Pager's lane tracing (1977), for two items at once.
/// </summary>
internal static class Lr1Oracle
{
    /// <summary>In place of an item: the terminal is known to follow it.</summary>
    private const int Done = -1;

    /// <summary>Null if the budget runs out.</summary>
    public static bool? HasConflict(ItemGraph graph, LrConflict conflict, SearchBudget budget)
    {
        int Complete(Production? production) =>
            production is null ? Done : graph.Items.FirstItem(production) + production.Body.Length;
        HashSet<(int State, int One, int Other)> seen =
        [
            (conflict.State.Index, Complete(conflict.Reduction), Complete(conflict.Rival)),
        ];
        var waiting = new Stack<(int State, int One, int Other)>(seen);
        while (waiting.TryPop(out (int State, int One, int Other) node))
        {
            if (node is { One: Done, Other: Done })
            {
                return true;
            }

            if (budget.IsSpent)
            {
                return null;
            }

            foreach ((int, int, int) next in Steps(graph, conflict.Terminal, node.State, node.One, node.Other, budget))
            {
                budget.Spend(SearchBudget.NodeCost);
                if (seen.Add(next))
                {
                    waiting.Push(next);
                }
            }
        }

        return false;
    }

    private static IEnumerable<(int, int, int)> Steps(
        ItemGraph graph,
        Symbol terminal,
        int state,
        int one,
        int other,
        SearchBudget budget
    )
    {
        bool AtStart(int item) => item != Done && graph.Items.DotOf(item) == 0;
        if (!AtStart(one) && !AtStart(other))
        {
            return graph
                .Predecessors[state]
                .ToArray()
                .Select(before => (before, Math.Max(one - 1, Done), Math.Max(other - 1, Done)));
        }

        (one, other) = AtStart(one) ? (one, other) : (other, one);
        return graph
            .ParentsIn(state, one)
            .SelectMany(parent =>
            {
                var first = new BitSet(graph.Grammar.TerminalCount);
                budget.Spend(1 + first.Words.Length);
                bool nullable = graph.Sets.AddFirst(graph.Items.Rest(parent + 1), first);
                return first.Contains(terminal.Index) ? [(state, Done, other)]
                    : nullable ? [(state, parent, other)]
                    : Array.Empty<(int, int, int)>();
            });
    }
}

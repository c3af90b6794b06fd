using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Tells whether the canonical LR(1) automaton has a conflict too, without building that automaton. It has the conflict
/// if a single path into the conflict's state lets the terminal follow both reductions.
/// </summary>
/// <remarks>
/// This is Pager's lane tracing (1977), done for two items at once. A lane is a walk left and up in the
/// <see cref="ItemGraph"/>, from a reduction to an item that generates its lookahead. Both lanes step left together, so
/// they pass through the same states.
/// </remarks>
internal sealed class Lr1Oracle
{
    /// <summary>Stands in for the item of a lane that has found the terminal.</summary>
    private static readonly LrItem Finished = new(-1);

    private readonly ItemGraph _graph;
    private readonly Symbol _terminal;
    private readonly SearchBudget _budget;
    private readonly HashSet<Lanes> _seen = [];
    private readonly Stack<Lanes> _waiting = new();

    private Lr1Oracle(ItemGraph graph, Symbol terminal, SearchBudget budget)
    {
        _graph = graph;
        _terminal = terminal;
        _budget = budget;
    }

    /// <summary>Returns whether canonical LR(1) has the conflict, or null if the budget runs out first.</summary>
    public static bool? HasConflict(ItemGraph graph, LrConflict conflict, SearchBudget budget)
    {
        // A shift does not depend on lookaheads, so it needs no lane.
        LrItem first = graph.Items.CompleteItem(conflict.Reduction);
        LrItem second = conflict.Rival is null ? Finished : graph.Items.CompleteItem(conflict.Rival);
        return new Lr1Oracle(graph, conflict.Terminal, budget).Trace(new Lanes(conflict.State.Id, first, second));
    }

    private bool? Trace(Lanes start)
    {
        _seen.Add(start);
        _waiting.Push(start);
        while (_waiting.TryPop(out Lanes lanes))
        {
            if (lanes.First == Finished && lanes.Second == Finished)
            {
                return true;
            }

            if (_budget.IsSpent)
            {
                return null;
            }

            if (IsAtStart(lanes.First))
            {
                StepUp(lanes.State, lanes.First, otherLane: lanes.Second);
            }
            else if (IsAtStart(lanes.Second))
            {
                StepUp(lanes.State, lanes.Second, otherLane: lanes.First);
            }
            else
            {
                StepLeft(lanes);
            }
        }

        return false;
    }

    private static LrItem MoveDotLeft(LrItem item) => item == Finished ? Finished : item.MoveDotLeft();

    private bool IsAtStart(LrItem item) => item != Finished && _graph.IsAtStart(item);

    private void StepLeft(Lanes lanes)
    {
        foreach (StateId predecessor in _graph.PredecessorsOf(lanes.State))
        {
            Push(new Lanes(predecessor, MoveDotLeft(lanes.First), MoveDotLeft(lanes.Second)));
        }
    }

    /// <summary>
    /// Moves one lane to each parent <c>A -> α • B β</c> of its item. The lane is finished if β can start with the
    /// terminal. Otherwise it goes on only if β is nullable.
    /// </summary>
    private void StepUp(StateId state, LrItem item, LrItem otherLane)
    {
        foreach (LrItem parent in _graph.ParentsIn(state, item))
        {
            var firstOfRest = new BitSet(_graph.Grammar.TerminalCount);
            _budget.Spend(1 + firstOfRest.Words.Length);
            bool restIsNullable = _graph.Sets.AddFirst(_graph.Items.Rest(parent.MoveDotRight()), firstOfRest);
            if (firstOfRest.Contains(_terminal.Index))
            {
                Push(new Lanes(state, Finished, otherLane));
            }
            else if (restIsNullable)
            {
                Push(new Lanes(state, parent, otherLane));
            }
        }
    }

    private void Push(Lanes lanes)
    {
        _budget.Spend(SearchBudget.NodeCost);
        if (_seen.Add(lanes))
        {
            _waiting.Push(lanes);
        }
    }

    /// <summary>The items that the two lanes have reached in one state. Their order has no meaning.</summary>
    private readonly record struct Lanes(StateId State, LrItem First, LrItem Second);
}

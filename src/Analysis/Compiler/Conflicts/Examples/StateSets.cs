using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Creates the sets of states of one search. Equal sets are one object, so they compare in constant time.
/// </summary>
internal sealed class StateSets(ItemGraph graph, SearchBudget budget)
{
    /// <summary>Hashing this many 64-bit words of a set counts as one operation of the budget.</summary>
    private const int WordsHashedPerOperation = 8;

    private readonly Dictionary<BitSet, StateSet> _sets = [];

    /// <summary>
    /// Returns the one object for a set of state indices. The caller must not change that set afterwards.
    /// </summary>
    public StateSet Intern(BitSet members)
    {
        budget.Spend(1 + (members.Words.Length / WordsHashedPerOperation));
        if (!_sets.TryGetValue(members, out StateSet? set))
        {
            budget.Spend(SearchBudget.NodeCost + members.Words.Length + members.Count);
            int distance = ItemGraph.Unreachable;
            foreach (int state in members)
            {
                distance = Math.Min(distance, graph.DistanceOf(new StateId(state)));
            }

            set = new StateSet(members, distance);
            _sets[members] = set;
        }

        return set;
    }

    /// <summary>Returns the states that have a transition to some state of a set.</summary>
    public StateSet PredecessorsOf(StateSet states)
    {
        if (states.Predecessors is null)
        {
            var members = new BitSet(graph.StateCount);
            foreach (int state in states.Members)
            {
                foreach (StateId predecessor in graph.PredecessorsOf(new StateId(state)))
                {
                    budget.Spend(1);
                    members.Add(predecessor.Index);
                }
            }

            states.Predecessors = Intern(members);
        }

        return states.Predecessors;
    }
}

/// <summary>A set of LR states. Only <see cref="StateSets"/> creates these.</summary>
internal sealed class StateSet(BitSet members, int distance)
{
    /// <summary>The indices of the states.</summary>
    public BitSet Members { get; } = members;

    /// <summary>
    /// The length of a shortest input that leads to one of the states, or <see cref="ItemGraph.Unreachable"/>.
    /// </summary>
    public int Distance { get; } = distance;

    /// <summary>The result of <see cref="StateSets.PredecessorsOf"/>, or null until that is first needed.</summary>
    public StateSet? Predecessors { get; set; }
}

using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Finds a shortest <see cref="Context"/> of an item. The caller can require that a given terminal, the lookahead,
/// comes directly after the item's production.
/// </summary>
/// <remarks>
/// This is an A* search that walks left and up in the <see cref="ItemGraph"/>. Its estimate of the remaining length is
/// the distance of the current state from a start state.
/// </remarks>
internal sealed class ContextSearch
{
    private readonly ItemGraph _graph;
    private readonly SearchBudget _budget;
    private readonly Symbol? _lookahead;

    /// <summary>The states that the search must pass through, in order. It is null if any states will do.</summary>
    private readonly List<StateId>? _requiredPath;

    /// <summary>Among equal estimates, the node nearest to a start state comes first, and then the oldest.</summary>
    private readonly PriorityQueue<Node, (long Estimate, int Distance, int Order)> _waiting = new();

    private readonly HashSet<Vertex> _visited = [];
    private int _enqueuedCount;

    private ContextSearch(ItemGraph graph, SearchBudget budget, Symbol? lookahead, List<StateId>? requiredPath)
    {
        _graph = graph;
        _budget = budget;
        _lookahead = lookahead;
        _requiredPath = requiredPath;
    }

    /// <summary>Returns a shortest context of an item, or null if it has none or the budget runs out.</summary>
    /// <param name="graph">The automaton.</param>
    /// <param name="budget">The work that the search may do.</param>
    /// <param name="states">The indices of the states in which the item may be.</param>
    /// <param name="item">The item.</param>
    /// <param name="lookahead">The terminal that must follow the item's production, or null if any may.</param>
    public static Context? Find(ItemGraph graph, SearchBudget budget, BitSet states, LrItem item, Symbol? lookahead)
    {
        var search = new ContextSearch(graph, budget, lookahead, requiredPath: null);
        foreach (int state in states)
        {
            search.StartAt(new StateId(state), item);
        }

        return search.Run();
    }

    /// <summary>
    /// Works like <see cref="Find"/>, but passes through exactly the states of another context. The sentences of both
    /// contexts then have the same beginning.
    /// </summary>
    public static Context? FindAlong(
        ItemGraph graph,
        SearchBudget budget,
        Context other,
        LrItem item,
        Symbol? lookahead
    )
    {
        var search = new ContextSearch(graph, budget, lookahead, other.States);
        search.StartAt(other.States[0], item);
        return search.Run();
    }

    private void StartAt(StateId state, LrItem item)
    {
        var start = new Vertex(state, PathIndex: 0, item, NeedsLookahead: _lookahead is not null);
        Enqueue(new Node(start, Length: 0, Previous: null, IsParent: false));
    }

    private Context? Run()
    {
        while (!_budget.IsSpent && _waiting.TryDequeue(out Node? node, out _))
        {
            Vertex vertex = node.Vertex;
            if (!_visited.Add(vertex))
            {
                continue;
            }

            if (!_graph.IsAtStart(vertex.Item))
            {
                StepLeft(node);
            }
            else if (_graph.IsEntry(vertex.Item) && !vertex.NeedsLookahead)
            {
                return ContextOf(node);
            }
            else
            {
                foreach (LrItem parent in _graph.ParentsIn(vertex.State, vertex.Item))
                {
                    StepUp(node, parent);
                }
            }
        }

        return null;
    }

    private void StepLeft(Node node)
    {
        Vertex moved = node.Vertex with { Item = node.Vertex.Item.MoveDotLeft() };
        int length = AddLengths(node.Length, _graph.Words.LengthOf(_graph.Items.SymbolBeforeDot(node.Vertex.Item)));
        if (_requiredPath is not null)
        {
            int pathIndex = moved.PathIndex + 1;
            Vertex onPath = moved with { State = _requiredPath[pathIndex], PathIndex = pathIndex };
            Enqueue(new Node(onPath, length, node, IsParent: false));
            return;
        }

        foreach (StateId predecessor in _graph.PredecessorsOf(moved.State))
        {
            Enqueue(new Node(moved with { State = predecessor }, length, node, IsParent: false));
        }
    }

    /// <summary>Steps up to a parent <c>A -> α • B β</c>, which adds β to the right of the sentence.</summary>
    private void StepUp(Node node, LrItem parent)
    {
        _budget.Spend(1);
        LrItem afterChild = parent.MoveDotRight();
        bool needsLookahead = node.Vertex.NeedsLookahead;

        // If the lookahead is still needed, one possibility is that β starts with it.
        int addedLength = needsLookahead
            ? _graph.Words.LengthOf(_graph.Items.Rest(afterChild), _lookahead!.Value).Length
            : _graph.RestLength(afterChild);
        if (addedLength != ShortestWords.None)
        {
            Vertex satisfied = node.Vertex with { Item = parent, NeedsLookahead = false };
            Enqueue(new Node(satisfied, AddLengths(node.Length, addedLength), node, IsParent: true));
        }

        // The other possibility is that β derives the empty word. The lookahead must then follow A.
        if (needsLookahead && _graph.RestLength(afterChild) == 0)
        {
            Enqueue(new Node(node.Vertex with { Item = parent }, node.Length, node, IsParent: true));
        }
    }

    private void Enqueue(Node node)
    {
        _budget.Spend(SearchBudget.NodeCost);
        int distance = _graph.DistanceOf(node.Vertex.State);
        if (distance != ItemGraph.Unreachable && !_visited.Contains(node.Vertex))
        {
            _waiting.Enqueue(node, ((long)node.Length + distance, distance, _enqueuedCount));
            _enqueuedCount++;
        }
    }

    private static int AddLengths(int left, int right) => Math.Min(left + right, ShortestWords.None);

    private static Context ContextOf(Node last)
    {
        List<LrItem> parents = [];
        List<StateId> states = [];
        for (Node? node = last; node is not null; node = node.Previous)
        {
            if (node.IsParent)
            {
                parents.Add(node.Vertex.Item);
            }
            else
            {
                states.Add(node.Vertex.State);
            }
        }

        parents.Reverse();
        states.Reverse();
        return new Context(parents, states, last.Length);
    }

    /// <summary>A point that the search can reach.</summary>
    /// <param name="State">The current state.</param>
    /// <param name="PathIndex">
    /// The index of that state in the required path. It stays 0 if there is no such path.
    /// </param>
    /// <param name="Item">The current item, which that state has.</param>
    /// <param name="NeedsLookahead">Whether the lookahead has yet to be found.</param>
    private readonly record struct Vertex(StateId State, int PathIndex, LrItem Item, bool NeedsLookahead);

    /// <summary>One way to reach a vertex.</summary>
    /// <param name="Vertex">The vertex that is reached.</param>
    /// <param name="Length">The number of terminals that the way has added to the sentence.</param>
    /// <param name="Previous">The node before the last step, or null where the search starts.</param>
    /// <param name="IsParent">Whether the last step was up.</param>
    private sealed record Node(Vertex Vertex, int Length, Node? Previous, bool IsParent);
}

using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// The way from an item out to a start rule: each step is an item, either the one before with its dot moved left, or
/// a parent. The states are those passed through, the first state first.
/// </summary>
internal sealed record Context(List<(int Item, bool IsParent)> Steps, List<int> States, int Length);

/// <summary>
/// Finds a shortest sentence around an item, in which a given terminal may have to come next. It is A*, guided by how
/// far each state is from the start. It finds nothing once the budget is spent.
/// </summary>
internal sealed class ContextSearch(ItemGraph graph, SearchBudget budget)
{
    /// <param name="states">The states in which the item may be.</param>
    /// <param name="item">The item.</param>
    /// <param name="next">What must come straight after the item's production, if anything must.</param>
    public Context? Find(IEnumerable<int> states, int item, Symbol? next) => Find(states, item, next, along: null);

    /// <summary>The same, through the very states of another context, so that both sentences begin alike.</summary>
    public Context? FindAlong(Context other, int item, Symbol? next) => Find([0], item, next, other.States);

    private Context? Find(IEnumerable<int> places, int item, Symbol? next, List<int>? along)
    {
        var waiting = new PriorityQueue<Node, (long, int, int)>();
        HashSet<(int, int, bool)> seen = [];
        int order = 0;
        foreach (int place in places)
        {
            Offer(new Node(place, item, next is not null, 0, Before: null, IsParent: false));
        }

        while (!budget.IsSpent && waiting.TryDequeue(out Node? node, out _))
        {
            if (!seen.Add((node.Place, node.Item, node.Needs)))
            {
                continue;
            }

            if (graph.Items.DotOf(node.Item) > 0)
            {
                int length = Sum(node.Length, graph.Words.LengthOf(graph.SymbolBefore(node.Item)));
                foreach (int place in along is null ? graph.Predecessors[node.Place] : [node.Place + 1])
                {
                    Offer(new Node(place, node.Item - 1, node.Needs, length, node, IsParent: false));
                }
            }
            else if (graph.IsEntry(node.Item) && !node.Needs)
            {
                return Describe(node, StateAt);
            }
            else
            {
                Array.ForEach(graph.ParentsIn(StateAt(node.Place), node.Item), parent => GoUp(node, parent));
            }
        }

        return null;

        int StateAt(int place) => along is null ? place : along[place];

        void GoUp(Node node, int parent)
        {
            budget.Spend(1);
            int rest = graph.RestLength(parent + 1);
            int starting = node.Needs ? graph.Words.LengthOf(graph.Items.Rest(parent + 1), next!.Value).Length : rest;
            if (starting != ShortestWords.None)
            {
                Offer(new Node(node.Place, parent, Needs: false, Sum(node.Length, starting), node, IsParent: true));
            }

            if (node.Needs && rest == 0)
            {
                Offer(new Node(node.Place, parent, Needs: true, node.Length, node, IsParent: true));
            }
        }

        void Offer(Node node)
        {
            budget.Spend(SearchBudget.NodeCost);
            int distance = graph.Distances[StateAt(node.Place)];
            if (distance != int.MaxValue && !seen.Contains((node.Place, node.Item, node.Needs)))
            {
                waiting.Enqueue(node, ((long)node.Length + distance, distance, order++));
            }
        }
    }

    private static int Sum(int one, int other) => Math.Min(one + other, ShortestWords.None);

    private static Context Describe(Node last, Func<int, int> stateAt)
    {
        List<Node> nodes = [];
        for (Node? node = last; node is not null; node = node.Before)
        {
            nodes.Add(node);
        }

        nodes.Reverse();
        return new Context(
            [.. nodes.Skip(1).Select(node => (node.Item, node.IsParent))],
            [.. nodes.Where(node => !node.IsParent).Select(node => stateAt(node.Place))],
            last.Length
        );
    }

    /// <summary>A place is a state, or a position along the states of another context.</summary>
    private sealed record Node(int Place, int Item, bool Needs, int Length, Node? Before, bool IsParent);
}

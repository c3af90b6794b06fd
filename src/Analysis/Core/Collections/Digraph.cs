using System.Runtime.InteropServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>A relation on dense indices. Nothing here recurses, as chains can be as long as the grammar.</summary>
public sealed class Digraph(int count)
{
    private readonly List<int>?[] _successors = new List<int>?[count];

    public int Count => _successors.Length;

    public ReadOnlySpan<int> this[int node] => CollectionsMarshal.AsSpan(_successors[node]);

    public void Add(int from, int to) => (_successors[from] ??= []).Add(to);

    /// <summary>Tarjan's strongly connected components. A component comes after all those that it reaches.</summary>
    public List<int[]> Components()
    {
        List<int[]> components = [];
        List<int> open = [];
        int[] low = new int[Count];
        var calls = new Stack<(int Node, int Edge, int Depth)>();
        for (int root = 0; root < Count; root++)
        {
            Enter(root);
            while (calls.TryPop(out (int Node, int Edge, int Depth) call))
            {
                ReadOnlySpan<int> successors = this[call.Node];
                int edge = call.Edge;
                for (; edge < successors.Length && low[successors[edge]] != 0; edge++)
                {
                    low[call.Node] = Math.Min(low[call.Node], low[successors[edge]]);
                }

                if (edge < successors.Length)
                {
                    calls.Push(call with { Edge = edge });
                    Enter(successors[edge]);
                }
                else if (low[call.Node] == call.Depth)
                {
                    CloseComponent(call.Depth - 1);
                }
            }
        }

        return components;

        void Enter(int node)
        {
            if (low[node] == 0)
            {
                open.Add(node);
                calls.Push((node, 0, low[node] = open.Count));
            }
        }

        void CloseComponent(int first)
        {
            components.Add([.. CollectionsMarshal.AsSpan(open)[first..]]);
            open.RemoveRange(first, open.Count - first);
            foreach (int member in components[^1])
            {
                low[member] = int.MaxValue;
            }
        }
    }

    /// <summary>The components that hold a cycle.</summary>
    public IEnumerable<int[]> CyclicComponents() =>
        Components().Where(component => component.Length > 1 || this[component[0]].Contains(component[0]));

    /// <summary>
    /// Grows each node's set by those of all nodes that it reaches: the "digraph" step of DeRemer and Pennello (1982).
    /// </summary>
    public BitSet[] Close(BitSet[] sets)
    {
        foreach (int[] component in Components())
        {
            BitSet all = sets[component[0]];
            foreach (int member in component)
            {
                all.UnionWith(sets[member]);
                foreach (int successor in this[member])
                {
                    all.UnionWith(sets[successor]);
                }
            }

            foreach (int member in component.AsSpan(1))
            {
                sets[member].UnionWith(all);
            }
        }

        return sets;
    }

    public BitSet Reachable(IEnumerable<int> roots)
    {
        var waiting = new Stack<int>(roots);
        var seen = new BitSet(Count, waiting);
        while (waiting.TryPop(out int node))
        {
            foreach (int successor in this[node])
            {
                if (seen.Add(successor))
                {
                    waiting.Push(successor);
                }
            }
        }

        return seen;
    }

    /// <summary>The nodes of a shortest path of one edge or more, both ends included; null if there is none.</summary>
    public List<int>? ShortestPath(int from, Func<int, bool> isGoal)
    {
        Dictionary<int, int> before = [];
        var waiting = new Queue<int>([from]);
        while (waiting.TryDequeue(out int node))
        {
            foreach (int successor in this[node])
            {
                if (isGoal(successor))
                {
                    List<int> path = [successor, node];
                    while (path[^1] != from)
                    {
                        path.Add(before[path[^1]]);
                    }

                    path.Reverse();
                    return path;
                }

                if (successor != from && before.TryAdd(successor, node))
                {
                    waiting.Enqueue(successor);
                }
            }
        }

        return null;
    }
}

using System.Runtime.InteropServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>
/// A directed graph, or a relation, on the nodes 0 to n-1. No method recurses, because a path can be as long as the
/// grammar.
/// </summary>
public sealed class Digraph(int count)
{
    private readonly List<int>?[] _successors = new List<int>?[count];

    /// <summary>The number of nodes.</summary>
    public int Count => _successors.Length;

    /// <summary>The successors of a node, in the order in which their edges were added.</summary>
    public ReadOnlySpan<int> this[int node] => CollectionsMarshal.AsSpan(_successors[node]);

    /// <summary>Adds an edge. An edge that is added twice is listed twice.</summary>
    public void Add(int from, int to)
    {
        ref List<int>? successors = ref _successors[from];
        successors ??= [];
        successors.Add(to);
    }

    /// <summary>The strongly connected components. Each comes after all the components that it reaches.</summary>
    public List<int[]> Components() => TarjanSearch.FindComponents(this);

    /// <summary>The strongly connected components that contain a cycle.</summary>
    public IEnumerable<int[]> CyclicComponents() => Components().Where(IsCyclic);

    /// <summary>
    /// Adds to the set of each node the sets of all the nodes that it reaches. This is the "digraph" algorithm of
    /// DeRemer and Pennello (1982). They merge the sets during the search for components; here the search comes first,
    /// so that one search serves every caller.
    /// </summary>
    /// <returns>The array that was passed in. Its sets are changed in place.</returns>
    public BitSet[] Close(BitSet[] sets)
    {
        foreach (int[] component in Components())
        {
            // The members of a component reach one another, so they all end with the same set.
            BitSet union = sets[component[0]];
            foreach (int member in component)
            {
                union.UnionWith(sets[member]);
                foreach (int successor in this[member])
                {
                    union.UnionWith(sets[successor]);
                }
            }

            foreach (int member in component.AsSpan(1))
            {
                sets[member].UnionWith(union);
            }
        }

        return sets;
    }

    /// <summary>The roots, and every node that they reach.</summary>
    public BitSet Reachable(IEnumerable<int> roots)
    {
        var pending = new Stack<int>(roots);
        var reached = new BitSet(Count, pending);
        while (pending.TryPop(out int node))
        {
            foreach (int successor in this[node])
            {
                if (reached.Add(successor))
                {
                    pending.Push(successor);
                }
            }
        }

        return reached;
    }

    /// <summary>Searches breadth first for a shortest path that has at least one edge.</summary>
    /// <returns>The nodes of the path, with both its ends. Null if there is no path to a goal.</returns>
    internal List<int>? ShortestPath(int from, Func<int, bool> isGoal)
    {
        Dictionary<int, int> predecessors = [];
        var pending = new Queue<int>([from]);
        while (pending.TryDequeue(out int node))
        {
            foreach (int successor in this[node])
            {
                if (isGoal(successor))
                {
                    return [.. TracePath(from, node, predecessors), successor];
                }

                if (successor != from && predecessors.TryAdd(successor, node))
                {
                    pending.Enqueue(successor);
                }
            }
        }

        return null;
    }

    private static List<int> TracePath(int from, int to, Dictionary<int, int> predecessors)
    {
        List<int> path = [to];
        while (path[^1] != from)
        {
            path.Add(predecessors[path[^1]]);
        }

        path.Reverse();
        return path;
    }

    private bool IsCyclic(int[] component) => component.Length > 1 || this[component[0]].Contains(component[0]);
}

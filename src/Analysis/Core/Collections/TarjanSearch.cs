using System.Runtime.InteropServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>
/// Finds the strongly connected components of a graph by Tarjan's algorithm (1972). An explicit stack of calls
/// replaces the recursion, and a node is numbered by its depth on the stack of nodes, not by its time of discovery.
/// </summary>
internal sealed class TarjanSearch
{
    private const int Unvisited = 0;

    /// <summary>The low link of a node whose component is complete. It is too high to lower any other.</summary>
    private const int Finished = int.MaxValue;

    private readonly Digraph _graph;
    private readonly List<int[]> _components = [];

    /// <summary>The visited nodes whose components are not complete. The first of them has depth 1.</summary>
    private readonly List<int> _nodeStack = [];

    /// <summary>For each node on the stack, the lowest depth that it is known to reach.</summary>
    private readonly int[] _lowLinks;
    private readonly Stack<Call> _calls = new();

    private TarjanSearch(Digraph graph)
    {
        _graph = graph;
        _lowLinks = new int[graph.Count];
    }

    /// <summary>Returns the components. Each comes after all the components that it reaches.</summary>
    public static List<int[]> FindComponents(Digraph graph)
    {
        var search = new TarjanSearch(graph);
        for (int root = 0; root < graph.Count; root++)
        {
            if (search._lowLinks[root] == Unvisited)
            {
                search.SearchFrom(root);
            }
        }

        return search._components;
    }

    private void SearchFrom(int root)
    {
        int[] lowLinks = _lowLinks;
        Enter(root);
        while (_calls.TryPop(out Call call))
        {
            ReadOnlySpan<int> successors = _graph[call.Node];
            int edge = call.NextEdge;
            while (edge < successors.Length && lowLinks[successors[edge]] != Unvisited)
            {
                lowLinks[call.Node] = Math.Min(lowLinks[call.Node], lowLinks[successors[edge]]);
                edge++;
            }

            if (edge < successors.Length)
            {
                // The call resumes at this same edge, and then takes the low link of the successor.
                _calls.Push(new Call(call.Node, edge, call.Depth));
                Enter(successors[edge]);
            }
            else if (lowLinks[call.Node] == call.Depth)
            {
                PopComponent(call.Depth);
            }
        }
    }

    private void Enter(int node)
    {
        _nodeStack.Add(node);
        int depth = _nodeStack.Count;
        _lowLinks[node] = depth;
        _calls.Push(new Call(node, NextEdge: 0, depth));
    }

    private void PopComponent(int rootDepth)
    {
        int first = rootDepth - 1;
        int[] component = [.. CollectionsMarshal.AsSpan(_nodeStack)[first..]];
        _nodeStack.RemoveRange(first, component.Length);
        _components.Add(component);
        foreach (int member in component)
        {
            _lowLinks[member] = Finished;
        }
    }

    /// <summary>A suspended visit of a node.</summary>
    private readonly record struct Call(int Node, int NextEdge, int Depth);
}

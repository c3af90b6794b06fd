using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.Diagrams;

/// <summary>A figure of one tree or several.</summary>
/// <param name="Nodes">The nodes in pre-order. Each node of depth 0 is the root of a tree.</param>
internal sealed record TreeFigure(IReadOnlyList<(int Depth, string Label)> Nodes) : Figure
{
    /// <summary>What <see cref="Parents"/> gives for a root.</summary>
    public const int NoParent = -1;

    /// <summary>
    /// A tree is much cheaper to lay out than a graph, so this many nodes count as one for the limit.
    /// </summary>
    private const int NodesPerUnitOfLimit = 10;

    private const int LatexIndentWidth = 2;

    /// <summary>
    /// For each node, the first step at which a page's stepper shows it. This is null if the tree has no stepper.
    /// </summary>
    public IReadOnlyList<int>? Appearances { get; init; }

    public override Drawing Draw(Limits limits)
    {
        limits.CheckDrawing(Nodes.Count / NodesPerUnitOfLimit);
        return TreeLayout.Draw(this);
    }

    public override Graph AsGraph()
    {
        Graph.Node[] nodes = [.. Nodes.Select(node => new Graph.Node([node.Label]) { Outline = Outline.None })];
        List<Graph.Edge> edges = [];
        foreach ((int child, int parent) in Parents().Index())
        {
            if (parent != NoParent)
            {
                edges.Add(new Graph.Edge(parent, child));
            }
        }

        return new Graph(new Graph.Part(Title: null, nodes, [.. edges])) { IsTree = true };
    }

    /// <summary>Writes the trees for LaTeX's package <c>forest</c>, which does its own layout.</summary>
    public override string ToLatex(Limits limits)
    {
        ForestNodeView[] nodes = [.. Enumerable.Range(0, Nodes.Count).Select(ForestViewOf)];
        return Templates.Render("Forest", new { Nodes = nodes });
    }

    /// <summary>Returns for each node the index of its parent, or <see cref="NoParent"/>.</summary>
    public int[] Parents()
    {
        int[] parents = new int[Nodes.Count];
        for (int node = 0; node < parents.Length; node++)
        {
            // In pre-order, the parent is the previous node or one of that node's ancestors.
            int candidate = node == 0 ? NoParent : node - 1;
            while (candidate != NoParent && Nodes[candidate].Depth >= Nodes[node].Depth)
            {
                candidate = parents[candidate];
            }

            parents[node] = candidate;
        }

        return parents;
    }

    // The package writes a tree as [S [a] [b]]. Each node opens one bracket, and then closes the brackets of all the
    // subtrees that end with it.
    private ForestNodeView ForestViewOf(int node)
    {
        int depth = Nodes[node].Depth;
        int nextDepth = node + 1 < Nodes.Count ? Nodes[node + 1].Depth : 0;
        return new ForestNodeView(
            StartsTree: depth == 0,
            EndsTree: nextDepth == 0,
            Indent: new string(' ', LatexIndentWidth * depth),
            Label: LatexText.Escape(Nodes[node].Label),
            ClosingBrackets: new string(']', depth + 1 - nextDepth)
        );
    }

    private sealed record ForestNodeView(
        bool StartsTree,
        bool EndsTree,
        string Indent,
        string Label,
        string ClosingBrackets
    );
}

using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Generators.Diagrams;

/// <summary>
/// Draws a graph in layers from left to right. <see cref="MsaglLayout"/> positions the nodes and routes the edges, and
/// <see cref="EdgeEnds"/> corrects the loops and the ends of the edges.
/// </summary>
internal sealed class GraphLayout
{
    private const double CirclePadding = 14;
    private const double MinDiameter = 38;
    private const double MinDiameterOfFinalState = 44;
    private static readonly Point BoxPadding = new(16, 10);
    private static readonly Point PillPadding = new(10, 16);

    private readonly Graph.Part _part;
    private readonly MsaglLayout _layout = new();
    private readonly HashSet<int> _nodesWithLoop;

    /// <summary>The glyphs of the nodes, each at the index of its node, and then the glyphs of the labels.</summary>
    private readonly List<Glyph> _glyphs;

    private readonly List<Stroke> _strokes = [];

    private GraphLayout(Graph.Part part)
    {
        _part = part;
        _nodesWithLoop = [.. part.Edges.Where(edge => edge.IsLoop).Select(edge => edge.From)];
        _glyphs = [.. part.Nodes.Select(GlyphOf)];
    }

    /// <exception cref="LimitReachedException">The graph is too large to draw.</exception>
    public static Drawing Draw(Graph.Part part, Limits limits)
    {
        limits.CheckDrawing(part.Nodes.Length + part.Edges.Length);
        return new GraphLayout(part).Draw(limits.Cancellation);
    }

    private static Glyph GlyphOf(Graph.Node node)
    {
        string[] lines = Array.ConvertAll(node.Lines, Glyph.FitOnLine);
        return new Glyph(node.Outline, Point.Zero, SizeOf(node, lines), lines)
        {
            IsDouble = node.IsFinal,
            IsMarked = node.IsMarked,
            Key = node.Key,
            Link = node.Link,
        };
    }

    private static Point SizeOf(Graph.Node node, string[] lines)
    {
        Point content = Glyph.Measure(lines);
        if (node.IsFinal)
        {
            content += Glyph.DoubleOutlineInset;
        }

        switch (node.Outline)
        {
            case Outline.Circle:
                double minDiameter = node.IsFinal ? MinDiameterOfFinalState : MinDiameter;
                double diameter = Math.Max(content.X + CirclePadding, minDiameter);
                return new Point(diameter, diameter);
            case Outline.Box:
                return content + BoxPadding;
            default:
                // The round ends of a pill need more room as its text gets taller.
                return content + new Point(PillPadding.X + content.Y, PillPadding.Y);
        }
    }

    private static string[] LabelOf(Graph.Edge edge) => Array.ConvertAll(edge.Lines, Glyph.FitOnLine);

    private Drawing Draw(CancellationToken cancellation)
    {
        AddNodesAndEdgesToLayout();
        List<InitialArrow> initialArrows = AddInitialArrowsToLayout();
        _layout.Run(cancellation);

        for (int node = 0; node < _part.Nodes.Length; node++)
        {
            _glyphs[node] = _glyphs[node] with { Centre = _layout.CentreOfNode(node) };
        }

        for (int edge = 0; edge < _part.Edges.Length; edge++)
        {
            DrawEdge(edge);
        }

        foreach (InitialArrow arrow in initialArrows)
        {
            _strokes.Add(AttachTip(_layout.RouteOf(arrow.Edge), arrow.Node));
        }

        return new Drawing(_layout.Size, _glyphs, _strokes);
    }

    // These are added first and in order, so each has the same index in the layout as in the graph.
    private void AddNodesAndEdgesToLayout()
    {
        foreach (Glyph glyph in _glyphs)
        {
            _layout.AddNode(glyph);
        }

        // An edge that leads back towards an initial node points left, so that the initial node stays on the left.
        int[] ranks = BreadthFirstRanks();
        foreach (Graph.Edge edge in _part.Edges)
        {
            _layout.AddEdge(edge.From, edge.To, LabelOf(edge), pointsLeft: ranks[edge.From] > ranks[edge.To]);
        }
    }

    private List<InitialArrow> AddInitialArrowsToLayout()
    {
        List<InitialArrow> arrows = [];
        foreach (int node in _part.InitialNodes)
        {
            int anchor = _layout.AddAnchor();
            int edge = _layout.AddEdge(anchor, node, label: [], pointsLeft: false);
            arrows.Add(new InitialArrow(edge, node));
        }

        return arrows;
    }

    /// <summary>
    /// Returns the position of each node in a breadth-first search from the initial nodes. Unreachable nodes get
    /// negative ranks, so they come before all the others, in their original order.
    /// </summary>
    private int[] BreadthFirstRanks()
    {
        int nodeCount = _part.Nodes.Length;
        int[] ranks = [.. Enumerable.Range(-nodeCount, nodeCount)];
        ILookup<int, int> successors = _part.Edges.ToLookup(edge => edge.From, edge => edge.To);
        List<int> queue = [.. _part.InitialNodes];
        HashSet<int> reached = [.. queue];
        for (int rank = 0; rank < queue.Count; rank++)
        {
            int node = queue[rank];
            ranks[node] = rank;
            foreach (int successor in successors[node])
            {
                if (reached.Add(successor))
                {
                    queue.Add(successor);
                }
            }
        }

        return ranks;
    }

    private void DrawEdge(int edgeIndex)
    {
        Graph.Edge edge = _part.Edges[edgeIndex];
        if (edge.IsLoop)
        {
            _strokes.Add(EdgeEnds.Loop(_glyphs[edge.From]));
            DrawLabel(edgeIndex, shift: Point.Zero);
            return;
        }

        Stroke route = _layout.RouteOf(edgeIndex);
        Stroke stroke = EdgeEnds.AttachStart(route, _glyphs[edge.From], _nodesWithLoop.Contains(edge.From));
        stroke = AttachTip(stroke, edge.To);
        _strokes.Add(stroke);

        // An edge of one segment moves as a whole when its ends move, so its label moves by the mean of the two shifts.
        Point startShift = stroke.Start - route.Start;
        Point tipShift = stroke.Tip!.Value - route.Tip!.Value;
        DrawLabel(edgeIndex, stroke.Segments.Count == 1 ? Point.Midpoint(startShift, tipShift) : Point.Zero);
    }

    private Stroke AttachTip(Stroke stroke, int node) =>
        EdgeEnds.AttachTip(stroke, _glyphs[node], _nodesWithLoop.Contains(node));

    private void DrawLabel(int edgeIndex, Point shift)
    {
        if (_layout.CentreOfLabel(edgeIndex) is { } centre)
        {
            string[] lines = LabelOf(_part.Edges[edgeIndex]);
            _glyphs.Add(new Glyph(Outline.None, centre + shift, Size: Point.Zero, lines) { IsLabel = true });
        }
    }

    /// <summary>The arrow that marks a node as initial: its edge in the layout, and the node that it enters.</summary>
    private sealed record InitialArrow(int Edge, int Node);
}

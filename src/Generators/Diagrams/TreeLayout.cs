namespace Parsergen.Generators.Diagrams;

/// <summary>
/// Draws trees from the top down. Each subtree has a vertical strip to itself, so the leaves read from left to right.
/// The nodes are in pre-order, so a backward loop visits children before their parent, and no pass needs recursion.
/// </summary>
internal sealed class TreeLayout
{
    private const double RowHeight = 46;
    private const double LabelPadding = 18;

    /// <summary>The space above the middle of the first row, and below the middle of the last row.</summary>
    private const double VerticalMargin = 14;

    // An edge keeps these distances from the middles of the two labels that it joins.
    private const double GapBelowParent = 10;
    private const double GapAboveChild = 11;

    private readonly TreeFigure _tree;
    private readonly string[] _labels;
    private readonly int[] _parents;

    /// <summary>The children of each node. The roots are listed under <see cref="TreeFigure.NoParent"/>.</summary>
    private readonly ILookup<int, int> _children;

    private readonly double[] _stripWidths;
    private readonly double[] _stripLefts;
    private readonly double[] _centres;

    private TreeLayout(TreeFigure tree)
    {
        _tree = tree;
        _labels = [.. tree.Nodes.Select(node => Glyph.FitOnLine(node.Label))];
        _parents = tree.Parents();
        _children = Enumerable.Range(0, NodeCount).ToLookup(node => _parents[node]);
        _stripWidths = new double[NodeCount];
        _stripLefts = new double[NodeCount];
        _centres = new double[NodeCount];
    }

    private int NodeCount => _tree.Nodes.Count;

    public static Drawing Draw(TreeFigure tree)
    {
        var layout = new TreeLayout(tree);
        layout.MeasureStrips();
        layout.PositionStrips();
        layout.PositionNodes();
        return layout.ToDrawing();
    }

    private void MeasureStrips()
    {
        for (int node = NodeCount - 1; node >= 0; node--)
        {
            _stripWidths[node] = Math.Max(WidthOfLabel(node), WidthOfChildren(node));
        }
    }

    // The strips of a node's children are side by side, in the middle of the node's own strip.
    private void PositionStrips()
    {
        PositionChildStrips(TreeFigure.NoParent, left: 0);
        for (int node = 0; node < NodeCount; node++)
        {
            double spareWidth = _stripWidths[node] - WidthOfChildren(node);
            PositionChildStrips(node, _stripLefts[node] + (spareWidth / 2));
        }
    }

    private void PositionChildStrips(int parent, double left)
    {
        foreach (int child in _children[parent])
        {
            _stripLefts[child] = left;
            left += _stripWidths[child];
        }
    }

    private void PositionNodes()
    {
        for (int node = NodeCount - 1; node >= 0; node--)
        {
            _centres[node] = IsLeaf(node) ? _stripLefts[node] + (_stripWidths[node] / 2) : CentreOfParent(node);
        }
    }

    // A parent is midway between its first and last child, as far as its label stays inside its strip.
    private double CentreOfParent(int node)
    {
        double midway = (_centres[_children[node].First()] + _centres[_children[node].Last()]) / 2;
        double halfLabel = WidthOfLabel(node) / 2;
        double minCentre = _stripLefts[node] + halfLabel;
        double maxCentre = _stripLefts[node] + _stripWidths[node] - halfLabel;

        // Rounding can make the minimum exceed the maximum, and Math.Clamp would then throw.
        return Math.Min(Math.Max(midway, minCentre), maxCentre);
    }

    private Drawing ToDrawing()
    {
        List<Glyph> glyphs = [];
        List<Stroke> strokes = [];
        for (int node = 0; node < NodeCount; node++)
        {
            glyphs.Add(GlyphOf(node));
            if (_parents[node] != TreeFigure.NoParent)
            {
                strokes.Add(EdgeBetween(_parents[node], node));
            }
        }

        int maxDepth = _tree.Nodes.Select(node => node.Depth).DefaultIfEmpty().Max();
        var size = new Point(WidthOfChildren(TreeFigure.NoParent), (2 * VerticalMargin) + (RowHeight * maxDepth));
        return new Drawing(size, glyphs, strokes);
    }

    private Glyph GlyphOf(int node) =>
        new(Outline.None, PositionOf(node), Size: Point.Zero, [_labels[node]])
        {
            IsTerminal = IsLeaf(node),
            FirstStep = FirstStepOf(node),
            Key = _tree.Appearances is null ? null : $"n{node}",
        };

    // A stepper shows an edge as soon as it shows both of its ends.
    private Stroke EdgeBetween(int parent, int child)
    {
        Point start = PositionOf(parent) + new Point(0, GapBelowParent);
        Point end = PositionOf(child) - new Point(0, GapAboveChild);
        return Stroke.Line(start, end) with { FirstStep = Math.Max(FirstStepOf(parent), FirstStepOf(child)) };
    }

    private Point PositionOf(int node) => new(_centres[node], VerticalMargin + (RowHeight * _tree.Nodes[node].Depth));

    private int FirstStepOf(int node) => _tree.Appearances?[node] ?? 0;

    private bool IsLeaf(int node) => !_children.Contains(node);

    private double WidthOfLabel(int node) => Glyph.Measure([_labels[node]]).X + LabelPadding;

    private double WidthOfChildren(int node) => _children[node].Sum(child => _stripWidths[child]);
}

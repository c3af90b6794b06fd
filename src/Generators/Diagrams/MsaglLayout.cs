using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Layout.Layered;
using Msagl = Microsoft.Msagl.Core.Layout;
using MsaglPoint = Microsoft.Msagl.Core.Geometry.Point;

namespace Parsergen.Generators.Diagrams;

/// <summary>
/// Runs the layered (Sugiyama) layout of the Msagl library, and converts its results to the coordinates of a drawing.
/// Add the nodes and edges, call <see cref="Run"/>, and then ask for their positions. Nodes and edges are identified by
/// the indices that the Add methods return.
/// </summary>
internal sealed class MsaglLayout
{
    private const double Margin = 8;
    private const double NodeSeparation = 22;
    private const double LayerSeparation = 26;
    private const double LabelPadding = 6;

    /// <summary>The radius of the invisible node at which the arrow into an initial state starts.</summary>
    private const double AnchorRadius = 1;

    /// <summary>The number of straight lines that replace a curve of a kind that a stroke cannot hold.</summary>
    private const int LinesPerCurve = 8;

    private readonly Msagl.GeometryGraph _graph = new();
    private readonly List<Msagl.Node> _nodes = [];
    private readonly List<Msagl.Edge> _edges = [];

    public Point Size => new(_graph.Width + (2 * Margin), _graph.Height + (2 * Margin));

    /// <summary>Adds a node with the outline and size of a glyph, and returns its index.</summary>
    public int AddNode(Glyph glyph) => AddNode(BoundaryOf(glyph));

    /// <summary>Adds a tiny node that serves only as the start of an arrow, and returns its index.</summary>
    public int AddAnchor() => AddNode(CurveFactory.CreateCircle(AnchorRadius, center: default));

    /// <summary>Adds an edge with an arrowhead at <paramref name="to"/>, and returns its index.</summary>
    /// <param name="from">The node that the edge leaves.</param>
    /// <param name="to">The node that the edge enters.</param>
    /// <param name="label">The lines of the label. The array is empty if there is no label.</param>
    /// <param name="pointsLeft">Whether to lay the edge out as if it went in the opposite direction.</param>
    public int AddEdge(int from, int to, string[] label, bool pointsLeft)
    {
        var arrowhead = new Msagl.Arrowhead { Length = EdgeEnds.ArrowLength };
        Msagl.Edge edge;
        if (pointsLeft)
        {
            edge = new Msagl.Edge(_nodes[to], _nodes[from]);
            edge.EdgeGeometry.SourceArrowhead = arrowhead;
        }
        else
        {
            edge = new Msagl.Edge(_nodes[from], _nodes[to]);
            edge.EdgeGeometry.TargetArrowhead = arrowhead;
        }

        if (label.Length > 0)
        {
            Point textSize = Glyph.Measure(label);
            edge.Label = new Msagl.Label(textSize.X + LabelPadding, textSize.Y, edge);
        }

        _graph.Edges.Add(edge);
        _edges.Add(edge);
        return _edges.Count - 1;
    }

    public void Run(CancellationToken cancellation)
    {
        var settings = new SugiyamaLayoutSettings
        {
            // Msagl stacks its layers from top to bottom. The rotation makes them run from left to right.
            Transformation = PlaneTransformation.Rotation(Math.PI / 2),
            NodeSeparation = NodeSeparation,
            LayerSeparation = LayerSeparation,
            MinNodeHeight = 2 * AnchorRadius,
            MinNodeWidth = 2 * AnchorRadius,
        };
        var cancelToken = new CancelToken();
        using CancellationTokenRegistration registration = cancellation.Register(() => cancelToken.Canceled = true);
        new LayeredLayout(_graph, settings).Run(cancelToken);
        _graph.UpdateBoundingBox();
    }

    public Point CentreOfNode(int node) => ToDrawing(_nodes[node].Center);

    /// <summary>Returns the centre of an edge's label, or null if the edge has no label.</summary>
    public Point? CentreOfLabel(int edge) => _edges[edge].Label is { } label ? ToDrawing(label.Center) : null;

    /// <summary>Returns the route of an edge, from the node that it leaves to the tip of its arrowhead.</summary>
    public Stroke RouteOf(int edge)
    {
        Msagl.EdgeGeometry geometry = _edges[edge].EdgeGeometry;
        bool pointsLeft = geometry.SourceArrowhead is not null;
        ICurve curve = pointsLeft ? geometry.Curve.Reverse() : geometry.Curve;
        Msagl.Arrowhead arrowhead = geometry.SourceArrowhead ?? geometry.TargetArrowhead;
        return new Stroke(ToDrawing(curve.Start), [.. SegmentsOf(curve)]) { Tip = ToDrawing(arrowhead.TipPosition) };
    }

    private static ICurve BoundaryOf(Glyph glyph)
    {
        (double width, double height) = glyph.Size;
        switch (glyph.Outline)
        {
            case Outline.Circle:
                return CurveFactory.CreateCircle(width / 2, center: default);
            case Outline.Box:
                return CurveFactory.CreateRectangle(width, height, center: default);
            default:
                // The radius is a pixel less than half the height, which leaves a short straight side at each end.
                double radius = (height / 2) - 1;
                return CurveFactory.CreateRectangleWithRoundedCorners(width, height, radius, radius, center: default);
        }
    }

    private int AddNode(ICurve boundary)
    {
        var node = new Msagl.Node(boundary);
        _graph.Nodes.Add(node);
        _nodes.Add(node);
        return _nodes.Count - 1;
    }

    private IEnumerable<Segment> SegmentsOf(ICurve curve) =>
        curve switch
        {
            Curve composite => composite.Segments.SelectMany(SegmentsOf),
            CubicBezierSegment bezier =>
            [
                Segment.CurveTo(ToDrawing(bezier.B(1)), ToDrawing(bezier.B(2)), ToDrawing(bezier.B(3))),
            ],
            LineSegment => [Segment.LineTo(ToDrawing(curve.End))],
            _ => ApproximateWithLines(curve),
        };

    private IEnumerable<Segment> ApproximateWithLines(ICurve curve)
    {
        for (int step = 1; step <= LinesPerCurve; step++)
        {
            double parameter = curve.ParStart + ((curve.ParEnd - curve.ParStart) * step / LinesPerCurve);
            yield return Segment.LineTo(ToDrawing(curve[parameter]));
        }
    }

    // In Msagl, Y grows upwards.
    private Point ToDrawing(MsaglPoint point) => new(point.X - _graph.Left + Margin, _graph.Top - point.Y + Margin);
}

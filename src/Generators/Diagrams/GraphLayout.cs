using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Layout.Layered;
using Parsergen.Analysis.Core.Diagnostics;
using Geometry = Microsoft.Msagl.Core.Layout;
using Place = Microsoft.Msagl.Core.Geometry.Point;

namespace Parsergen.Generators.Diagrams;

/// <summary>Lays a graph out in layers from left to right, by Msagl.</summary>
internal static class GraphLayout
{
    private const double Margin = 8;

    public static Drawing Draw(Graph.Part part, Limits limits)
    {
        limits.CheckDrawing(part.Nodes.Length + part.Edges.Length);
        var graph = new Geometry.GeometryGraph();
        Glyph[] glyphs = Array.ConvertAll(part.Nodes, GlyphOf);
        Geometry.Node Add(ICurve boundary)
        {
            graph.Nodes.Add(new Geometry.Node(boundary));
            return graph.Nodes[^1];
        }
        Geometry.Node[] nodes = Array.ConvertAll(glyphs, glyph => Add(
                glyph.Outline == Outline.Circle ? CurveFactory.CreateCircle(glyph.Size.X / 2, default)
                : glyph.Outline == Outline.Box ? CurveFactory.CreateRectangle(glyph.Size.X, glyph.Size.Y, default)
                : CurveFactory.CreateRectangleWithRoundedCorners(
                    glyph.Size.X,
                    glyph.Size.Y,
                    (glyph.Size.Y / 2) - 1,
                    (glyph.Size.Y / 2) - 1,
                    default
                )
            ));

        // An edge that leads back towards the start is laid out turned round, so that the start stays on the left.
        int[] order = BreadthFirst(part);
        foreach (Graph.Edge edge in part.Edges)
        {
            string[] lines = Array.ConvertAll(edge.Lines, Glyph.Fit);
            graph.Edges.Add(
                order[edge.From] > order[edge.To]
                    ? Link(nodes[edge.To], nodes[edge.From], lines, turned: true)
                    : Link(nodes[edge.From], nodes[edge.To], lines, turned: false)
            );
        }
        foreach (Geometry.Node initial in nodes.Where((_, at) => part.Nodes[at].IsInitial))
        {
            graph.Edges.Add(Link(Add(CurveFactory.CreateCircle(1, default)), initial, [], turned: false));
        }

        var cancellation = new CancelToken();
        using CancellationTokenRegistration watching = limits.Cancellation.Register(() => cancellation.Canceled = true);
        new LayeredLayout(
            graph,
            new SugiyamaLayoutSettings
            {
                Transformation = PlaneTransformation.Rotation(Math.PI / 2),
                NodeSeparation = 22,
                LayerSeparation = 26,
                MinNodeHeight = 2,
                MinNodeWidth = 2,
            }
        ).Run(cancellation);
        graph.UpdateBoundingBox();

        Point At(Place place) => new(place.X - graph.Left + Margin, graph.Top - place.Y + Margin);
        var drawing = new Drawing(
            new Point(graph.Width + (2 * Margin), graph.Height + (2 * Margin)),
            [.. glyphs.Select((glyph, at) => glyph with { Centre = At(nodes[at].Center) })],
            []
        );
        AddEdges(drawing, part, [.. graph.Edges], At);
        return drawing;
    }

    /// <summary>Adds the strokes and their labels. The routes are those of the edges, then of the initial arrows.</summary>
    private static void AddEdges(Drawing drawing, Graph.Part part, Geometry.Edge[] routes, Func<Place, Point> at)
    {
        HashSet<int> looped = [.. part.Edges.Where(edge => edge.From == edge.To).Select(edge => edge.From)];
        foreach ((Graph.Edge edge, Geometry.Edge route) in part.Edges.Zip(routes))
        {
            Point labelShift = default;
            Stroke stroke;
            if (edge.From == edge.To)
            {
                stroke = EdgeEnds.Loop(drawing.Glyphs[edge.From]);
            }
            else
            {
                Stroke routed = StrokeOf(route, at);
                stroke = EdgeEnds.StartOn(routed, drawing.Glyphs[edge.From], looped.Contains(edge.From));
                stroke = EdgeEnds.EndOn(stroke, drawing.Glyphs[edge.To], looped.Contains(edge.To));
                if (stroke.Pieces.Count == 1)
                {
                    labelShift = (stroke.Start - routed.Start + (stroke.Tip!.Value - routed.Tip!.Value)) * 0.5;
                }
            }

            drawing.Strokes.Add(stroke);
            if (route.Label is { } label)
            {
                Point centre = at(label.Center) + labelShift;
                drawing.Glyphs.Add(
                    new Glyph(Outline.None, centre, default, (string[])route.UserData) { IsLabel = true }
                );
            }
        }

        IEnumerable<int> initials = Enumerable.Range(0, part.Nodes.Length).Where(node => part.Nodes[node].IsInitial);
        foreach ((int node, Geometry.Edge route) in initials.Zip(routes[part.Edges.Length..]))
        {
            drawing.Strokes.Add(EdgeEnds.EndOn(StrokeOf(route, at), drawing.Glyphs[node], looped.Contains(node)));
        }
    }

    private static Glyph GlyphOf(Graph.Node node)
    {
        string[] lines = Array.ConvertAll(node.Lines, Glyph.Fit);
        Point text = Glyph.Measure(lines) + (node.IsFinal ? new Point(8, 8) : default);
        double across = Math.Max(text.X + 14, node.IsFinal ? 44 : 38);
        Point size =
            node.Outline == Outline.Circle
                ? new Point(across, across)
                : text
                    + new Point(node.Outline == Outline.Box ? 16 : 10 + text.Y, node.Outline == Outline.Box ? 10 : 16);
        return new Glyph(node.Outline, default, size, lines)
        {
            IsDouble = node.IsFinal,
            IsMarked = node.IsMarked,
            Key = node.Key,
            Link = node.Link,
        };
    }

    private static Geometry.Edge Link(Geometry.Node from, Geometry.Node to, string[] lines, bool turned)
    {
        var edge = new Geometry.Edge(from, to) { UserData = lines };
        (edge.EdgeGeometry.SourceArrowhead, edge.EdgeGeometry.TargetArrowhead) = turned
            ? (new Geometry.Arrowhead { Length = EdgeEnds.ArrowLength }, null)
            : ((Geometry.Arrowhead?)null, new Geometry.Arrowhead { Length = EdgeEnds.ArrowLength });
        edge.Label = lines is [] ? null : new Geometry.Label(Glyph.Measure(lines).X + 6, Glyph.Measure(lines).Y, edge);
        return edge;
    }

    private static int[] BreadthFirst(Graph.Part part)
    {
        ILookup<int, int> targets = part.Edges.ToLookup(edge => edge.From, edge => edge.To);
        List<int> reached = [.. part.Nodes.Index().Where(node => node.Item.IsInitial).Select(node => node.Index)];
        for (int at = 0; at < reached.Count; at++)
        {
            reached.AddRange([.. targets[reached[at]].Except(reached)]);
        }
        return
        [
            .. part.Nodes.Select(
                (_, node) => reached.IndexOf(node) is >= 0 and int place ? place : node - part.Nodes.Length
            ),
        ];
    }

    private static Stroke StrokeOf(Geometry.Edge edge, Func<Place, Point> at)
    {
        const int Samples = 8;
        ICurve curve = edge.EdgeGeometry.SourceArrowhead is null ? edge.Curve : edge.Curve.Reverse();
        IEnumerable<Point[]> Pieces(ICurve piece) =>
            piece switch
            {
                Curve whole => whole.Segments.SelectMany(Pieces),
                CubicBezierSegment bezier =>
                [
                    [at(bezier.B(1)), at(bezier.B(2)), at(bezier.B(3))],
                ],
                LineSegment =>
                [
                    [at(piece.End)],
                ],
                _ => Enumerable
                    .Range(1, Samples)
                    .Select(step =>
                        new[] { at(piece[piece.ParStart + ((piece.ParEnd - piece.ParStart) * step / Samples)]) }
                    ),
            };
        return new Stroke(at(curve.Start), [.. Pieces(curve)])
        {
            Tip = at((edge.EdgeGeometry.SourceArrowhead ?? edge.EdgeGeometry.TargetArrowhead).TipPosition),
        };
    }
}

namespace Parsergen.Generators.Diagrams;

/// <summary>A path in a drawing. Each segment starts where the previous one ends.</summary>
internal sealed record Stroke(Point Start, List<Segment> Segments)
{
    /// <summary>
    /// The tip of the arrowhead, or null if there is none. The arrowhead starts at <see cref="End"/>.
    /// </summary>
    public Point? Tip { get; init; }

    /// <summary>The first step at which a page's stepper shows the stroke.</summary>
    public int FirstStep { get; init; }

    public Point End => Segments[^1].End;

    public static Stroke Line(Point start, Point end) => new(start, [Segment.LineTo(end)]);

    public Stroke MovedBy(Point offset) =>
        this with
        {
            Start = Start + offset,
            Tip = Tip + offset,
            Segments = Segments.ConvertAll(segment => segment.MovedBy(offset)),
        };
}

/// <summary>A straight line or a cubic Bézier curve, as a part of a <see cref="Stroke"/>.</summary>
internal sealed class Segment
{
    private Segment(Point[] points) => Points = points;

    /// <summary>The end of a line, or the two control points and the end of a curve.</summary>
    public Point[] Points { get; }

    public bool IsLine => Points.Length == 1;

    /// <summary>The control point of a curve that gives its direction at its start.</summary>
    public Point FirstControl => Points[0];

    /// <summary>The control point of a curve that gives its direction at its end.</summary>
    public Point SecondControl => Points[1];

    public Point End => Points[^1];

    public static Segment LineTo(Point end) => new([end]);

    public static Segment CurveTo(Point firstControl, Point secondControl, Point end) =>
        new([firstControl, secondControl, end]);

    public Segment MovedBy(Point offset) => new(Array.ConvertAll(Points, point => point + offset));
}

namespace Parsergen.Generators.Diagrams;

/// <summary>Writes a drawing as SVG, by building the model for the template <c>Svg</c>.</summary>
internal static class SvgWriter
{
    private const double BoxCornerRadius = 3;

    /// <summary>
    /// The distance from the middle of a line of text down to its baseline, by which SVG positions it.
    /// </summary>
    private const double BaselineOffset = 4.5;

    /// <summary>Half the width of an arrowhead, as a fraction of its length.</summary>
    private const double ArrowheadSpread = 0.38;

    public static string Write(Drawing drawing, string title, bool standsAlone)
    {
        var model = new
        {
            Title = Html.Escape(title),
            StandsAlone = standsAlone,
            Width = Point.FormatNumber(drawing.Size.X),
            Height = Point.FormatNumber(drawing.Size.Y),
            Layers = drawing.Strokes.GroupBy(stroke => stroke.FirstStep).Select(LayerOf).ToArray(),
            Glyphs = drawing.Glyphs.Select(glyph => ViewOf(glyph, standsAlone)).ToArray(),
        };
        return Templates.Render("Svg", model);
    }

    private static LayerView LayerOf(IGrouping<int, Stroke> strokes) =>
        new(
            FirstStep: strokes.Key,
            Paths: string.Concat(strokes.Select(FormatPath)),
            Arrowheads: string.Concat(strokes.Select(FormatArrowhead))
        );

    private static string FormatPath(Stroke stroke) =>
        $"M{stroke.Start.Format()}{string.Concat(stroke.Segments.Select(FormatSegment))}";

    private static string FormatSegment(Segment segment)
    {
        string command = segment.IsLine ? "L" : "C";
        return command + string.Join(' ', segment.Points.Select(point => point.Format()));
    }

    /// <summary>Returns the path of a triangle, or an empty string if the stroke has no arrowhead.</summary>
    private static string FormatArrowhead(Stroke stroke)
    {
        if (stroke.Tip is not { } tip)
        {
            return "";
        }

        Point end = stroke.End;
        var perpendicular = new Point(end.Y - tip.Y, tip.X - end.X);
        Point firstCorner = end + (perpendicular * ArrowheadSpread);
        Point secondCorner = end - (perpendicular * ArrowheadSpread);
        return $"M{firstCorner.Format()}L{tip.Format()}L{secondCorner.Format()}Z";
    }

    private static GlyphView ViewOf(Glyph glyph, bool standsAlone)
    {
        double textX = glyph.IsLeftAligned ? glyph.Centre.X - (Glyph.Measure(glyph.Lines).X / 2) : glyph.Centre.X;
        return new GlyphView(
            glyph.IsMarked,
            glyph.IsLabel,
            glyph.IsTerminal,
            glyph.IsLeftAligned,
            glyph.Key,
            glyph.FirstStep,
            Link: standsAlone ? null : glyph.Link,
            FramesOf(glyph),
            Point.FormatNumber(textX),
            LinesOf(glyph)
        );
    }

    private static FrameView[] FramesOf(Glyph glyph)
    {
        if (glyph.Outline == Outline.None)
        {
            return [];
        }

        FrameView outer = FrameOf(glyph, glyph.Size);
        return glyph.IsDouble ? [outer, FrameOf(glyph, glyph.Size - Glyph.DoubleOutlineInset)] : [outer];
    }

    // Every outline is a rectangle with rounded corners. For a circle or a pill, the radius is half the height.
    private static FrameView FrameOf(Glyph glyph, Point size) =>
        new(
            X: Point.FormatNumber(glyph.Centre.X - (size.X / 2)),
            Y: Point.FormatNumber(glyph.Centre.Y - (size.Y / 2)),
            Width: Point.FormatNumber(size.X),
            Height: Point.FormatNumber(size.Y),
            Radius: Point.FormatNumber(glyph.Outline == Outline.Box ? BoxCornerRadius : size.Y / 2)
        );

    private static LineView[] LinesOf(Glyph glyph)
    {
        var lines = new LineView[glyph.Lines.Length];
        double middleIndex = (lines.Length - 1) / 2.0;
        for (int index = 0; index < lines.Length; index++)
        {
            double baseline = glyph.Centre.Y + BaselineOffset + ((index - middleIndex) * Glyph.LineHeight);
            lines[index] = new LineView(Html.Escape(glyph.Lines[index]), Point.FormatNumber(baseline));
        }

        return lines;
    }

    /// <summary>The strokes that appear at the same step, as SVG path data.</summary>
    private sealed record LayerView(int FirstStep, string Paths, string Arrowheads);

    private sealed record GlyphView(
        bool IsMarked,
        bool IsLabel,
        bool IsTerminal,
        bool IsLeftAligned,
        string? Key,
        int FirstStep,
        string? Link,
        FrameView[] Frames,
        string X,
        LineView[] Lines
    );

    private sealed record FrameView(string X, string Y, string Width, string Height, string Radius);

    private sealed record LineView(string Text, string Y);
}

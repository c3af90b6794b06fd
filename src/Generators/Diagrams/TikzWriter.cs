using System.Text;

namespace Parsergen.Generators.Diagrams;

/// <summary>Writes a drawing as a TikZ picture, by building the model for the template <c>Tikz</c>.</summary>
internal static class TikzWriter
{
    /// <summary>The length of one pixel of a drawing in TeX points.</summary>
    private const double PointsPerPixel = 0.56;

    public static string Write(Drawing drawing)
    {
        var model = new
        {
            PointsPerPixel,

            // The template compares the outline of each glyph with these values.
            Outlines = new
            {
                Outline.Circle,
                Outline.Box,
                Outline.Pill,
            },
            Strokes = drawing.Strokes.Select(ViewOf).ToArray(),
            Glyphs = drawing.Glyphs.Select(ViewOf).ToArray(),
        };
        return Templates.Render("Tikz", model);
    }

    private static StrokeView ViewOf(Stroke stroke)
    {
        var path = new StringBuilder(FormatPoint(stroke.Start));
        foreach (Segment segment in stroke.Segments)
        {
            path.Append(FormatSegment(segment));
        }

        // TikZ draws the arrowhead itself, at the end of the path. So the path must go on to the tip.
        if (stroke.Tip is { } tip)
        {
            path.Append(FormatSegment(Segment.LineTo(tip)));
        }

        return new StrokeView(path.ToString(), HasArrow: stroke.Tip is not null);
    }

    private static string FormatSegment(Segment segment)
    {
        string end = FormatPoint(segment.End);
        return segment.IsLine
            ? $" -- {end}"
            : $" .. controls {FormatPoint(segment.FirstControl)} and {FormatPoint(segment.SecondControl)} .. {end}";
    }

    private static string FormatPoint(Point point) => $"({point.Format()})";

    private static GlyphView ViewOf(Glyph glyph) =>
        new(
            glyph.Outline,
            glyph.IsDouble,
            glyph.IsLabel,
            glyph.IsLeftAligned,
            Centre: glyph.Centre.Format(),
            Width: Point.FormatNumber(glyph.Size.X * PointsPerPixel),
            Height: Point.FormatNumber(glyph.Size.Y * PointsPerPixel),
            Text: string.Join(@"\\{}", glyph.Lines.Select(LatexText.Escape))
        );

    private sealed record StrokeView(string Path, bool HasArrow);

    private sealed record GlyphView(
        Outline Outline,
        bool IsDouble,
        bool IsLabel,
        bool IsLeftAligned,
        string Centre,
        string Width,
        string Height,
        string Text
    );
}

namespace Parsergen.Generators.Diagrams;

/// <summary>A figure that has been laid out. Positions are in pixels from the top left corner.</summary>
internal sealed record Drawing(Point Size, List<Glyph> Glyphs, List<Stroke> Strokes)
{
    private static readonly Point TitlePadding = new(8, 10);

    /// <summary>Returns a drawing that has the given ones below each other, aligned on the left.</summary>
    public static Drawing Stack(IEnumerable<Drawing> parts)
    {
        List<Glyph> glyphs = [];
        List<Stroke> strokes = [];
        double width = 0;
        double height = 0;
        foreach (Drawing part in parts)
        {
            var offset = new Point(0, height);
            glyphs.AddRange(part.Glyphs.Select(glyph => glyph with { Centre = glyph.Centre + offset }));
            strokes.AddRange(part.Strokes.Select(stroke => stroke.MovedBy(offset)));
            width = Math.Max(width, part.Size.X);
            height += part.Size.Y;
        }

        return new Drawing(new Point(width, height), glyphs, strokes);
    }

    /// <summary>Returns a drawing of one bold line of text, to stack above another drawing.</summary>
    public static Drawing OfTitle(string title)
    {
        string[] lines = [Glyph.FitOnLine(title)];
        Point size = Glyph.Measure(lines) + TitlePadding;
        var glyph = new Glyph(Outline.None, Centre: size * 0.5, size, lines) { IsMarked = true };
        return new Drawing(size, [glyph], []);
    }

    /// <param name="title">A description of the drawing, for screen readers.</param>
    /// <param name="standsAlone">
    /// Whether the SVG is a file of its own. Such a file sets its own colours, and has no links into a page.
    /// </param>
    public string ToSvg(string title, bool standsAlone) => SvgWriter.Write(this, title, standsAlone);

    public string ToTikz() => TikzWriter.Write(this);
}

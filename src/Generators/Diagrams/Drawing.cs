using System.Globalization;
using Parsergen.Runtime;

namespace Parsergen.Generators.Diagrams;

internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public static Point operator +(Point one, Point other) => new(one.X + other.X, one.Y + other.Y);

    public static Point operator -(Point one, Point other) => new(one.X - other.X, one.Y - other.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);
}

internal enum Outline
{
    None,
    Circle,
    Box,
    Pill,
}

/// <summary>Lines of text, in an outline, around a centre. An item set's lines start on the left.</summary>
internal sealed record Glyph(Outline Outline, Point Centre, Point Size, string[] Lines)
{
    private const double ColumnWidth = 8.45;
    public const double LineHeight = 18;

    public bool IsDouble { get; init; }
    public bool IsTerminal { get; init; }
    public bool IsMarked { get; init; }

    /// <summary>Whether it labels an edge, and so must stay legible where another edge crosses it.</summary>
    public bool IsLabel { get; init; }

    /// <summary>What a stepper calls it, the step from which it shows, and the anchor that it links to.</summary>
    public string? Key { get; init; }
    public int From { get; init; }
    public string? Link { get; init; }

    /// <summary>The room that lines take in the drawing's font, which is monospaced so that this can be known.</summary>
    public static Point Measure(string[] lines) =>
        new(ColumnWidth * lines.Max(Columns.WidthOf), LineHeight * lines.Length);

    /// <summary>A text on one line of a drawing.</summary>
    public static string Fit(string text) =>
        Wording.Visible(text) is var shown && shown.Length <= 70
            ? shown
            : $"{shown[..(char.IsHighSurrogate(shown[68]) ? 68 : 69)]}…";
}

/// <summary>A run of pieces, each of which is a straight line to one point or a Bézier curve through three.</summary>
internal sealed record Stroke(Point Start, List<Point[]> Pieces)
{
    /// <summary>The tip of its arrowhead, which starts where the last piece ends.</summary>
    public Point? Tip { get; init; }
    public int From { get; init; }
}

/// <summary>A figure that has been laid out, in pixels from the top left.</summary>
internal sealed record Drawing(Point Size, List<Glyph> Glyphs, List<Stroke> Strokes)
{
    /// <summary>Drawings one under another, each after its title if it has one.</summary>
    public static Drawing Stack(IEnumerable<(string? Title, Drawing Drawing)> parts)
    {
        var all = new Drawing(default, [], []);
        foreach ((string? title, Drawing part) in parts)
        {
            Point heading = title is null ? default : Glyph.Measure([Glyph.Fit(title)]) + new Point(8, 10);
            all.Glyphs.AddRange(
                title is null
                    ? []
                    :
                    [
                        new Glyph(Outline.None, new Point(0, all.Size.Y) + (heading * 0.5), heading, [Glyph.Fit(title)])
                        {
                            IsMarked = true,
                        },
                    ]
            );
            var shift = new Point(0, all.Size.Y + heading.Y);
            all.Glyphs.AddRange(part.Glyphs.Select(glyph => glyph with { Centre = glyph.Centre + shift }));
            all.Strokes.AddRange(
                part.Strokes.Select(stroke =>
                    stroke with
                    {
                        Start = stroke.Start + shift,
                        Tip = stroke.Tip + shift,
                        Pieces = stroke.Pieces.ConvertAll(piece => Array.ConvertAll(piece, point => point + shift)),
                    }
                )
            );
            all = all with
            {
                Size = new Point(Math.Max(all.Size.X, Math.Max(part.Size.X, heading.X)), shift.Y + part.Size.Y),
            };
        }
        return all;
    }

    /// <param name="title">What it shows.</param>
    /// <param name="standsAlone">Whether it is a file of its own, and so sets its colours.</param>
    public string ToSvg(string title, bool standsAlone) =>
        Templates.Render(
            "Svg",
            new
            {
                Title = Html.Escape(title),
                StandsAlone = standsAlone,
                Width = Number(Size.X),
                Height = Number(Size.Y),
                Layers = Strokes
                    .GroupBy(stroke => stroke.From)
                    .Select(layer => new
                    {
                        From = layer.Key,
                        Lines = string.Concat(
                            layer.Select(stroke =>
                                $"M{Pair(stroke.Start)}{string.Concat(stroke.Pieces.Select(piece => (piece.Length == 1 ? "L" : "C") + string.Join(' ', piece.Select(Pair))))}"
                            )
                        ),
                        Heads = string.Concat(
                            layer
                                .Where(stroke => stroke.Tip is not null)
                                .Select(stroke => $"M{string.Join('L', Head(stroke).Select(Pair))}Z")
                        ),
                    })
                    .ToArray(),
                Glyphs = Glyphs
                    .Select(glyph => new
                    {
                        glyph.IsMarked,
                        glyph.IsLabel,
                        glyph.IsTerminal,
                        glyph.Key,
                        glyph.From,
                        Link = standsAlone ? null : glyph.Link,
                        IsLeft = IsLeft(glyph),
                        Frames = (
                            glyph.Outline == Outline.None ? []
                            : glyph.IsDouble ? [glyph.Size, glyph.Size - new Point(8, 8)]
                            : new[] { glyph.Size }
                        )
                            .Select(size => new
                            {
                                X = Number(glyph.Centre.X - (size.X / 2)),
                                Y = Number(glyph.Centre.Y - (size.Y / 2)),
                                Width = Number(size.X),
                                Height = Number(size.Y),
                                Radius = glyph.Outline == Outline.Box ? "3" : Number(size.Y / 2),
                            })
                            .ToArray(),
                        X = Number(glyph.Centre.X - (IsLeft(glyph) ? Glyph.Measure(glyph.Lines).X / 2 : 0)),
                        Lines = glyph
                            .Lines.Select(
                                (line, at) =>
                                    new
                                    {
                                        Text = Html.Escape(line),
                                        Y = Number(
                                            glyph.Centre.Y
                                                + 4.5
                                                + ((at - ((glyph.Lines.Length - 1) / 2.0)) * Glyph.LineHeight)
                                        ),
                                    }
                            )
                            .ToArray(),
                    })
                    .ToArray(),
            }
        );

    public string ToTikz() =>
        Templates.Render(
            "Tikz",
            new
            {
                Strokes = Strokes
                    .Select(stroke => new
                    {
                        HasArrow = stroke.Tip is not null,
                        Path = $"({Pair(stroke.Start)})"
                            + string.Concat(
                                stroke
                                    .Pieces.Concat(
                                        stroke.Tip is { } tip
                                            ?
                                            [
                                                [tip],
                                            ]
                                            : []
                                    )
                                    .Select(piece =>
                                        piece.Length == 1
                                            ? $" -- ({Pair(piece[0])})"
                                            : $" .. controls ({Pair(piece[0])}) and ({Pair(piece[1])}) .. ({Pair(piece[2])})"
                                    )
                            ),
                    })
                    .ToArray(),
                Glyphs = Glyphs
                    .Select(glyph => new
                    {
                        Outline = $"{glyph.Outline}",
                        glyph.IsDouble,
                        glyph.IsLabel,
                        IsLeft = IsLeft(glyph),
                        Centre = Pair(glyph.Centre),
                        Width = Number(glyph.Size.X * 0.56),
                        Height = Number(glyph.Size.Y * 0.56),
                        Text = string.Join(@"\\{}", glyph.Lines.Select(LatexText.Escape)),
                    })
                    .ToArray(),
            }
        );

    private static bool IsLeft(Glyph glyph) => glyph is { Outline: Outline.Box, Lines.Length: > 1 };

    private static string Number(double value) => Math.Round(value, 1).ToString(CultureInfo.InvariantCulture);

    private static string Pair(Point point) => $"{Number(point.X)},{Number(point.Y)}";

    private static Point[] Head(Stroke stroke)
    {
        (Point end, Point tip) = (stroke.Pieces[^1][^1], stroke.Tip!.Value);
        Point side = new Point(end.Y - tip.Y, tip.X - end.X) * 0.38;
        return [end + side, tip, end - side];
    }
}

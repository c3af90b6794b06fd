namespace Parsergen.Generators.Diagrams;

/// <summary>
/// A part of a railroad diagram. It is entered on the left and left on the right, at the same height. The horizontal
/// line through those two points is its main line.
/// </summary>
internal abstract class Track
{
    /// <summary>The radius of a bend.</summary>
    private const double Radius = 10;

    /// <summary>The space between two tracks that are side by side, or one above the other.</summary>
    private const double Gap = 9;

    /// <summary>
    /// A Bézier curve is close to a quarter circle if its control arms are this fraction of the radius.
    /// </summary>
    private const double QuarterCircleControl = 0.55;

    /// <summary>The track for the empty word, which has no size.</summary>
    public static Track Empty => Sequence([]);

    public double Width { get; private init; }

    /// <summary>How far the track reaches above its main line.</summary>
    public double Above { get; private init; }

    /// <summary>How far the track reaches below its main line.</summary>
    public double Below { get; private init; }

    public static Track Terminal(string text) => new SymbolTrack(text, isTerminal: true, link: null);

    public static Track Nonterminal(string text, string link) => new SymbolTrack(text, isTerminal: false, link);

    public static Track Sequence(Track[] parts) => parts.Length == 1 ? parts[0] : new SequenceTrack(parts);

    public static Track Choice(Track[] options) => options.Length == 1 ? options[0] : new ChoiceTrack(options);

    public static Track Optional(Track body) => Choice([Empty, body]);

    /// <summary>Returns the track for one or more bodies, with a separator between them.</summary>
    public static Track Loop(Track body, Track separator) => new LoopTrack(body, separator);

    /// <summary>Draws the track in the middle of a stretch of line that may be longer than the track.</summary>
    public void DrawCentred(Drawing drawing, Point entry, double length) =>
        DrawInLine(drawing, entry, length, indent: (length - Width) / 2);

    /// <summary>Draws the track with the left end of its main line at a point.</summary>
    protected abstract void Draw(Drawing drawing, Point entry);

    private static void DrawLine(Drawing drawing, Point start, Point end)
    {
        if (start != end)
        {
            drawing.Strokes.Add(Stroke.Line(start, end));
        }
    }

    /// <summary>Draws a line that bends down from a main line, and then bends again to become horizontal.</summary>
    /// <param name="drawing">The drawing to add to.</param>
    /// <param name="start">The point on the main line.</param>
    /// <param name="drop">How far below the main line the branch ends. If this is zero, the branch is straight.</param>
    /// <param name="topBend">How far the first bend moves to the right: the radius, or minus the radius.</param>
    /// <param name="bottomBend">How far the second bend moves to the right.</param>
    private static void DrawBranch(Drawing drawing, Point start, double drop, double topBend, double bottomBend)
    {
        Point end = start + new Point(topBend + bottomBend, drop);
        if (drop == 0)
        {
            drawing.Strokes.Add(Stroke.Line(start, end));
            return;
        }

        Point top = start + new Point(topBend, Radius);
        Point bottom = start + new Point(topBend, drop - Radius);
        var verticalArm = new Point(0, QuarterCircleControl * Radius);
        var startArm = new Point(QuarterCircleControl * topBend, 0);
        var endArm = new Point(QuarterCircleControl * bottomBend, 0);
        List<Segment> segments =
        [
            Segment.CurveTo(start + startArm, top - verticalArm, top),
            Segment.LineTo(bottom),
            Segment.CurveTo(bottom + verticalArm, end - endArm, end),
        ];
        drawing.Strokes.Add(new Stroke(start, segments));
    }

    private void DrawInLine(Drawing drawing, Point entry, double length, double indent)
    {
        Point start = entry + new Point(indent, 0);
        DrawLine(drawing, entry, start);
        Draw(drawing, start);
        DrawLine(drawing, start + new Point(Width, 0), entry + new Point(length, 0));
    }

    /// <summary>A terminal in a pill, or a nonterminal in a box.</summary>
    private sealed class SymbolTrack : Track
    {
        private const double Height = 26;
        private const double Padding = 20;

        private readonly Glyph _glyph;

        public SymbolTrack(string text, bool isTerminal, string? link)
        {
            string[] lines = [Glyph.FitOnLine(text)];
            Width = Glyph.Measure(lines).X + Padding;
            Above = Height / 2;
            Below = Height / 2;
            _glyph = new Glyph(isTerminal ? Outline.Pill : Outline.Box, Point.Zero, new Point(Width, Height), lines)
            {
                IsTerminal = isTerminal,
                Link = link,
            };
        }

        protected override void Draw(Drawing drawing, Point entry) =>
            drawing.Glyphs.Add(_glyph with { Centre = entry + new Point(Width / 2, 0) });
    }

    /// <summary>Tracks side by side on one main line.</summary>
    private sealed class SequenceTrack : Track
    {
        private readonly Track[] _parts;

        public SequenceTrack(Track[] parts)
        {
            _parts = parts;
            Width = parts.Sum(part => part.Width + Gap);
            Above = parts.Select(part => part.Above).DefaultIfEmpty().Max();
            Below = parts.Select(part => part.Below).DefaultIfEmpty().Max();
        }

        protected override void Draw(Drawing drawing, Point entry)
        {
            foreach (Track part in _parts)
            {
                double length = part.Width + Gap;
                part.DrawCentred(drawing, entry, length);
                entry += new Point(length, 0);
            }
        }
    }

    /// <summary>Tracks below each other, with the first one on the main line.</summary>
    private sealed class ChoiceTrack : Track
    {
        /// <summary>On each side of the options there is room for a branch with two bends.</summary>
        private const double SideWidth = 2 * Radius;

        private readonly Track[] _options;
        private readonly double _innerWidth;

        /// <summary>For each option, how far its main line is below the main line of the choice.</summary>
        private readonly double[] _drops;

        public ChoiceTrack(Track[] options)
        {
            _options = options;
            _innerWidth = options.Max(option => option.Width);
            _drops = new double[options.Length];
            for (int index = 1; index < options.Length; index++)
            {
                double previousBottom = _drops[index - 1] + options[index - 1].Below;
                _drops[index] = Math.Max(previousBottom + Gap + options[index].Above, 2 * Radius);
            }

            Width = _innerWidth + (2 * SideWidth);
            Above = options[0].Above;
            Below = _drops[^1] + options[^1].Below;
        }

        protected override void Draw(Drawing drawing, Point entry)
        {
            Point exit = entry + new Point(Width, 0);
            foreach ((Track option, double drop) in _options.Zip(_drops))
            {
                option.DrawInLine(drawing, entry + new Point(SideWidth, drop), _innerWidth, indent: 0);
                DrawBranch(drawing, entry, drop, topBend: Radius, bottomBend: Radius);
                DrawBranch(drawing, exit, drop, topBend: -Radius, bottomBend: -Radius);
            }
        }
    }

    /// <summary>A body on the main line, and below it a way back that passes through the separator.</summary>
    private sealed class LoopTrack : Track
    {
        /// <summary>On each side there is room for one bend, and for half as much space again.</summary>
        private const double SideWidth = 1.5 * Radius;

        private readonly Track _body;
        private readonly Track _separator;
        private readonly double _innerWidth;

        /// <summary>How far the way back is below the main line.</summary>
        private readonly double _drop;

        public LoopTrack(Track body, Track separator)
        {
            _body = body;
            _separator = separator;
            _innerWidth = Math.Max(body.Width, separator.Width);
            _drop = Math.Max(body.Below + Gap + separator.Above, 2 * Radius);
            Width = _innerWidth + (2 * SideWidth);
            Above = body.Above;
            Below = _drop + separator.Below;
        }

        protected override void Draw(Drawing drawing, Point entry)
        {
            _body.DrawCentred(drawing, entry, Width);
            _separator.DrawCentred(drawing, entry + new Point(SideWidth, _drop), _innerWidth);
            Point left = entry + new Point(SideWidth, 0);
            Point right = entry + new Point(SideWidth + _innerWidth, 0);
            DrawBranch(drawing, left, _drop, topBend: -Radius, bottomBend: Radius);
            DrawBranch(drawing, right, _drop, topBend: Radius, bottomBend: -Radius);
        }
    }
}

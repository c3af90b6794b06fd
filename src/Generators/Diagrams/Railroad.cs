using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Diagrams;

/// <summary>Railroad diagrams of rules, as their author wrote them.</summary>
internal sealed record Railroad(ParserDefinition Definition, IReadOnlyList<IGrouping<Symbol, Alternative>> Rules)
    : Figure
{
    private const double Radius = 10;
    private const double Gap = 9;
    private const double BoxHeight = 26;

    public override Graph? AsGraph() => null;

    public override Drawing Draw(Limits limits) =>
        Drawing.Stack(Rules.Select(rule => ((string?)Definition[rule.Key].Spelling, Draw(rule))));

    private Drawing Draw(IGrouping<Symbol, Alternative> rule)
    {
        Track track = Choice([.. rule.Select(alternative => Of(alternative.Body))]);
        var drawing = new Drawing(
            new Point(track.Width + 48, Math.Max(track.Up, 8) + Math.Max(track.Down, 8) + 16),
            [],
            []
        );
        (Point start, Point end) = (
            new Point(12, Math.Max(track.Up, 8) + 4),
            new Point(track.Width + 36, Math.Max(track.Up, 8) + 4)
        );
        track.Lay(drawing, start + new Point(12, 0), track.Width);
        foreach ((Point stop, double inward) in new[] { (start, 12.0), (end, -12.0) })
        {
            Line(drawing, stop + new Point(0, -7), stop + new Point(0, 7));
            Line(drawing, stop, stop + new Point(inward, 0));
        }
        return drawing;
    }

    private Track Of(Element element) =>
        element switch
        {
            Element.Reference use => Station(use.Symbol),
            Element.Choice { IsSoft: true } => Of(element.Parts[0]),
            Element.Choice => Choice([.. element.Parts.Select(Of)]),
            Element.Option option => Choice([Sequence([]), Of(option.Body)]),
            Element.Repetition list
                when Loop(Of(list.Body), list.Separator is null ? Sequence([]) : Of(list.Separator)) is var loop =>
                list.AtLeastOne ? loop : Choice([Sequence([]), loop]),
            _ => Sequence([.. element.Parts.Select(Of)]),
        };

    private Track Station(Symbol symbol)
    {
        bool isTerminal = Definition.IsTerminal(symbol);
        string[] label =
        [
            Glyph.Fit(
                Definition[symbol].Literal is { } text && text.Trim() == text ? text : Definition[symbol].Spelling
            ),
        ];
        var size = new Point(Glyph.Measure(label).X + 20, BoxHeight);
        return new Track(size.X, BoxHeight / 2, BoxHeight / 2, (drawing, at) =>
            drawing.Glyphs.Add(
                new Glyph(isTerminal ? Outline.Pill : Outline.Box, at + new Point(size.X / 2, 0), size, label)
                {
                    IsTerminal = isTerminal,
                    Link = isTerminal ? null : $"rule-{symbol.Index}",
                }
            )
        );
    }

    private static Track Sequence(Track[] parts) =>
        parts is [Track only]
            ? only
            : new(
                parts.Sum(part => part.Width + Gap),
                parts.Select(part => part.Up).DefaultIfEmpty().Max(),
                parts.Select(part => part.Down).DefaultIfEmpty().Max(),
                (drawing, at) =>
                {
                    foreach (Track part in parts)
                    {
                        part.Lay(drawing, at, part.Width + Gap);
                        at += new Point(part.Width + Gap, 0);
                    }
                }
            );

    private static Track Choice(Track[] options)
    {
        if (options is [Track only])
        {
            return only;
        }
        (double inner, double[] drops) = (options.Max(option => option.Width), new double[options.Length]);
        for (int at = 1; at < options.Length; at++)
        {
            drops[at] = Math.Max(drops[at - 1] + options[at - 1].Down + Gap + options[at].Up, 2 * Radius);
        }
        return new Track(inner + (4 * Radius), options[0].Up, drops[^1] + options[^1].Down, (drawing, at) =>
        {
            foreach ((Track option, double drop) in options.Zip(drops))
            {
                option.Lay(drawing, at + new Point(2 * Radius, drop), inner, centred: false);
                Branch(drawing, at, Radius, drop, Radius);
                Branch(drawing, at + new Point(inner + (4 * Radius), 0), -Radius, drop, -Radius);
            }
        });
    }

    private static Track Loop(Track body, Track back)
    {
        (double inner, double drop) = (
            Math.Max(body.Width, back.Width),
            Math.Max(body.Down + Gap + back.Up, 2 * Radius)
        );
        return new Track(inner + (3 * Radius), body.Up, drop + back.Down, (drawing, at) =>
        {
            body.Lay(drawing, at, inner + (3 * Radius));
            back.Lay(drawing, at + new Point(1.5 * Radius, drop), inner);
            Branch(drawing, at + new Point(1.5 * Radius, 0), -Radius, drop, Radius);
            Branch(drawing, at + new Point((1.5 * Radius) + inner, 0), Radius, drop, -Radius);
        });
    }

    private static void Line(Drawing drawing, Point from, Point to)
    {
        if (from != to)
        {
            drawing.Strokes.Add(
                new Stroke(
                    from,
                    [
                        [to],
                    ]
                )
            );
        }
    }

    /// <summary>Turns off the line to one side, drops, and turns again to one side.</summary>
    private static void Branch(Drawing drawing, Point from, double first, double drop, double second)
    {
        const double Bend = 0.55;
        (Point top, Point bottom, Point end) = (
            from + new Point(first, Radius),
            from + new Point(first, drop - Radius),
            from + new Point(first + second, drop)
        );
        drawing.Strokes.Add(
            new Stroke(
                from,
                drop == 0
                    ?
                    [
                        [end],
                    ]
                    :
                    [
                        [from + new Point(Bend * first, 0), top - new Point(0, Bend * Radius), top],
                        [bottom],
                        [bottom + new Point(0, Bend * Radius), end - new Point(Bend * second, 0), end],
                    ]
            )
        );
    }

    /// <summary>A piece of a diagram: how far it reaches along its line, above it and below it, and how to draw it from a point.</summary>
    private sealed record Track(double Width, double Up, double Down, Action<Drawing, Point> Draw)
    {
        /// <summary>Draws it in a stretch of line that may be longer.</summary>
        public void Lay(Drawing drawing, Point at, double room, bool centred = true)
        {
            Point start = at + new Point(centred ? (room - Width) / 2 : 0, 0);
            Line(drawing, at, start);
            Draw(drawing, start);
            Line(drawing, start + new Point(Width, 0), at + new Point(room, 0));
        }
    }
}

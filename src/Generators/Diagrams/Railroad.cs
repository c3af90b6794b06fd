using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Diagrams;

/// <summary>Railroad diagrams of rules, with the EBNF that their author wrote.</summary>
internal sealed record Railroad(ParserDefinition Definition, IReadOnlyList<IGrouping<Symbol, Alternative>> Rules)
    : Figure
{
    private const double SideMargin = 12;
    private const double TopMargin = 4;
    private const double BottomMargin = 12;

    /// <summary>The length of the line between a rule's track and the vertical bar at each of its ends.</summary>
    private const double LeadLength = 12;

    private const double EndBarHalfHeight = 7;

    /// <summary>The least room above and below the main line, so that the end bars always fit.</summary>
    private const double MinExtent = 8;

    public override Graph? AsGraph() => null;

    public override Drawing Draw(Limits limits)
    {
        List<Drawing> drawings = [];
        foreach (IGrouping<Symbol, Alternative> rule in Rules)
        {
            drawings.Add(Drawing.OfTitle(Definition[rule.Key].Spelling));
            drawings.Add(DrawRule(rule));
        }

        return Drawing.Stack(drawings);
    }

    private static void DrawEndBar(Drawing drawing, Point centre, double leadOffset)
    {
        var halfHeight = new Point(0, EndBarHalfHeight);
        drawing.Strokes.Add(Stroke.Line(centre - halfHeight, centre + halfHeight));
        drawing.Strokes.Add(Stroke.Line(centre, centre + new Point(leadOffset, 0)));
    }

    private Drawing DrawRule(IEnumerable<Alternative> alternatives)
    {
        var track = Track.Choice([.. alternatives.Select(alternative => TrackOf(alternative.Body))]);
        double above = Math.Max(track.Above, MinExtent);
        double below = Math.Max(track.Below, MinExtent);
        double width = track.Width + (2 * (SideMargin + LeadLength));
        double height = above + below + (TopMargin + BottomMargin);
        var drawing = new Drawing(new Point(width, height), [], []);

        var start = new Point(SideMargin, above + TopMargin);
        var end = new Point(track.Width + (SideMargin + (2 * LeadLength)), start.Y);
        track.DrawCentred(drawing, start + new Point(LeadLength, 0), track.Width);
        DrawEndBar(drawing, start, LeadLength);
        DrawEndBar(drawing, end, -LeadLength);
        return drawing;
    }

    private Track TrackOf(Element element) =>
        element switch
        {
            Element.Reference reference => TrackOf(reference.Symbol),

            // The author wrote only the first option. The others are the soft keywords that can replace it.
            Element.Choice { IsSoft: true } => TrackOf(element.Parts[0]),
            Element.Choice => Track.Choice([.. element.Parts.Select(TrackOf)]),
            Element.Option option => Track.Optional(TrackOf(option.Body)),
            Element.Repetition repetition => TrackOfRepetition(repetition),
            _ => Track.Sequence([.. element.Parts.Select(TrackOf)]),
        };

    private Track TrackOfRepetition(Element.Repetition repetition)
    {
        Track separator = repetition.Separator is null ? Track.Empty : TrackOf(repetition.Separator);
        var loop = Track.Loop(TrackOf(repetition.Body), separator);
        return repetition.AtLeastOne ? loop : Track.Optional(loop);
    }

    private Track TrackOf(Symbol symbol)
    {
        // A literal is shown without its quotes, unless it starts or ends with white space, which would be invisible.
        SymbolInfo info = Definition[symbol];
        string text = info.Literal is not null && info.Literal.Trim() == info.Literal ? info.Literal : info.Spelling;
        return Definition.IsTerminal(symbol)
            ? Track.Terminal(text)
            : Track.Nonterminal(text, link: $"rule-{symbol.Index}");
    }
}

using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports;

/// <summary>
/// A picture as the result of a command. In a text format it is shown as DOT, or as SVG if it is not a graph.
/// </summary>
public sealed class FigureReport : Report
{
    private readonly Figure _figure;
    private readonly Limits _limits;

    internal FigureReport(Figure figure, Limits limits)
    {
        _figure = figure;
        _limits = limits;
    }

    public static FigureReport OfNetwork(ParserDefinition definition, Limits limits)
    {
        var network = new Graph([
            .. TransitionNetwork
                .Of(definition, limits)
                .Select(rule => Graphs.Of(rule.Network).Parts[0] with { Title = rule.Rule }),
        ])
        {
            Title = "A recursive transition network",
        };
        return new FigureReport(network, limits);
    }

    public static FigureReport OfRailroads(ParserDefinition definition, Limits limits) =>
        new(new Railroad(definition, [.. definition.AlternativesByRule()]) { Title = "Railroad diagrams" }, limits);

    public static FigureReport OfLexer(ParserModel model, Limits limits) => new(Graphs.Of(model.Lexer), limits);

    internal override Figure Picture() => _figure;

    internal override IEnumerable<Block> Blocks() =>
        [new Block.Picture(_figure) { Otherwise = new Block.Listing(SourceLines()) { IsVerbatim = true } }];

    internal override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("text", string.Concat(SourceLines().Select(line => line + "\n")));
        json.WriteEndObject();
    }

    /// <summary>This is an iterator so that nothing is drawn unless the format needs these lines.</summary>
    private IEnumerable<string> SourceLines()
    {
        string source = _figure.AsGraph()?.ToDot() ?? _figure.Draw(_limits).ToSvg(_figure.Title, standsAlone: true);
        foreach (string line in source.TrimEnd().Split('\n'))
        {
            yield return line;
        }
    }
}

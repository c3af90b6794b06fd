using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports;

/// <summary>A picture as the result of a command. As text it is its DOT, or where it is no graph its SVG.</summary>
public sealed class FigureReport : Report
{
    private readonly Figure _figure;
    private readonly Limits _limits;

    private FigureReport(Figure figure, Limits limits) => (_figure, _limits) = (figure, limits);

    public static FigureReport OfNetwork(ParserDefinition definition, Limits limits) =>
        new(NetworkOf(definition, limits), limits);

    public static FigureReport OfRailroads(ParserDefinition definition, Limits limits) =>
        new(new Railroad(definition, [.. definition.AlternativesByRule()]) { Title = "Railroad diagrams" }, limits);

    public static FigureReport OfParser(LrModel model, Limits limits) => new(Graphs.Of(model.Table), limits);

    public static FigureReport OfLexer(ParserModel model, Limits limits) => new(Graphs.Of(model.Lexer), limits);

    private static Graph NetworkOf(ParserDefinition definition, Limits limits) =>
        new([
            .. TransitionNetwork
                .Of(definition, limits)
                .Select(rule => Graphs.Of(rule.Network).Parts[0] with { Title = rule.Rule }),
        ])
        {
            Title = "A recursive transition network",
        };

    internal override Figure Picture() => _figure;

    internal override IEnumerable<Block> Blocks() =>
        [new Block.Picture(_figure) { Otherwise = new Block.Listing(Source()) { IsVerbatim = true } }];

    internal override void WriteJson(Utf8JsonWriter json) =>
        json.Object(null, () => json.WriteString("text", string.Concat(Source().Select(line => line + "\n"))));

    private IEnumerable<string> Source()
    {
        foreach (
            string line in (_figure.AsGraph()?.ToDot() ?? _figure.Draw(_limits).ToSvg(_figure.Title, standsAlone: true))
                .TrimEnd()
                .Split('\n')
        )
        {
            yield return line;
        }
    }
}

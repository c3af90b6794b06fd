using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>A CYK table and a tree.</summary>
/// <param name="input">The input.</param>
/// <param name="run">Its table.</param>
/// <param name="options">How to show the tree.</param>
/// <param name="normalForm">The lines of the grammar that they are in, if that is not the one given.</param>
public sealed class CykReport(Location input, CykRun run, TreeOptions options, IEnumerable<string>? normalForm)
    : RunReport(input, run.Errors)
{
    private const int MostRulesShown = 100;

    internal override Figure? Picture() => TreeForms.FigureOf([run.Tree], run.Grammar);

    private protected override IEnumerable<Block> Details()
    {
        string[][] table = [.. run.Table];
        return
        [
            .. normalForm is null || IsOneOfMany ? []
            : run.Grammar.Productions.Length > MostRulesShown
                ?
                [
                    new Block.Paragraph(
                        "The table is of the grammar's Chomsky normal form, which 'parsergen transform cnf' prints."
                    ),
                ]
            : new Block[] { new Block.Heading("In Chomsky normal form"), new Block.Listing(normalForm) },
            .. table.Length == 1
                ? []
                : new Block[]
                {
                    new Block.Table(table[0], [.. table.Skip(1).Select(Cell.Row)])
                    {
                        RightAligned = [0],
                        Divided = [1],
                    },
                },
            .. run.Tree is null ? [] : options.Show(run.Tree, run.Grammar),
        ];
    }

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        TreeForms.WriteProperty(json, run.Tree, run.Grammar);
        json.Array("chart", run.Cells, row =>
            json.Array(null, row, cell => json.Strings(null, cell.Select(symbol => run.Grammar[symbol].Name)))
        );
    }
}

using System.Text.Json;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>A CYK table and a tree.</summary>
/// <param name="input">The input.</param>
/// <param name="run">The table and the tree.</param>
/// <param name="options">How to show the tree.</param>
/// <param name="normalForm">
/// The lines of the grammar in Chomsky normal form; null if the given grammar has that form.
/// </param>
public sealed class CykReport(Location input, CykRun run, TreeOptions options, IEnumerable<string>? normalForm)
    : RunReport(input, run.Errors)
{
    private const int MaxProductionsShown = 100;

    internal override Figure? Picture() => TreeForms.FigureOf([run.Tree], run.Grammar);

    private protected override IEnumerable<Block> Details()
    {
        List<Block> blocks = [.. NormalFormBlocks()];

        // The first row has the headers, and it is the only row if the input is empty.
        string[][] table = [.. run.Table];
        if (table.Length != 1)
        {
            blocks.Add(
                new Block.Table(table[0], [.. table.Skip(1).Select(Cell.Row)]) { RightAligned = [0], Divided = [1] }
            );
        }

        if (run.Tree is not null)
        {
            blocks.AddRange(options.Show(run.Tree, run.Grammar));
        }

        return blocks;
    }

    private protected override void WriteResult(Utf8JsonWriter json)
    {
        TreeForms.WriteProperty(json, run.Tree, run.Grammar);
        json.Array("chart", run.Cells, row =>
            json.Array(null, row, cell => json.Strings(null, cell.Select(symbol => run.Grammar[symbol].Name)))
        );
    }

    private Block[] NormalFormBlocks()
    {
        if (normalForm is null || IsOneOfMany)
        {
            return [];
        }

        if (run.Grammar.Productions.Length > MaxProductionsShown)
        {
            return
            [
                new Block.Paragraph(
                    "The table is of the grammar's Chomsky normal form, which 'parsergen transform cnf' prints."
                ),
            ];
        }

        return [new Block.Heading("In Chomsky normal form"), new Block.Listing(normalForm)];
    }
}

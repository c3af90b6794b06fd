using System.Text.Json;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>The LL(1) matrix.</summary>
internal sealed class LlTables(PredictionTable table)
{
    /// <summary>Up to this many columns, a cell holds whole productions and not their numbers.</summary>
    private const int WidestSpelled = 8;

    private Grammar Grammar => table.Grammar;

    private IEnumerable<Symbol> Rows =>
        Grammar.Nonterminals.Where(nonterminal => !Grammar.ProductionsOf(nonterminal).IsEmpty);

    public IEnumerable<Block> Blocks()
    {
        yield return new Block.Heading("LL(1) table");
        yield return Grammar.TerminalCount <= TablesReport.WidestMatrix
            ? Matrix()
            : new Block.Table(
                ["Nonterminal", "On", "Production"],
                [
                    .. Rows.SelectMany(row =>
                        Filled(row)
                            .Select(cell => new[] { Grammar[row].Spelling, Grammar[cell.Key].Spelling, CellOf(cell) })
                    ),
                ]
            );
        if (table.Conflicts.Any())
        {
            yield return new Block.Paragraph("A marked cell is a conflict. A parser takes its first production.");
        }
    }

    public Block.Table Matrix() =>
        new(
            ["", .. Grammar.Terminals.Select(terminal => Grammar[terminal].Spelling)],
            [
                .. Rows.Select(row =>
                    (Cell[])
                        [
                            Grammar[row].Spelling,
                            .. Grammar.Terminals.Select(terminal =>
                                CellOf(table.Cell(row, terminal)) with
                                {
                                    Key = Cell.KeyOf(row.Index, terminal.Index),
                                }
                            ),
                        ]
                ),
            ]
        )
        {
            Divided = [1],
        };

    public void WriteJson(Utf8JsonWriter json) =>
        json.Map("table", Rows, row =>
            json.Map(Grammar[row].Name, Filled(row), cell =>
                json.Numbers(Grammar[cell.Key].Name, cell.Select(production => production.Number))
            )
        );

    private IEnumerable<IGrouping<Symbol, Production>> Filled(Symbol row) =>
        Grammar
            .ProductionsOf(row)
            .SelectMany(production =>
                Grammar.Members(table.LookaheadsOf(production)).Select(terminal => (terminal, production))
            )
            .GroupBy(cell => cell.terminal, cell => cell.production)
            .OrderBy(cell => (uint)(cell.Key.Index - 1));

    private Cell CellOf(IEnumerable<Production> cell)
    {
        bool spelled = Grammar.TerminalCount <= WidestSpelled && !Grammar.Symbols.Any(symbol => symbol.IsHelper);
        string[] shown = [.. cell.Select(production => spelled ? Grammar.Spell(production) : $"{production.Number}")];
        return new Cell(string.Join(spelled ? " / " : "/", shown), IsMarked: shown.Length > 1);
    }
}

using System.Text.Json;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>Shows the LL(1) table.</summary>
internal sealed class LlTables(PredictionTable table) : MethodTables
{
    /// <summary>Up to this many columns, a cell holds whole productions and not their numbers.</summary>
    private const int MaxColumnsWithProductions = 8;

    public override bool MatrixFitsPage => Grammar.TerminalCount <= MaxMatrixColumns;

    private Grammar Grammar => table.Grammar;

    private IEnumerable<Symbol> Rows =>
        Grammar.Nonterminals.Where(nonterminal => !Grammar.ProductionsOf(nonterminal).IsEmpty);

    public override IEnumerable<Block> Blocks()
    {
        yield return new Block.Heading("LL(1) table");
        yield return MatrixFitsPage ? Matrix() : CellList();
        if (table.Conflicts.Any())
        {
            yield return new Block.Paragraph("A marked cell is a conflict. A parser takes its first production.");
        }
    }

    public override Block.Table Matrix()
    {
        string[] headers = ["", .. Grammar.Terminals.Select(terminal => Grammar[terminal].Spelling)];
        return new Block.Table(headers, [.. Rows.Select(MatrixRow)]) { Divided = [1] };
    }

    public override void WriteJson(Utf8JsonWriter json) => json.Map("table", Rows, row => WriteRow(json, row));

    private void WriteRow(Utf8JsonWriter json, Symbol row) =>
        json.Map(Grammar[row].Name, FilledCells(row), cell =>
            json.Numbers(Grammar[cell.Key].Name, cell.Select(production => production.Number))
        );

    private List<Cell> MatrixRow(Symbol row)
    {
        List<Cell> cells = [Grammar[row].Spelling];
        foreach (Symbol terminal in Grammar.Terminals)
        {
            cells.Add(CellOf(table.Cell(row, terminal)) with { Key = Cell.KeyOf(row.Index, terminal.Index) });
        }

        return cells;
    }

    private Block.Table CellList()
    {
        List<Cell[]> lines = [];
        foreach (Symbol row in Rows)
        {
            foreach (IGrouping<Symbol, Production> cell in FilledCells(row))
            {
                lines.Add([Grammar[row].Spelling, Grammar[cell.Key].Spelling, CellOf(cell)]);
            }
        }

        return new Block.Table(["Nonterminal", "On", "Production"], lines);
    }

    /// <summary>
    /// The productions of a row, by terminal. The end of the input comes last, as it does in the matrix.
    /// </summary>
    private IEnumerable<IGrouping<Symbol, Production>> FilledCells(Symbol row) =>
        Grammar
            .ProductionsOf(row)
            .SelectMany(
                production => Grammar.Members(table.LookaheadsOf(production)),
                (production, terminal) => (Terminal: terminal, Production: production)
            )
            .GroupBy(entry => entry.Terminal, entry => entry.Production)
            .OrderBy(cell => cell.Key == Symbol.End)
            .ThenBy(cell => cell.Key.Index);

    private Cell CellOf(IEnumerable<Production> productions)
    {
        bool inFull =
            Grammar.TerminalCount <= MaxColumnsWithProductions && !Grammar.Symbols.Any(symbol => symbol.IsHelper);
        string[] texts =
        [
            .. productions.Select(production => inFull ? Grammar.Spell(production) : $"{production.Number}"),
        ];
        return new Cell(string.Join(inFull ? " / " : "/", texts), IsMarked: texts.Length > 1);
    }
}

using System.Text.Json;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Generators.Diagrams;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>Shows an LR automaton's item sets, and its ACTION and GOTO tables.</summary>
internal sealed class LrTables(ActionTable table) : MethodTables
{
    private const int MaxCellsOnPage = 30_000;

    private readonly LrItemSets _itemSets = new(table);

    public override bool MatrixFitsPage => (long)table.Rows.Length * Grammar.SymbolCount <= MaxCellsOnPage;

    private Grammar Grammar => table.Grammar;

    public override IEnumerable<Block> Blocks() =>
        _itemSets.Blocks().Concat(ActionsAndGotos(asMatrix: Grammar.SymbolCount <= MaxMatrixColumns));

    public override IEnumerable<Block> PageBlocks() => ActionsAndGotos(asMatrix: MatrixFitsPage);

    public override Figure Picture() => Graphs.Of(table);

    public override IEnumerable<StateDescription> States() => table.Rows.Select(Describe);

    public override Block.Table Matrix()
    {
        Symbol[] nonterminals =
        [
            .. Grammar.Nonterminals.Where(nonterminal => !Grammar.ProductionsOf(nonterminal).IsEmpty),
        ];
        string[] headers =
        [
            "State",
            .. Grammar.Terminals.Concat(nonterminals).Select(symbol => Grammar[symbol].Spelling),
        ];
        return new Block.Table(headers, [.. table.Rows.Select(row => MatrixRow(row, nonterminals))])
        {
            RightAligned = [0],
            Divided = [1, Grammar.TerminalCount + 1],
        };
    }

    public override void WriteJson(Utf8JsonWriter json) =>
        json.Objects("states", table.Rows, row => WriteRow(json, row));

    private static string AnchorOf(StateId state) => $"state-{state}";

    private static Cell LinkTo(StateId state) => new($"{state}") { Link = AnchorOf(state) };

    private static string OutcomeOf(PrecedenceResolution resolution) =>
        resolution.Outcome.ToString().ToLowerInvariant();

    private string LongForm(LrAction action) =>
        action.Kind switch
        {
            LrActionKind.Shift => $"shift {action.Target}",
            LrActionKind.Reduce => $"reduce {action.ProductionIn(Grammar).Number}",
            LrActionKind.Accept => "accept",
            _ => "error",
        };

    private string ShortForm(LrAction action) =>
        action.Kind switch
        {
            LrActionKind.Shift => $"s{action.Target}",
            LrActionKind.Reduce => $"r{action.ProductionIn(Grammar).Number}",
            LrActionKind.Accept => "acc",
            _ => "err",
        };

    private Cell CellOf(ActionRow row, Symbol terminal)
    {
        LrAction[] actions = [.. row.Cell(terminal)];
        bool isConflict =
            actions.Count(action => action.Kind is LrActionKind.Shift or LrActionKind.Reduce or LrActionKind.Accept)
            > 1;
        string mark = row.Resolutions.Any(resolution => resolution.Terminal == terminal) ? "*" : "";
        return new Cell(string.Join('/', actions.Select(ShortForm)) + mark, isConflict);
    }

    private StateDescription Describe(ActionRow row)
    {
        List<string> lines = [.. _itemSets.Lines(row.State), ""];
        if (_itemSets.InFull)
        {
            // The page shows plain shifts as links to the next states.
            foreach (
                IGrouping<Cell, Symbol> cell in TerminalsByCell(row)
                    .Where(cell => cell.Key.IsMarked || cell.Key.Text[0] != 's')
            )
            {
                lines.Add($"{(cell.Key.IsMarked ? "conflict " : "")}{cell.Key.Text} on {Grammar.Spell(cell)}");
            }
        }

        string accessingSymbol = table.Automaton.AccessingSymbol(row.State) is { } symbol
            ? Grammar[symbol].Spelling
            : "";
        return new StateDescription(lines, accessingSymbol, row.State.Targets.ToArray());
    }

    private IEnumerable<Block> ActionsAndGotos(bool asMatrix)
    {
        PrecedenceResolution[] resolutions = [.. table.Rows.SelectMany(row => row.Resolutions)];
        string legend = "sN shifts to state N, rN reduces by production N, and acc accepts.";
        if (table.Conflicts.Any())
        {
            legend += " A marked cell is a conflict; a parser takes its first action.";
        }

        if (resolutions.Length > 0)
        {
            legend += " A * shows that precedence has settled the cell.";
        }

        yield return new Block.Heading("ACTION and GOTO");
        yield return asMatrix ? Matrix() : new Block.Listing(table.Rows.SelectMany(CellList));
        yield return new Block.Paragraph(legend);
        if (resolutions.Length > 0)
        {
            yield return new Block.Heading("Settled by precedence");
            yield return new Block.Table(
                ["State", "On", "Rule", "Takes", "Because"],
                [.. resolutions.Select(ResolutionRow)]
            );
        }
    }

    private Cell[] ResolutionRow(PrecedenceResolution resolution) =>
        [
            $"{resolution.State.Index}",
            Grammar[resolution.Terminal].Spelling,
            $"{resolution.Reduction.Number}",
            OutcomeOf(resolution),
            ReasonFor(resolution),
        ];

    private string ReasonFor(PrecedenceResolution resolution)
    {
        Precedence ofProduction = resolution.Reduction.Precedence!.Value;
        Precedence ofTerminal = Grammar[resolution.Terminal].Precedence!.Value;
        string production = Grammar.Spell(resolution.Reduction);
        string terminal = Grammar[resolution.Terminal].Spelling;
        if (ofProduction.Level == ofTerminal.Level)
        {
            return $"{production} and {terminal} share a {ofTerminal.Directive} level";
        }

        return ofProduction.Level > ofTerminal.Level
            ? $"{production} binds tighter than {terminal}"
            : $"{terminal} binds tighter than {production}";
    }

    private List<Cell> MatrixRow(ActionRow row, Symbol[] nonterminals)
    {
        List<Cell> cells = [LinkTo(row.State.Id)];
        foreach (Symbol terminal in Grammar.Terminals)
        {
            bool shifts = row.Shifts.Contains(terminal.Index) && terminal != Symbol.End;
            string? link = shifts ? AnchorOf(row.State.Goto(terminal)) : null;
            cells.Add(CellOf(row, terminal) with { Key = Cell.KeyOf(row.State.Index, terminal.Index), Link = link });
        }

        foreach (Symbol nonterminal in nonterminals)
        {
            StateId target = row.State.Goto(nonterminal);
            cells.Add(target == StateId.None ? "" : LinkTo(target));
        }

        return cells;
    }

    private IEnumerable<string> CellList(ActionRow row)
    {
        yield return $"State {row.State.Index}";
        foreach (IGrouping<Cell, Symbol> cell in TerminalsByCell(row))
        {
            string actions = cell.Key.IsMarked ? $"[{cell.Key.Text}]" : cell.Key.Text;
            yield return $"  {actions} on {Grammar.Spell(cell)}";
        }

        foreach (Symbol nonterminal in NonterminalsWithGoto(row.State))
        {
            yield return $"  go to {row.State.Goto(nonterminal)} on {Grammar[nonterminal].Spelling}";
        }
    }

    private void WriteRow(Utf8JsonWriter json, ActionRow row)
    {
        _itemSets.WriteJson(json, row.State);
        json.Map("actions", TerminalsWithAction(row), terminal =>
            json.Strings(Grammar[terminal].Name, row.Cell(terminal).Select(LongForm))
        );
        json.Map("goto", NonterminalsWithGoto(row.State), nonterminal =>
            json.WriteNumber(Grammar[nonterminal].Name, row.State.Goto(nonterminal).Index)
        );
        json.Objects("settled", row.Resolutions, resolution =>
        {
            json.WriteString("token", Grammar[resolution.Terminal].Name);
            json.WriteNumber("rule", resolution.Reduction.Number);
            json.WriteString("takes", OutcomeOf(resolution));
        });
    }

    private IEnumerable<IGrouping<Cell, Symbol>> TerminalsByCell(ActionRow row) =>
        TerminalsWithAction(row).GroupBy(terminal => CellOf(row, terminal));

    private IEnumerable<Symbol> TerminalsWithAction(ActionRow row)
    {
        LrAction[] actions = row.Chosen();
        return Grammar.Terminals.Where(terminal => actions[terminal.Index].Kind != LrActionKind.None);
    }

    private IEnumerable<Symbol> NonterminalsWithGoto(LrState state) =>
        state.Symbols[state.FirstGoto(Grammar)..].ToArray().Select(index => new Symbol(index));
}

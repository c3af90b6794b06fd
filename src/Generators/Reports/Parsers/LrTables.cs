using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>An LR automaton's item sets, and its ACTION and GOTO tables.</summary>
internal sealed class LrTables(ActionTable table)
{
    /// <summary>
    /// In a larger automaton, closures and lookaheads would run to gigabytes, so only kernels are shown.
    /// </summary>
    private const int MostStatesInFull = 1500;

    private Grammar Grammar => table.Grammar;

    private LrAutomaton Automaton => table.Automaton;

    private bool InFull => table.Rows.Length <= MostStatesInFull;

    public IEnumerable<Block> Blocks()
    {
        yield return new Block.Heading($"{Automaton.Method.Title} item sets");
        yield return new Block.Paragraph(
            InFull ? "Kernel items come first; + marks those that the closure adds." : "Only kernel items are shown."
        );
        yield return new Block.Listing(Automaton.States.SelectMany(ItemSet));
        foreach (Block block in Cells(Grammar.SymbolCount <= TablesReport.WidestMatrix))
        {
            yield return block;
        }
    }

    /// <summary>A state's items, and then what it reduces on and its conflicts.</summary>
    public IEnumerable<string> Describe(ActionRow row) =>
        ItemSet(row.State)
            .SkipWhile(line => !line.StartsWith(' '))
            .Select(line => line[2..])
            .Append("")
            .Concat(
                InFull
                    ? Filled(row)
                        .GroupBy(terminal => CellOf(row, terminal))
                        .Where(cell => cell.Key.IsMarked || cell.Key.Text[0] != 's')
                        .Select(cell =>
                            $"{(cell.Key.IsMarked ? "conflict " : "")}{cell.Key.Text} on {Grammar.Spell(cell)}"
                        )
                    : []
            );

    public IEnumerable<Block> Cells(bool asMatrix)
    {
        yield return new Block.Heading("ACTION and GOTO");
        yield return asMatrix ? Matrix() : new Block.Listing(table.Rows.SelectMany(CellList));
        yield return new Block.Paragraph(
            "sN shifts to state N, rN reduces by production N, and acc accepts."
                + (table.Conflicts.Any() ? " A marked cell is a conflict; a parser takes its first action." : "")
                + (
                    table.Rows.Any(row => row.Settlements.Count > 0)
                        ? " A * shows that precedence has settled the cell."
                        : ""
                )
        );
        if (table.Rows.Any(row => row.Settlements.Count > 0))
        {
            yield return new Block.Heading("Settled by precedence");
            yield return new Block.Table(
                ["State", "On", "Rule", "Takes", "Because"],
                [
                    .. table
                        .Rows.SelectMany(row => row.Settlements)
                        .Select(settled =>
                            new Cell[]
                            {
                                $"{settled.State.Index}",
                                Grammar[settled.Terminal].Spelling,
                                $"{settled.Reduction.Number}",
                                Outcome(settled),
                                Why(settled),
                            }
                        ),
                ]
            );
        }
    }

    public void WriteJson(Utf8JsonWriter json) => json.Objects("states", table.Rows, row =>
        {
            json.Objects("items", ItemsOf(row.State).Index(), entry =>
            {
                json.WriteString("item", Automaton.Items.Spell(entry.Item.Item));
                json.WriteNumber("rule", Automaton.Items.ProductionOf(entry.Item.Item)?.Number ?? 0);
                json.WriteNumber("dot", Automaton.Items.DotOf(entry.Item.Item));
                json.WriteBoolean("kernel", entry.Index < row.State.Kernel.Length);
                if (entry.Item.Lookaheads is { } lookaheads)
                {
                    json.Strings("lookaheads", Grammar.Members(lookaheads).Select(terminal => Grammar[terminal].Name));
                }
            });
            json.Map("actions", Filled(row), terminal =>
                json.Strings(Grammar[terminal].Name, row.Cell(terminal).Select(LongForm))
            );
            json.Map("goto", Gotos(row.State), nonterminal =>
                json.WriteNumber(Grammar[nonterminal].Name, row.State.Goto(nonterminal))
            );
            json.Objects("settled", row.Settlements, settled =>
            {
                json.WriteString("token", Grammar[settled.Terminal].Name);
                json.WriteNumber("rule", settled.Reduction.Number);
                json.WriteString("takes", Outcome(settled));
            });
        });

    private static Cell Linked(int state) => new($"{state}") { Link = $"state-{state}" };

    private static string Outcome(Settlement settled) => settled.Outcome.ToString().ToLowerInvariant();

    private static string LongForm(LrAction action) =>
        action.Kind switch
        {
            LrActionKind.Shift => $"shift {action.Target}",
            LrActionKind.Reduce => $"reduce {action.Target + 1}",
            LrActionKind.Accept => "accept",
            _ => "error",
        };

    private static Cell CellOf(ActionRow row, Symbol terminal)
    {
        string[] actions =
        [
            .. row.Cell(terminal)
                .Select(LongForm)
                .Select(text => text.Split(' ') is [string verb, string number] ? verb[0] + number : text[..3]),
        ];
        bool settled = row.Settlements.Any(settlement => settlement.Terminal == terminal);
        return new Cell(
            string.Join('/', actions) + (settled ? "*" : ""),
            IsMarked: actions.Count(action => action != "err") > 1
        );
    }

    private IEnumerable<(int Item, BitSet? Lookaheads)> ItemsOf(LrState state) =>
        InFull ? Automaton.ItemsOf(state) : state.Kernel.Select(item => (item, (BitSet?)null));

    private IEnumerable<string> ItemSet(LrState state)
    {
        (string Text, BitSet? Lookaheads)[] items =
        [
            .. ItemsOf(state)
                .Select(
                    (item, at) =>
                        (
                            $"{(at < state.Kernel.Length ? ' ' : '+')} {Automaton.Items.Spell(item.Item)}",
                            item.Lookaheads
                        )
                ),
        ];
        int width = Math.Min(items.Max(item => Columns.WidthOf(item.Text)), 60);
        return
        [
            .. state.Index == 0 ? [] : new[] { "" },
            $"State {state.Index}{(table.Reachable.Contains(state.Index) ? "" : " (cut off by precedence)")}",
            .. items.Select(item =>
                item.Lookaheads is null
                    ? $"  {item.Text}"
                    : $"  {Columns.PadRight(item.Text, width)}  "
                        + $"{StepLog.SetOf(Grammar.Members(item.Lookaheads).Select(terminal => Grammar[terminal].Spelling))}"
            ),
        ];
    }

    public Block.Table Matrix()
    {
        Symbol[] nonterminals =
        [
            .. Grammar.Nonterminals.Where(nonterminal => !Grammar.ProductionsOf(nonterminal).IsEmpty),
        ];
        return new Block.Table(
            ["State", .. Grammar.Terminals.Concat(nonterminals).Select(symbol => Grammar[symbol].Spelling)],
            [
                .. table.Rows.Select(row =>
                    (Cell[])
                        [
                            Linked(row.State.Index),
                            .. Grammar.Terminals.Select(terminal =>
                                CellOf(row, terminal) with
                                {
                                    Key = Cell.KeyOf(row.State.Index, terminal.Index),
                                    Link =
                                        row.Shifts.Contains(terminal.Index) && terminal != Symbol.End
                                            ? Linked(row.State.Goto(terminal)).Link
                                            : null,
                                }
                            ),
                            .. nonterminals.Select(nonterminal =>
                                row.State.Goto(nonterminal) is >= 0 and int target ? Linked(target) : ""
                            ),
                        ]
                ),
            ]
        )
        {
            RightAligned = [0],
            Divided = [1, Grammar.TerminalCount + 1],
        };
    }

    private IEnumerable<string> CellList(ActionRow row) =>
        [
            $"State {row.State.Index}",
            .. Filled(row)
                .GroupBy(terminal => CellOf(row, terminal))
                .Select(cell =>
                    $"  {(cell.Key.IsMarked ? $"[{cell.Key.Text}]" : cell.Key.Text)} on {Grammar.Spell(cell)}"
                ),
            .. Gotos(row.State)
                .Select(nonterminal => $"  go to {row.State.Goto(nonterminal)} on {Grammar[nonterminal].Spelling}"),
        ];

    private IEnumerable<Symbol> Filled(ActionRow row)
    {
        LrAction[] chosen = row.Chosen();
        return Grammar.Terminals.Where(terminal => chosen[terminal.Index].Kind != LrActionKind.None);
    }

    private IEnumerable<Symbol> Gotos(LrState state) =>
        state.Symbols[state.FirstGoto(Grammar)..].ToArray().Select(symbol => new Symbol(symbol));

    private string Why(Settlement settled)
    {
        (Precedence rule, Precedence token) = (
            settled.Reduction.Precedence!.Value,
            Grammar[settled.Terminal].Precedence!.Value
        );
        (string production, string terminal) = (Grammar.Spell(settled.Reduction), Grammar[settled.Terminal].Spelling);
        return rule.Level == token.Level ? $"{production} and {terminal} share a {token.Directive} level"
            : rule.Level > token.Level ? $"{production} binds tighter than {terminal}"
            : $"{terminal} binds tighter than {production}";
    }
}

using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>
/// The action table, and the lookaheads of its default reductions. See <see cref="TerminalSetCode"/>.
/// </summary>
internal sealed record PackedActions(PackedTable Cells, int[] DefaultSets, int[] Sets);

/// <summary>The kernel items of all states. See <see cref="KernelCode"/>.</summary>
internal sealed record PackedKernels(int[] Starts, int[] Items);

/// <summary>Packs the parts of an LR table.</summary>
internal static class LrPacker
{
    public static PackedActions PackActions(ActionTable table)
    {
        int setLength = TerminalSetCode.LengthFor(table.Grammar.TerminalCount);
        var cells = new RowDisplacement();
        var distinctSets = new SequenceInterner();
        List<int> defaultSets = [];
        foreach (ActionRow row in table.Rows)
        {
            int[] defaultLookaheads = new int[setLength];
            AddRow(table.Grammar, row, cells, defaultLookaheads);
            defaultSets.Add(distinctSets.Intern(defaultLookaheads) * setLength);
        }

        List<int> sets = [];
        for (int set = 0; set < distinctSets.Count; set++)
        {
            sets.AddRange(distinctSets[set]);
        }

        return new PackedActions(cells.Pack(), [.. defaultSets], [.. sets]);
    }

    /// <summary>The goto table, with a row for each nonterminal and a column for each state.</summary>
    public static PackedTable PackGotos(LrAutomaton automaton)
    {
        var cells = new RowDisplacement();
        foreach (GotoColumn gotos in GotoColumn.AllOf(automaton))
        {
            foreach ((StateId state, StateId target) in gotos.Exceptions)
            {
                cells.AddCell(state.Index, target.Index);
            }

            cells.EndRow(gotos.Default.Index);
        }

        return cells.Pack();
    }

    public static PackedKernels PackKernels(ActionTable table)
    {
        ItemSpace items = table.Automaton.Items;
        var shortestWords = new ShortestWords(table.Grammar);
        List<int> starts = [0];
        List<int> kernels = [];
        foreach (ActionRow row in table.Rows)
        {
            foreach (LrItem item in ItemsForRepair(items, row.State, shortestWords))
            {
                KernelCode.Append(kernels, new KernelItem(items.ProductionOf(item)!.Index, items.DotOf(item)));
            }

            starts.Add(kernels.Count);
        }

        return new PackedKernels([.. starts], [.. kernels]);
    }

    /// <summary>
    /// Adds the actions of one state to the table. It puts the lookaheads of the default in a set instead.
    /// </summary>
    private static void AddRow(Grammar grammar, ActionRow row, RowDisplacement cells, int[] defaultLookaheads)
    {
        LrAction[] actions = row.Chosen();
        LrAction defaultAction = row.DefaultOf(actions);
        for (int terminal = 0; terminal < actions.Length; terminal++)
        {
            LrAction action = actions[terminal];
            if (action.Kind == LrActionKind.None)
            {
                continue;
            }

            if (action == defaultAction)
            {
                TerminalSetCode.Add(defaultLookaheads, terminal);
            }
            else
            {
                cells.AddCell(terminal, Encode(action, grammar));
            }
        }

        cells.EndRow(Encode(defaultAction, grammar));
    }

    private static int Encode(LrAction action, Grammar grammar) =>
        action.Kind switch
        {
            LrActionKind.Shift => LrActionCode.Shift(action.Target.Index),
            LrActionKind.Reduce => LrActionCode.Reduce(action.ProductionIn(grammar).Index),
            LrActionKind.Accept => LrActionCode.Accept,
            _ => LrActionCode.Error,
        };

    /// <summary>
    /// The kernel items that repair may complete. Completing two items with the same head and dot gives the same stack,
    /// so only the one that needs the fewest tokens is kept.
    /// </summary>
    private static IEnumerable<LrItem> ItemsForRepair(ItemSpace items, LrState state, ShortestWords shortestWords) =>
        state
            .Kernel.Where(item => items.ProductionOf(item) is not null)
            .OrderBy(item => shortestWords.LengthOf(items.Rest(item)))
            .DistinctBy(item => (items.ProductionOf(item)!.Head, items.DotOf(item)));
}

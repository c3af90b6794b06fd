using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Parsers;

/// <summary>Shows the items of an LR automaton's states.</summary>
internal sealed class LrItemSets(ActionTable table)
{
    /// <summary>
    /// In a larger automaton, closures and lookaheads would take gigabytes, so only kernels are shown.
    /// </summary>
    private const int MaxStatesInFull = 1500;

    /// <summary>The lookaheads line up in a column, unless an item is wider than this.</summary>
    private const int MaxItemWidth = 60;

    /// <summary>Whether closures and lookaheads are shown.</summary>
    public bool InFull => table.Rows.Length <= MaxStatesInFull;

    private Grammar Grammar => table.Grammar;

    private LrAutomaton Automaton => table.Automaton;

    public IEnumerable<Block> Blocks()
    {
        yield return new Block.Heading($"{Automaton.Method.Title} item sets");
        yield return new Block.Paragraph(
            InFull ? "Kernel items come first; + marks those that the closure adds." : "Only kernel items are shown."
        );
        yield return new Block.Listing(Listing());
    }

    /// <summary>A line for each item of a state, with its lookaheads.</summary>
    public IEnumerable<string> Lines(LrState state)
    {
        ShownItem[] items = [.. ItemsOf(state)];
        string[] texts = Array.ConvertAll(items, item =>
            $"{(item.IsKernel ? ' ' : '+')} {Automaton.Items.Spell(item.Item)}"
        );
        int width = Math.Min(texts.Max(text => Columns.WidthOf(text)), MaxItemWidth);
        foreach ((ShownItem item, string text) in items.Zip(texts))
        {
            if (item.Lookaheads is null)
            {
                yield return text;
                continue;
            }

            IEnumerable<string> lookaheads = Grammar
                .Members(item.Lookaheads)
                .Select(terminal => Grammar[terminal].Spelling);
            yield return $"{Columns.PadRight(text, width)}  {StepText.FormatSet(lookaheads)}";
        }
    }

    public void WriteJson(Utf8JsonWriter json, LrState state) =>
        json.Objects("items", ItemsOf(state), item => WriteItem(json, item));

    private void WriteItem(Utf8JsonWriter json, ShownItem item)
    {
        // The production of the augmented start rule has the number 0.
        json.WriteString("item", Automaton.Items.Spell(item.Item));
        json.WriteNumber("rule", Automaton.Items.ProductionOf(item.Item)?.Number ?? 0);
        json.WriteNumber("dot", Automaton.Items.DotOf(item.Item));
        json.WriteBoolean("kernel", item.IsKernel);
        if (item.Lookaheads is { } lookaheads)
        {
            json.Strings("lookaheads", Grammar.Members(lookaheads).Select(terminal => Grammar[terminal].Name));
        }
    }

    private IEnumerable<string> Listing()
    {
        foreach (LrState state in Automaton.States)
        {
            if (state.Index > 0)
            {
                yield return "";
            }

            string remark = table.Reachable.Contains(state.Index) ? "" : " (cut off by precedence)";
            yield return $"State {state.Index}{remark}";
            foreach (string line in Lines(state))
            {
                yield return $"  {line}";
            }
        }
    }

    private IEnumerable<ShownItem> ItemsOf(LrState state)
    {
        if (!InFull)
        {
            return state.Kernel.Select(item => new ShownItem(item, IsKernel: true, Lookaheads: null));
        }

        return Automaton
            .ItemsOf(state)
            .Select((entry, index) => new ShownItem(entry.Item, index < state.Kernel.Length, entry.Lookaheads));
    }

    private sealed record ShownItem(LrItem Item, bool IsKernel, BitSet? Lookaheads);
}

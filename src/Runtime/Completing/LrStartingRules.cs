using System.Collections.Concurrent;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Completing;

/// <summary>
/// The rules that can begin in an LR state are those of its closure. The tables do not have all the items of a state,
/// so the LR(0) construction is done again, for the states that are on the stack.
/// </summary>
internal sealed class LrStartingRules(LrDriver driver) : StartingRules(driver)
{
    private readonly ProductionTable _productions = driver.Productions;
    private readonly ILookup<int, int> _productionsOfRule = Enumerable
        .Range(0, driver.Productions.Count)
        .ToLookup(production => driver.Productions.Heads[production]);
    private readonly ConcurrentDictionary<int, ItemSet> _itemSets = [];

    protected override IEnumerable<int> PredictedAt(ParserStepKind kind, int argument, ParseStack stack)
    {
        Stack<ParseStack> unknown = [];
        for (ParseStack? rest = stack; rest is not null && !_itemSets.ContainsKey(rest.Top); rest = rest.Below)
        {
            unknown.Push(rest);
        }

        while (unknown.TryPop(out ParseStack? prefix))
        {
            _itemSets.GetOrAdd(prefix.Top, _ => ItemSetOnTop(prefix));
        }

        return _itemSets[stack.Top].Predicted;
    }

    /// <summary>The items of the top state of a stack, if those of the state below it are known.</summary>
    private ItemSet ItemSetOnTop(ParseStack stack)
    {
        // The start state of an entry has the entry's own number.
        if (stack.Below is null)
        {
            return Close([], [driver.Entries[stack.Top]]);
        }

        // A state that only accepts has no items in the table.
        if (driver.KernelOf(stack.Top) is not [KernelItem known, ..])
        {
            return Close([], []);
        }

        int symbol = _productions.BodyOf(known.Production)[known.Dot - 1];
        List<KernelItem> kernel =
        [
            .. _itemSets[stack.Below.Top]
                .Items.Where(item => SymbolAfterDot(item) == symbol)
                .Select(item => item with { Dot = item.Dot + 1 }),
        ];
        return Close(kernel, [.. kernel.Select(SymbolAfterDot)]);
    }

    private ItemSet Close(List<KernelItem> items, int[] nextSymbols)
    {
        HashSet<int> predicted = [];
        var pending = new Stack<int>(nextSymbols);
        while (pending.TryPop(out int symbol))
        {
            if (driver.Symbols.IsTerminal(symbol) || !predicted.Add(symbol))
            {
                continue;
            }

            foreach (int production in _productionsOfRule[symbol])
            {
                var item = new KernelItem(production, Dot: 0);
                items.Add(item);
                pending.Push(SymbolAfterDot(item));
            }
        }

        return new ItemSet(items, predicted);
    }

    /// <summary>The symbol after an item's dot, or <see cref="SymbolCode.NoToken"/> if the item is complete.</summary>
    private int SymbolAfterDot(KernelItem item) =>
        _productions.BodyOf(item.Production)[item.Dot..] is [int symbol, ..] ? symbol : SymbolCode.NoToken;

    /// <summary>The items of a state, and the nonterminals that come after a dot in them.</summary>
    private sealed record ItemSet(List<KernelItem> Items, HashSet<int> Predicted);
}

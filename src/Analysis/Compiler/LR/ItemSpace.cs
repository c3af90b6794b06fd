using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// Numbers the LR(0) items of the augmented grammar. An item is an integer, and moving its dot adds one.
/// Each entry S adds the production S' -> S $, whose items come first.
/// </summary>
public sealed class ItemSpace
{
    private const int EntryItems = 2;

    private readonly int[] _firstItem;
    private readonly int[] _next;
    private readonly int[] _production;

    internal ItemSpace(Grammar grammar)
    {
        Grammar = grammar;
        List<int> next = [.. grammar.Entries.SelectMany(entry => new[] { entry.Index, Symbol.End.Index })];
        List<int> owner = [.. next.Select(_ => -1)];
        _firstItem = new int[grammar.AllProductions.Length];
        foreach (Production production in grammar.Productions)
        {
            _firstItem[production.Index] = next.Count;
            foreach (Symbol symbol in production.Body)
            {
                next.Add(symbol.Index);
                owner.Add(production.Index);
            }

            next.Add(-1);
            owner.Add(production.Index);
        }

        (_next, _production) = ([.. next], [.. owner]);
    }

    public Grammar Grammar { get; }

    public int Count => _next.Length;

    public static int EntryItem(int entry) => entry * EntryItems;

    public int FirstItem(Production production) => _firstItem[production.Index];

    /// <summary>The index of the symbol after the dot, or -1 if the item is complete.</summary>
    public int Next(int item) => _next[item];

    /// <summary>The item's production, or null for that of an entry.</summary>
    public Production? ProductionOf(int item) =>
        _production[item] < 0 ? null : Grammar.AllProductions[_production[item]];

    public int DotOf(int item) => _production[item] < 0 ? item % EntryItems : item - _firstItem[_production[item]];

    public ImmutableArray<Symbol> BodyOf(int item) =>
        ProductionOf(item)?.Body ?? [Grammar.Entries[item / EntryItems], Symbol.End];

    /// <summary>The symbols from the dot on.</summary>
    public ReadOnlySpan<Symbol> Rest(int item) => BodyOf(item).AsSpan()[DotOf(item)..];

    /// <summary>The item as textbooks write it: <c>E -> E • + T</c>.</summary>
    public string Spell(int item)
    {
        List<string> body = [.. BodyOf(item).Select(symbol => Grammar[symbol].Spelling)];
        body.Insert(DotOf(item), "•");
        string head = ProductionOf(item) is { } production
            ? Grammar[production.Head].Spelling
            : Grammar.Primed(Grammar.Entries[item / EntryItems]);
        return $"{head} -> {string.Join(' ', body)}";
    }

    /// <summary>The kernel, followed by the items that it predicts in the order in which they are found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Closure(ReadOnlySpan<int> kernel)
    {
        List<int> items = [.. kernel];
        var predicted = new BitSet(Grammar.SymbolCount);
        for (int at = 0; at < items.Count; at++)
        {
            int symbol = _next[items[at]];
            if (symbol >= Grammar.TerminalCount && predicted.Add(symbol))
            {
                foreach (Production production in Grammar.ProductionsOf(new Symbol(symbol)))
                {
                    items.Add(_firstItem[production.Index]);
                }
            }
        }

        return items;
    }
}

using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>Numbers the LR(0) items of the augmented grammar, and tells what each number stands for.</summary>
/// <remarks>
/// <para>
/// The items of a production have consecutive indices, so moving the dot to the right adds one. Each entry S adds the
/// production <c>S' -> S $</c>, whose items come first. That production has no <see cref="Production"/> object. It also
/// has no complete item, because a parser accepts instead of shifting <c>$</c>.
/// </para>
/// <para>The grammar <c>S -> a b</c> has these items:</para>
/// <code>
/// 0  S' -> • S $     2  S -> • a b
/// 1  S' -> S • $     3  S -> a • b
///                    4  S -> a b •
/// </code>
/// </remarks>
public sealed class ItemSpace
{
    /// <summary>Stands in for the index of the symbol after the dot, when the dot is at the end.</summary>
    internal const int NoSymbol = -1;

    /// <summary>Stands in for the index of a production, for the items of an entry.</summary>
    private const int EntryProduction = -1;

    private const int ItemsPerEntry = 2;

    /// <summary>For each production, the index of the item that has the dot at the start.</summary>
    private readonly int[] _firstItems;

    /// <summary>For each item, the index of the symbol after the dot.</summary>
    private readonly int[] _nextSymbols;

    /// <summary>For each item, the index of its production.</summary>
    private readonly int[] _productions;

    internal ItemSpace(Grammar grammar)
    {
        Grammar = grammar;
        List<int> nextSymbols = [];
        List<int> productions = [];
        foreach (Symbol entry in grammar.Entries)
        {
            AddItem(EntryProduction, entry.Index);
            AddItem(EntryProduction, Symbol.End.Index);
        }

        _firstItems = new int[grammar.AllProductions.Length];
        foreach (Production production in grammar.Productions)
        {
            _firstItems[production.Index] = nextSymbols.Count;
            foreach (Symbol symbol in production.Body)
            {
                AddItem(production.Index, symbol.Index);
            }

            AddItem(production.Index, NoSymbol);
        }

        _nextSymbols = [.. nextSymbols];
        _productions = [.. productions];

        void AddItem(int production, int nextSymbol)
        {
            productions.Add(production);
            nextSymbols.Add(nextSymbol);
        }
    }

    public Grammar Grammar { get; }

    public int Count => _nextSymbols.Length;

    /// <summary>
    /// For the index of each item, the index of the symbol after its dot, or <see cref="NoSymbol"/>. This is the form of
    /// <see cref="SymbolAfterDot"/> that the loops over all items use.
    /// </summary>
    internal ReadOnlySpan<int> NextSymbols => _nextSymbols;

    /// <summary>Returns the item <c>S' -> • S $</c> of the entry at an index of the grammar's entries.</summary>
    internal static LrItem EntryItem(int entry) => new(entry * ItemsPerEntry);

    /// <summary>Returns the item of a production that has the dot at the start.</summary>
    public LrItem FirstItem(Production production) => ItemAt(production, dot: 0);

    /// <summary>Returns the item of a production that has the dot at the end.</summary>
    public LrItem CompleteItem(Production production) => ItemAt(production, production.Body.Length);

    /// <summary>Returns the item of a production that has a given number of symbols before the dot.</summary>
    public LrItem ItemAt(Production production, int dot) => new(_firstItems[production.Index] + dot);

    /// <summary>Returns the symbol after the dot, or null if the dot is at the end.</summary>
    public Symbol? SymbolAfterDot(LrItem item) =>
        _nextSymbols[item.Index] == NoSymbol ? null : new Symbol(_nextSymbols[item.Index]);

    /// <summary>Returns the symbol before the dot. The dot must not be at the start.</summary>
    public Symbol SymbolBeforeDot(LrItem item) => new(_nextSymbols[item.MoveDotLeft().Index]);

    /// <summary>Returns the production of an item, or null if the item belongs to an entry.</summary>
    public Production? ProductionOf(LrItem item) =>
        _productions[item.Index] == EntryProduction ? null : Grammar.AllProductions[_productions[item.Index]];

    /// <summary>Returns the number of symbols before the dot.</summary>
    public int DotOf(LrItem item) =>
        _productions[item.Index] == EntryProduction
            ? item.Index % ItemsPerEntry
            : item.Index - _firstItems[_productions[item.Index]];

    /// <summary>Returns the symbols on both sides of the dot.</summary>
    public ImmutableArray<Symbol> BodyOf(LrItem item) => ProductionOf(item)?.Body ?? [EntryOf(item), Symbol.End];

    /// <summary>Returns the symbols after the dot.</summary>
    public ReadOnlySpan<Symbol> Rest(LrItem item) => BodyOf(item).AsSpan()[DotOf(item)..];

    /// <summary>Formats an item as textbooks write it: <c>E -> E • + T</c>.</summary>
    public string Spell(LrItem item)
    {
        List<string> body = [.. BodyOf(item).Select(symbol => Grammar[symbol].Spelling)];
        body.Insert(DotOf(item), "•");
        string head = ProductionOf(item) is { } production
            ? Grammar[production.Head].Spelling
            : Grammar.Primed(EntryOf(item));
        return $"{head} -> {string.Join(' ', body)}";
    }

    /// <summary>
    /// Returns the LR(0) closure of a kernel: the kernel itself, and then the items that it predicts, breadth first.
    /// Both hold the indices of items, because this is the innermost loop of table construction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal List<int> Closure(ReadOnlySpan<int> kernel)
    {
        List<int> items = [.. kernel];
        var predicted = new BitSet(Grammar.SymbolCount);
        for (int index = 0; index < items.Count; index++)
        {
            int symbol = _nextSymbols[items[index]];
            bool isNonterminal = symbol >= Grammar.TerminalCount;
            if (isNonterminal && predicted.Add(symbol))
            {
                foreach (Production production in Grammar.ProductionsOf(new Symbol(symbol)))
                {
                    items.Add(_firstItems[production.Index]);
                }
            }
        }

        return items;
    }

    private Symbol EntryOf(LrItem entryItem) => Grammar.Entries[entryItem.Index / ItemsPerEntry];
}

using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Creates the lists of symbols of one search. Equal lists are one object (hash consing), so they compare in constant
/// time. The empty list is null.
/// </summary>
internal sealed class SymbolLists(ItemGraph graph, SearchBudget budget)
{
    private readonly Dictionary<(Symbol Head, SymbolList? Tail), SymbolList> _lists = [];

    /// <summary>Returns the list of some symbols followed by another list.</summary>
    public SymbolList? Prepend(ReadOnlySpan<Symbol> symbols, SymbolList? tail)
    {
        budget.Spend(symbols.Length);
        SymbolList? list = tail;
        for (int position = symbols.Length - 1; position >= 0; position--)
        {
            list = Intern(symbols[position], list);
        }

        return list;
    }

    /// <summary>Returns a list followed by some symbols. This takes time in proportion to the whole result.</summary>
    public SymbolList? Append(SymbolList? list, ReadOnlySpan<Symbol> symbols)
    {
        if (symbols.IsEmpty)
        {
            return list;
        }

        var front = new Symbol[list?.Count ?? 0];
        SymbolList? rest = list;
        for (int position = 0; rest is not null; position++)
        {
            front[position] = rest.Head;
            rest = rest.Tail;
        }

        return Prepend(front, Prepend(symbols, tail: null));
    }

    private SymbolList Intern(Symbol head, SymbolList? tail)
    {
        if (!_lists.TryGetValue((head, tail), out SymbolList? list))
        {
            list = Create(head, tail);
            _lists[(head, tail)] = list;
        }

        return list;
    }

    private SymbolList Create(Symbol head, SymbolList? tail)
    {
        bool headIsNullable = graph.Sets.IsNullable(head);
        BitSet first = graph.Sets.First(head);
        budget.Spend(SearchBudget.NodeCost + (headIsNullable ? first.Words.Length : 0));
        if (headIsNullable && tail is not null)
        {
            first = first.Clone();
            first.UnionWith(tail.First);
        }

        bool isNullable = headIsNullable && (tail is null || tail.IsNullable);
        int wordLength = Math.Min(graph.Words.LengthOf(head) + (tail?.WordLength ?? 0), ShortestWords.None);
        return new SymbolList(head, tail, first, isNullable, wordLength);
    }
}

/// <summary>An immutable linked list of one or more symbols. Only <see cref="SymbolLists"/> creates these.</summary>
internal sealed class SymbolList(Symbol head, SymbolList? tail, BitSet first, bool isNullable, int wordLength)
{
    public Symbol Head { get; } = head;

    /// <summary>The symbols after the head, or null if there are none.</summary>
    public SymbolList? Tail { get; } = tail;

    /// <summary>The FIRST set of the whole list.</summary>
    public BitSet First { get; } = first;

    /// <summary>Whether the whole list can derive the empty word.</summary>
    public bool IsNullable { get; } = isNullable;

    /// <summary>The length of the shortest word that the list derives.</summary>
    public int WordLength { get; } = wordLength;

    /// <summary>The number of symbols in the list.</summary>
    public int Count { get; } = 1 + (tail?.Count ?? 0);
}

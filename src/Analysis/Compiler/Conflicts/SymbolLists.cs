using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>Immutable lists of symbols, each of which exists once, so that equal lists are the same object.</summary>
internal sealed class SymbolLists(ItemGraph graph, SearchBudget budget)
{
    private readonly Dictionary<(Symbol, Link?), Link> _links = [];

    public Link? Prepend(ReadOnlySpan<Symbol> symbols, Link? tail)
    {
        budget.Spend(symbols.Length);
        for (int at = symbols.Length - 1; at >= 0; at--)
        {
            tail = _links.TryGetValue((symbols[at], tail), out Link? known)
                ? known
                : _links[(symbols[at], tail)] = Make(symbols[at], tail);
        }

        return tail;
    }

    public Link? Append(Link? list, ReadOnlySpan<Symbol> symbols)
    {
        if (symbols.IsEmpty)
        {
            return list;
        }

        var front = new Symbol[list?.Count ?? 0];
        for (int at = 0; list is not null; list = list.Tail)
        {
            front[at++] = list.Head;
        }

        return Prepend(front, Prepend(symbols, null));
    }

    private Link Make(Symbol head, Link? tail)
    {
        bool nullable = graph.Sets.IsNullable(head);
        BitSet first = graph.Sets.First(head);
        budget.Spend(SearchBudget.NodeCost + (nullable ? first.Words.Length : 0));
        if (nullable && tail is not null)
        {
            (first = first.Clone()).UnionWith(tail.First);
        }

        int length = Math.Min(graph.Words.LengthOf(head) + (tail?.Length ?? 0), ShortestWords.None);
        return new Link(head, tail, first, nullable && tail?.IsNullable != false, length);
    }

    /// <summary>A list of one symbol or more; null is the empty list.</summary>
    internal sealed class Link(Symbol head, Link? tail, BitSet first, bool isNullable, int length)
    {
        public Symbol Head { get; } = head;

        public Link? Tail { get; } = tail;

        public BitSet First { get; } = first;

        public bool IsNullable { get; } = isNullable;

        /// <summary>That of its shortest word.</summary>
        public int Length { get; } = length;

        public int Count { get; } = 1 + (tail?.Count ?? 0);
    }
}

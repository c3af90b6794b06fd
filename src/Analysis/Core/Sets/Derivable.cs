using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Finds the symbols that derive a word of some kind, in time linear in the size of the grammar.</summary>
public static class Derivable
{
    /// <summary>The symbols that derive the empty word.</summary>
    public static BitSet Nullable(Grammar grammar) => DerivingWordsOver(grammar, new BitSet(grammar.SymbolCount));

    /// <summary>The symbols that derive a word of terminals. The terminals themselves are among them.</summary>
    public static BitSet Productive(Grammar grammar)
    {
        var terminals = new BitSet(grammar.SymbolCount, Enumerable.Range(0, grammar.TerminalCount));
        return DerivingWordsOver(grammar, terminals);
    }

    /// <summary>The symbols that derive a word of one terminal or more.</summary>
    internal static BitSet NonEmpty(Grammar grammar)
    {
        BitSet productive = Productive(grammar);
        var usedBy = new Digraph(grammar.SymbolCount);
        foreach (Production production in grammar.Productions)
        {
            if (!production.Body.All(symbol => productive.Contains(symbol.Index)))
            {
                continue;
            }

            foreach (Symbol symbol in production.Body)
            {
                usedBy.Add(symbol.Index, production.Head.Index);
            }
        }

        return usedBy.Reachable(Enumerable.Range(0, grammar.TerminalCount));
    }

    /// <summary>
    /// Adds to a set each nonterminal that derives a word over that set, and returns the set. A production counts the
    /// symbols of its body that are not in the set. When that count reaches zero, its head is added.
    /// </summary>
    private static BitSet DerivingWordsOver(Grammar grammar, BitSet known)
    {
        int[] unknownCounts = new int[grammar.AllProductions.Length];
        var productionsUsing = new Digraph(grammar.SymbolCount);
        var ready = new Stack<Production>();
        foreach (Production production in grammar.Productions)
        {
            foreach (Symbol symbol in production.Body)
            {
                if (!known.Contains(symbol.Index))
                {
                    unknownCounts[production.Index]++;
                    productionsUsing.Add(symbol.Index, production.Index);
                }
            }

            if (unknownCounts[production.Index] == 0)
            {
                ready.Push(production);
            }
        }

        while (ready.TryPop(out Production? production))
        {
            if (!known.Add(production.Head.Index))
            {
                continue;
            }

            foreach (int user in productionsUsing[production.Head.Index])
            {
                unknownCounts[user]--;
                if (unknownCounts[user] == 0)
                {
                    ready.Push(grammar.AllProductions[user]);
                }
            }
        }

        return known;
    }
}

using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Which symbols derive a word over a given set of symbols, in time linear in the grammar.</summary>
public static class Derivable
{
    /// <summary>The symbols that derive the empty word.</summary>
    public static BitSet Nullable(Grammar grammar) => Over(grammar, new BitSet(grammar.SymbolCount));

    /// <summary>The symbols that derive a word of terminals.</summary>
    public static BitSet Productive(Grammar grammar) =>
        Over(grammar, new BitSet(grammar.SymbolCount, Enumerable.Range(0, grammar.TerminalCount)));

    /// <summary>The symbols that derive a word of terminals other than the empty one.</summary>
    public static BitSet NonEmpty(Grammar grammar)
    {
        BitSet productive = Productive(grammar);
        var users = new Digraph(grammar.SymbolCount);
        foreach (
            Production production in grammar.Productions.Where(production =>
                production.Body.All(symbol => productive.Contains(symbol.Index))
            )
        )
        {
            foreach (Symbol symbol in production.Body)
            {
                users.Add(symbol.Index, production.Head.Index);
            }
        }

        return users.Reachable(Enumerable.Range(0, grammar.TerminalCount));
    }

    private static BitSet Over(Grammar grammar, BitSet known)
    {
        int[] missing = new int[grammar.AllProductions.Length];
        var uses = new Digraph(grammar.SymbolCount);
        var ready = new Stack<Production>();
        foreach (Production production in grammar.Productions)
        {
            foreach (Symbol symbol in production.Body)
            {
                if (!known.Contains(symbol.Index))
                {
                    missing[production.Index]++;
                    uses.Add(symbol.Index, production.Index);
                }
            }

            if (missing[production.Index] == 0)
            {
                ready.Push(production);
            }
        }

        while (ready.TryPop(out Production? production))
        {
            foreach (int user in known.Add(production.Head.Index) ? uses[production.Head.Index] : [])
            {
                if (--missing[user] == 0)
                {
                    ready.Push(grammar.AllProductions[user]);
                }
            }
        }

        return known;
    }
}

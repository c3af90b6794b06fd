using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Relations from a nonterminal to symbols of its bodies.</summary>
public static class Relations
{
    /// <summary>A to X, for each A -> α X β.</summary>
    public static Digraph Uses(Grammar grammar) => Build(grammar, production => (0, production.Body.Length));

    /// <summary>A to X, where α is nullable.</summary>
    public static Digraph BeginsWith(Grammar grammar, BitSet nullable) =>
        Build(grammar, production => Beginnings(production, nullable));

    /// <summary>A to X, where β is nullable.</summary>
    public static Digraph EndsWith(Grammar grammar, BitSet nullable) =>
        Build(grammar, production => (Alone(production, nullable).First, production.Body.Length));

    /// <summary>A to X, where α and β are both nullable.</summary>
    public static Digraph DerivesAlone(Grammar grammar, BitSet nullable) =>
        Build(grammar, production => Alone(production, nullable));

    /// <summary>The range of a body's positions that have only nullable symbols before them.</summary>
    public static (int First, int End) Beginnings(Production production, BitSet nullable) =>
        (
            0,
            Math.Min(
                production.Body.TakeWhile(symbol => nullable.Contains(symbol.Index)).Count() + 1,
                production.Body.Length
            )
        );

    /// <summary>The range of a body's positions that have only nullable symbols on both sides.</summary>
    public static (int First, int End) Alone(Production production, BitSet nullable)
    {
        int first = production.Body.Length - 1;
        while (first > 0 && nullable.Contains(production.Body[first].Index))
        {
            first--;
        }

        return (Math.Max(first, 0), Beginnings(production, nullable).End);
    }

    private static Digraph Build(Grammar grammar, Func<Production, (int First, int End)> positions)
    {
        var relation = new Digraph(grammar.SymbolCount);
        foreach (Production production in grammar.Productions)
        {
            for ((int at, int end) = positions(production); at < end; at++)
            {
                relation.Add(production.Head.Index, production.Body[at].Index);
            }
        }

        return relation;
    }
}

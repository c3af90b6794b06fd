using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Relations between a nonterminal A and the symbols X of its productions A -> α X β.</summary>
internal static class Relations
{
    /// <summary>Relates A to every such X.</summary>
    public static Digraph Uses(Grammar grammar) =>
        FromRanges(grammar, production => new BodyRange(0, production.Body.Length));

    /// <summary>Relates A to X where α is nullable.</summary>
    public static Digraph BeginsWith(Grammar grammar, BitSet nullable) =>
        FromRanges(grammar, production => BodyRange.AfterNullablePrefix(production, nullable));

    /// <summary>Relates A to X where β is nullable.</summary>
    public static Digraph EndsWith(Grammar grammar, BitSet nullable) =>
        FromRanges(grammar, production => BodyRange.BeforeNullableSuffix(production, nullable));

    /// <summary>Relates A to each X in the given range of the body.</summary>
    public static Digraph FromRanges(Grammar grammar, Func<Production, BodyRange> rangeOf)
    {
        var relation = new Digraph(grammar.SymbolCount);
        foreach (Production production in grammar.Productions)
        {
            BodyRange range = rangeOf(production);
            for (int position = range.First; position < range.End; position++)
            {
                relation.Add(production.Head.Index, production.Body[position].Index);
            }
        }

        return relation;
    }
}

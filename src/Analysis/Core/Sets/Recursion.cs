using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>A group of nonterminals that are recursive through one another.</summary>
/// <param name="Members">The nonterminals, in the order of their indices.</param>
/// <param name="Witness">A shortest derivation that leads from the first member back to itself.</param>
public sealed record Recursion(ImmutableArray<Symbol> Members, ImmutableArray<DerivationStep> Witness)
{
    /// <summary>The groups of left-recursive nonterminals: those with A ⇒+ A α.</summary>
    public static ImmutableArray<Recursion> Left(Grammar grammar, BitSet nullable) =>
        Find(grammar, production => BodyRange.AfterNullablePrefix(production, nullable));

    /// <summary>The groups of cyclic nonterminals: those with A ⇒+ A.</summary>
    public static ImmutableArray<Recursion> Cycles(Grammar grammar, BitSet nullable) =>
        Find(grammar, production => BodyRange.BetweenNullables(production, nullable));

    /// <summary>Finds the recursions that pass only through the given range of each body.</summary>
    private static ImmutableArray<Recursion> Find(Grammar grammar, Func<Production, BodyRange> rangeOf)
    {
        Digraph relation = Relations.FromRanges(grammar, rangeOf);
        List<Recursion> recursions = [];
        foreach (int[] component in relation.CyclicComponents().OrderBy(component => component.Min()))
        {
            int first = component.Min();
            List<int> cycle = relation.ShortestPath(first, node => node == first)!;
            ImmutableArray<Symbol> members = [.. component.Order().Select(index => new Symbol(index))];
            ImmutableArray<DerivationStep> witness = [.. cycle.Zip(cycle.Skip(1), StepAlongEdge)];
            recursions.Add(new Recursion(members, witness));
        }

        return [.. recursions];

        DerivationStep StepAlongEdge(int from, int to) =>
            StepsFrom(new Symbol(from), grammar, rangeOf).First(step => step.Symbol.Index == to);
    }

    private static IEnumerable<DerivationStep> StepsFrom(
        Symbol head,
        Grammar grammar,
        Func<Production, BodyRange> rangeOf
    )
    {
        foreach (Production production in grammar.ProductionsOf(head))
        {
            BodyRange range = rangeOf(production);
            for (int position = range.First; position < range.End; position++)
            {
                yield return new DerivationStep(production, position);
            }
        }
    }
}

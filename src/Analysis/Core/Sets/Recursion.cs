using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>A production, and the position in its body at which a derivation goes on.</summary>
public readonly record struct DerivationStep(Production Production, int Position)
{
    public Symbol Symbol => Production.Body[Position];
}

/// <summary>Nonterminals that lead to one another, with a shortest way from the first of them back to itself.</summary>
public sealed record Recursion(ImmutableArray<Symbol> Members, ImmutableArray<DerivationStep> Witness)
{
    /// <summary>The groups of nonterminals with A ⇒+ A α.</summary>
    public static ImmutableArray<Recursion> Left(Grammar grammar, BitSet nullable) =>
        Find(grammar, Relations.BeginsWith(grammar, nullable), production =>
            Relations.Beginnings(production, nullable)
        );

    /// <summary>The groups of nonterminals with A ⇒+ A.</summary>
    public static ImmutableArray<Recursion> Cycles(Grammar grammar, BitSet nullable) =>
        Find(grammar, Relations.DerivesAlone(grammar, nullable), production => Relations.Alone(production, nullable));

    private static ImmutableArray<Recursion> Find(
        Grammar grammar,
        Digraph relation,
        Func<Production, (int First, int End)> positions
    )
    {
        return [.. relation.CyclicComponents().OrderBy(component => component.Min()).Select(Describe)];

        Recursion Describe(int[] component)
        {
            int first = component.Min();
            List<int> path = relation.ShortestPath(first, node => node == first)!;
            return new([.. component.Order().Select(index => new Symbol(index))], [.. path.Zip(path.Skip(1), Step)]);
        }

        DerivationStep Step(int from, int to) =>
            grammar
                .ProductionsOf(new Symbol(from))
                .SelectMany(production =>
                    Enumerable
                        .Range(0, positions(production).End)
                        .Skip(positions(production).First)
                        .Select(position => new DerivationStep(production, position))
                )
                .First(step => step.Symbol.Index == to);
    }
}

using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>
/// A derivation A ⇒+ α A β among the useful productions, in which α or β, or both, can be a word that is not empty.
/// </summary>
public sealed record Embedding(Symbol Nonterminal, ImmutableArray<DerivationStep> Steps)
{
    private const int OnLeft = 1;
    private const int OnRight = 2;

    public IEnumerable<Symbol> Before => Steps.SelectMany(step => step.Production.Body.Take(step.Position));

    public IEnumerable<Symbol> After =>
        Steps.Reverse().SelectMany(step => step.Production.Body.Skip(step.Position + 1));

    /// <summary>One with both sides, which makes the grammar self-embedding.</summary>
    public static Embedding? OnBothSides(Grammar reduced) => Find(reduced, sides => sides == (OnLeft | OnRight));

    /// <summary>One with either side, which makes the language infinite.</summary>
    public static Embedding? OnAnySide(Grammar reduced) => Find(reduced, sides => sides != 0);

    private static Embedding? Find(Grammar grammar, Func<int, bool> enough)
    {
        BitSet solid = Derivable.NonEmpty(grammar);
        foreach (int[] component in Relations.Uses(grammar).CyclicComponents().OrderBy(members => members.Min()))
        {
            HashSet<int> members = [.. component];
            ILookup<Symbol, (DerivationStep Step, int Sides)> edges = component
                .Order()
                .SelectMany(member => grammar.ProductionsOf(new Symbol(member)))
                .SelectMany(production => EdgesOf(production, solid))
                .Where(edge => members.Contains(edge.Step.Symbol.Index))
                .ToLookup(edge => edge.Step.Production.Head);
            var first = new Symbol(component.Min());
            HashSet<(Symbol, int)> seen = [];
            var waiting = new Queue<(Symbol At, int Sides, ImmutableStack<DerivationStep> Path)>([(first, 0, [])]);
            while (waiting.TryDequeue(out (Symbol At, int Sides, ImmutableStack<DerivationStep> Path) next))
            {
                if (next.At == first && enough(next.Sides))
                {
                    return new Embedding(first, [.. next.Path.Reverse()]);
                }

                foreach (
                    (DerivationStep step, int sides) in edges[next.At]
                        .Where(edge => seen.Add((edge.Step.Symbol, edge.Sides | next.Sides)))
                )
                {
                    waiting.Enqueue((step.Symbol, sides | next.Sides, next.Path.Push(step)));
                }
            }
        }

        return null;
    }

    private static IEnumerable<(DerivationStep Step, int Sides)> EdgesOf(Production production, BitSet solid)
    {
        bool[] filled = [.. production.Body.Select(symbol => solid.Contains(symbol.Index))];
        (int first, int last) = (Array.IndexOf(filled, true), Array.LastIndexOf(filled, true));
        return filled.Select(
            (_, at) =>
                (
                    new DerivationStep(production, at),
                    (first >= 0 && first < at ? OnLeft : 0) | (last > at ? OnRight : 0)
                )
        );
    }
}

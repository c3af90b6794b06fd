using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>A derivation A ⇒+ α A β in which α, β or both derive a word that is not empty.</summary>
/// <param name="Nonterminal">The nonterminal A.</param>
/// <param name="Steps">The steps from the outer A to the inner A.</param>
public sealed record Embedding(Symbol Nonterminal, ImmutableArray<DerivationStep> Steps)
{
    /// <summary>The sides of the inner nonterminal on which a word that is not empty can be derived.</summary>
    [Flags]
    private enum Sides
    {
        None = 0,
        Left = 1,
        Right = 2,
        Both = Left | Right,
    }

    /// <summary>The symbols of α.</summary>
    public IEnumerable<Symbol> Before => Steps.SelectMany(step => step.Production.Body.Take(step.Position));

    /// <summary>The symbols of β.</summary>
    public IEnumerable<Symbol> After =>
        Steps.Reverse().SelectMany(step => step.Production.Body.Skip(step.Position + 1));

    /// <summary>Finds an embedding with a word on both sides. Null if the grammar is not self-embedding.</summary>
    /// <param name="reduced">A grammar with no useless production.</param>
    public static Embedding? OnBothSides(Grammar reduced) => Find(reduced, sides => sides == Sides.Both);

    /// <summary>Finds an embedding with a word on at least one side. Null if the language is finite.</summary>
    /// <param name="reduced">A grammar with no useless production.</param>
    public static Embedding? OnAnySide(Grammar reduced) => Find(reduced, sides => sides != Sides.None);

    private static Embedding? Find(Grammar grammar, Func<Sides, bool> isEnough)
    {
        BitSet nonEmpty = Derivable.NonEmpty(grammar);
        foreach (int[] component in Relations.Uses(grammar).CyclicComponents().OrderBy(members => members.Min()))
        {
            // A cycle can pass through every edge of its component, so one nonterminal is enough to search from.
            var root = new Symbol(component.Min());
            Embedding? embedding = FindCycle(root, EdgesWithin(component, grammar, nonEmpty), isEnough);
            if (embedding is not null)
            {
                return embedding;
            }
        }

        return null;
    }

    /// <summary>Searches breadth first over pairs of a nonterminal and the sides that have a word so far.</summary>
    private static Embedding? FindCycle(Symbol root, ILookup<Symbol, Edge> edges, Func<Sides, bool> isEnough)
    {
        HashSet<(Symbol, Sides)> seen = [];
        var pending = new Queue<Path>([new Path(root, Sides.None, [])]);
        while (pending.TryDequeue(out Path? path))
        {
            if (path.End == root && isEnough(path.Sides))
            {
                return new Embedding(root, [.. path.Steps.Reverse()]);
            }

            foreach (Edge edge in edges[path.End])
            {
                Sides sides = path.Sides | edge.Sides;
                if (seen.Add((edge.Step.Symbol, sides)))
                {
                    pending.Enqueue(new Path(edge.Step.Symbol, sides, path.Steps.Push(edge.Step)));
                }
            }
        }

        return null;
    }

    /// <summary>The steps that stay within a component, by the nonterminal that they rewrite.</summary>
    private static ILookup<Symbol, Edge> EdgesWithin(int[] component, Grammar grammar, BitSet nonEmpty)
    {
        HashSet<int> members = [.. component];
        return component
            .Order()
            .SelectMany(member => grammar.ProductionsOf(new Symbol(member)))
            .SelectMany(production => EdgesOf(production, nonEmpty))
            .Where(edge => members.Contains(edge.Step.Symbol.Index))
            .ToLookup(edge => edge.Step.Production.Head);
    }

    private static IEnumerable<Edge> EdgesOf(Production production, BitSet nonEmpty)
    {
        bool[] hasWord = [.. production.Body.Select(symbol => nonEmpty.Contains(symbol.Index))];
        int firstWord = Array.IndexOf(hasWord, true);
        int lastWord = Array.LastIndexOf(hasWord, true);
        for (int position = 0; position < hasWord.Length; position++)
        {
            Sides left = firstWord >= 0 && firstWord < position ? Sides.Left : Sides.None;
            Sides right = lastWord > position ? Sides.Right : Sides.None;
            yield return new Edge(new DerivationStep(production, position), left | right);
        }
    }

    private sealed record Edge(DerivationStep Step, Sides Sides);

    /// <summary>A derivation from the root. Its last step is on top of the stack.</summary>
    private sealed record Path(Symbol End, Sides Sides, ImmutableStack<DerivationStep> Steps);
}

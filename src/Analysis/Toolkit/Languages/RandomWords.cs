using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Derives words of a context-free grammar at random. The words are not uniformly distributed. Each derivation draws a
/// length to aim at, and then chooses among the productions that keep it within that length.
/// </summary>
/// <remarks>
/// The slack of a derivation is the number of terminals by which it may still exceed its shortest word.
/// </remarks>
public sealed class RandomWords(PhraseGrammar source, int seed)
{
    /// <summary>
    /// A derivation that has taken this many steps for each terminal of its slack is probably in a cycle. It is then
    /// finished in the shortest way.
    /// </summary>
    private const int MaxStepsPerTerminal = 50;

    private readonly Grammar _grammar = Usefulness.Of(source.ToGrammar()).Reduced;
    private readonly Random _random = new(seed);

    private ShortestWords Shortest => field ??= new ShortestWords(_grammar);

    /// <summary>Draws words, which may repeat. There are none if every word is longer than the maximum.</summary>
    public IEnumerable<ImmutableArray<string>> Draw(int count, int maxLength)
    {
        int maxSlack = maxLength - Shortest.LengthOf(_grammar.Start);
        if (maxSlack < 0)
        {
            return [];
        }

        return Enumerable.Range(0, count).Select(_ => Derive(_random.Next(maxSlack + 1)));
    }

    private ImmutableArray<string> Derive(int slack)
    {
        var form = new LinkedList<Symbol>([_grammar.Start]);
        List<LinkedListNode<Symbol>> nonterminals = [form.First!];
        long stepsLeft = MaxStepsPerTerminal * (slack + 1L);
        while (nonterminals.Count > 0)
        {
            // The nonterminals are rewritten in random order, so that the slack is not all spent on the left.
            LinkedListNode<Symbol> node = RemoveAtRandom(nonterminals);
            bool shouldContinue = nonterminals.Count == 0 && slack > 0;
            Production production =
                stepsLeft > 0 ? Choose(node.Value, slack, shouldContinue) : Shortest.ProductionOf(node.Value);
            slack -= CostOf(production);
            stepsLeft--;
            foreach (Symbol symbol in production.Body)
            {
                LinkedListNode<Symbol> child = form.AddBefore(node, symbol);
                if (!_grammar.IsTerminal(symbol))
                {
                    nonterminals.Add(child);
                }
            }

            form.Remove(node);
        }

        return [.. form.Select(terminal => _grammar[terminal].Text)];
    }

    private LinkedListNode<Symbol> RemoveAtRandom(List<LinkedListNode<Symbol>> nodes)
    {
        int index = _random.Next(nodes.Count);
        LinkedListNode<Symbol> node = nodes[index];
        nodes[index] = nodes[^1];
        nodes.RemoveAt(nodes.Count - 1);
        return node;
    }

    /// <summary>How much longer the shortest word of a production is than the shortest word of its head.</summary>
    private int CostOf(Production production) =>
        Shortest.LengthOf(production.Body.AsSpan()) - Shortest.LengthOf(production.Head);

    /// <summary>
    /// Chooses a production whose cost is within the slack. If the derivation should continue, it prefers a production
    /// that has a nonterminal.
    /// </summary>
    private Production Choose(Symbol head, int slack, bool shouldContinue)
    {
        Production[] candidates = [.. _grammar.ProductionsOf(head).Where(production => CostOf(production) <= slack)];
        if (shouldContinue && candidates.Any(HasNonterminal))
        {
            candidates = [.. candidates.Where(HasNonterminal)];
        }

        return candidates[_random.Next(candidates.Length)];
    }

    private bool HasNonterminal(Production production) => !production.Body.All(_grammar.IsTerminal);
}

using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Words of a context-free grammar, derived at random. Each aims at a length drawn evenly from those allowed.
/// </summary>
public sealed class RandomWords(PhraseGrammar source, int seed)
{
    /// <summary>
    /// A derivation that has taken this many steps for each terminal is going round, and is finished the shortest way.
    /// </summary>
    private const int Patience = 50;
    private readonly Grammar _grammar = Usefulness.Of(source.ToGrammar()).Reduced;
    private readonly Random _random = new(seed);

    private ShortestWords Shortest => field ??= new ShortestWords(_grammar);

    /// <summary>They may repeat. There are none if no word is so short.</summary>
    public IEnumerable<ImmutableArray<string>> Draw(int count, int longest)
    {
        int least = Shortest.LengthOf(_grammar.Start);
        return Enumerable.Range(0, least > longest ? 0 : count).Select(_ => Derive(_random.Next(longest - least + 1)));
    }

    // Nonterminals are taken in random order, so that the slack is not all spent on the left.
    private ImmutableArray<string> Derive(int slack)
    {
        var form = new LinkedList<Symbol>([_grammar.Start]);
        List<LinkedListNode<Symbol>> open = [form.First!];
        for (long steps = Patience * (slack + 1L); open.Count > 0; steps--)
        {
            int at = _random.Next(open.Count);
            (LinkedListNode<Symbol> node, open[at]) = (open[at], open[^1]);
            open.RemoveAt(open.Count - 1);
            Production production =
                steps > 0
                    ? Choose(node.Value, slack, mustGoOn: open.Count == 0 && slack > 0)
                    : Shortest.ProductionOf(node.Value);
            slack -= CostOf(production);
            open.AddRange(
                production
                    .Body.Select(symbol => form.AddBefore(node, symbol))
                    .Where(child => !_grammar.IsTerminal(child.Value))
            );
            form.Remove(node);
        }

        return [.. form.Select(terminal => _grammar[terminal].Text)];
    }

    private int CostOf(Production production) =>
        Shortest.LengthOf(production.Body.AsSpan()) - Shortest.LengthOf(production.Head);

    private Production Choose(Symbol head, int slack, bool mustGoOn)
    {
        Production[] fitting = [.. _grammar.ProductionsOf(head).Where(production => CostOf(production) <= slack)];
        Production[] chosen =
            mustGoOn && Array.FindAll(fitting, production => !production.Body.All(_grammar.IsTerminal)) is [_, ..] going
                ? going
                : fitting;
        return chosen[_random.Next(chosen.Length)];
    }
}

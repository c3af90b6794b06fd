using System.Numerics;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>The algorithm of Cocke, Younger and Kasami, on bit sets. Any number of threads may share one.</summary>
public sealed class CykParser
{
    private readonly ContextFreeGrammar _grammar;

    /// <summary>For each symbol, the productions whose body starts with it.</summary>
    private readonly CnfProduction[][] _productionsByFirst;

    /// <summary>Makes a parser.</summary>
    /// <param name="grammar">A grammar in Chomsky normal form, as <c>parsergen transform G cnf</c> gives.</param>
    /// <exception cref="ArgumentException">It is not in that form. The message names a rule that is not.</exception>
    public CykParser(ContextFreeGrammar grammar)
    {
        RequireChomskyNormalForm(grammar);
        _grammar = grammar;
        ILookup<int, CnfProduction> byFirst = grammar
            .Productions.Where(production => production.Body is not [])
            .ToLookup(
                production => production.Body[0],
                production => new CnfProduction(production.Head, production.Body[^1])
            );
        _productionsByFirst = [.. grammar.Names.Select((_, symbol) => byFirst[symbol].ToArray())];
    }

    /// <summary>Fills in the table of a sentence, in cubic time.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CykChart Parse(IEnumerable<string> words, CancellationToken cancellation = default) =>
        Parse(_grammar.TerminalsOf(words), _ => cancellation.ThrowIfCancellationRequested());

    /// <param name="words">The terminals. An unknown word is <see cref="SymbolCode.NoToken"/>.</param>
    /// <param name="onWork">Is told the work done so far, before each row. It may throw to stop the parse.</param>
    internal CykChart Parse(int[] words, Action<long> onWork)
    {
        var chart = new CykChart(_grammar, words);
        long work = 0;
        for (int length = 1; length <= words.Length; length++)
        {
            onWork(work);
            chart.AddRow();
            for (int start = 0; start + length <= words.Length; start++)
            {
                Span<ulong> cell = chart.Cell(start, length);
                if (length == 1 && words[start] >= SymbolCode.FirstToken)
                {
                    foreach (CnfProduction production in _productionsByFirst[words[start]])
                    {
                        chart.Add(cell, production.Head);
                    }
                }

                for (int split = 1; split < length; split++)
                {
                    work += Combine(chart, chart.Cell(start, split), chart.Cell(start + split, length - split), cell);
                }
            }
        }

        return chart;
    }

    private static void RequireChomskyNormalForm(ContextFreeGrammar grammar)
    {
        bool isStartInBody = grammar.Productions.Any(production => production.Body.Contains(grammar.StartSymbol));
        for (int production = 0; production < grammar.Productions.Length; production++)
        {
            (int head, int[] body) = grammar.Productions[production];
            bool isAllowed = body switch
            {
                [] => head == grammar.StartSymbol && !isStartInBody,
                [int only] => grammar.IsTerminal(only),
                [int first, int second] => !grammar.IsTerminal(first) && !grammar.IsTerminal(second),
                _ => false,
            };
            if (!isAllowed)
            {
                string message = $"The rule {grammar.Rules[production]} is not in Chomsky normal form.";
                throw new ArgumentException(message, nameof(grammar));
            }
        }
    }

    /// <summary>
    /// Adds to a cell each A with a production A -> B C, where B is in one set and C is in the other.
    /// </summary>
    /// <returns>The number of elements and productions that it has tested.</returns>
    private int Combine(CykChart chart, ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right, Span<ulong> cell)
    {
        int work = left.Length;
        for (int element = 0; element < left.Length; element++)
        {
            // Each round clears the lowest bit that is set.
            for (ulong bits = left[element]; bits != 0; bits &= bits - 1)
            {
                int bit = (element << CykChart.ElementShift) + BitOperations.TrailingZeroCount(bits);
                CnfProduction[] productions = _productionsByFirst[_grammar.TerminalCount + bit];
                work += productions.Length;
                foreach (CnfProduction production in productions)
                {
                    if (chart.Has(right, production.Last))
                    {
                        chart.Add(cell, production.Head);
                    }
                }
            }
        }

        return work;
    }

    /// <summary>The head of a production, and the last symbol of its body.</summary>
    private readonly record struct CnfProduction(int Head, int Last);
}

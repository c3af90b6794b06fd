using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>Parses by any context-free grammar, and finds every tree. Any number of threads may share one.</summary>
/// <param name="grammar">The grammar. It may be ambiguous, cyclic or left-recursive, and have empty rules.</param>
public sealed class EarleyParser(ContextFreeGrammar grammar)
{
    private const int FilterEverySet = int.MaxValue;

    internal RuleTrie Trie { get; } = new(grammar);

    /// <summary>Parses a sentence, in at most cubic time.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public ParseForest Parse(IEnumerable<string> words, CancellationToken cancellation = default) =>
        Parse(Trie.Grammar.TerminalsOf(words), _ => cancellation.ThrowIfCancellationRequested());

    /// <param name="words">The terminals. An unknown word is <see cref="SymbolCode.NoToken"/>.</param>
    /// <param name="onGrowth">Is told the size of the chart after each set. It may throw to stop the parse.</param>
    internal ParseForest Parse(int[] words, Action<long> onGrowth)
    {
        EarleyChart chart = new EarleyChart(Trie, onGrowth).Run(words, FilterEverySet);
        if (chart.Root == EarleyChart.NoNode)
        {
            // A filtered set cannot tell what else could have come, so the run is repeated with its last set whole.
            int lastPosition = chart.SetStarts.Count - 1;
            chart = new EarleyChart(Trie, onGrowth).Run(words, filteredUpTo: lastPosition);
        }

        return new ParseForest(Trie.Grammar, chart);
    }
}

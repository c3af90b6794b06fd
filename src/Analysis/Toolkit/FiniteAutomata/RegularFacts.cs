using System.Numerics;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The facts of a regular language that <c>parsergen analyze</c> reports.</summary>
public sealed class RegularFacts
{
    /// <param name="automaton">An automaton of the language.</param>
    /// <param name="pumped">A word of the language to split by the pumping lemma. Null if none is asked for.</param>
    /// <param name="limits">
    /// If the minimal DFA passes these limits, the facts that need it are left null. If a word is to be split, the
    /// exception is passed on instead.
    /// </param>
    public RegularFacts(Automaton automaton, ImmutableArray<string>? pumped, Limits limits)
    {
        Shortest = automaton.ShortestWord();
        Loop = automaton.FindLoop(limits);
        Pumped = pumped;
        try
        {
            Automaton minimal = automaton.MinimalWithoutSink(limits);
            PumpingLength = minimal.StateCount;
            WordCount = Loop is null ? DecisionProcedures.CountWords(minimal) : null;
            Split = pumped is { } word ? DecisionProcedures.SplitAtFirstLoop(minimal, word) : null;
        }
        catch (LimitReachedException) when (pumped is null)
        {
            PumpingLength = null;
        }
    }

    /// <summary>A shortest word. Null if the language is empty.</summary>
    public ImmutableArray<string>? Shortest { get; }

    /// <summary>A word that can be pumped. Null if the language is finite.</summary>
    public Pump? Loop { get; }

    /// <summary>The number of words. Null if the language is infinite, or if a limit was reached.</summary>
    public BigInteger? WordCount { get; }

    /// <summary>
    /// The number of states of the minimal DFA without its sink. Every word that is at least this long can be pumped.
    /// Null if a limit was reached.
    /// </summary>
    public int? PumpingLength { get; }

    /// <summary>The word that was given to be split. Null if none was.</summary>
    public ImmutableArray<string>? Pumped { get; }

    /// <summary>
    /// The split of <see cref="Pumped"/>. Null if there is no such word, or its run repeats no state.
    /// </summary>
    public Pump? Split { get; }
}

using System.Numerics;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>What holds of a regular language, whatever its automaton.</summary>
public sealed class RegularFacts
{
    /// <param name="automaton">An automaton of the language.</param>
    /// <param name="pumped">A word of it to cut by the pumping lemma, if that is wanted.</param>
    /// <param name="limits">What needs the minimal DFA is left unknown if that passes them.</param>
    public RegularFacts(Automaton automaton, ImmutableArray<string>? pumped, Limits limits)
    {
        (Shortest, Loop, Pumped) = (automaton.ShortestWord(), automaton.FindLoop(limits), pumped);
        try
        {
            Automaton minimal = automaton.MinimalWithoutSink(limits);
            PumpingLength = minimal.StateCount;
            WordCount = Loop is null ? DecisionProcedures.CountWords(minimal) : null;
            Split = pumped is { } word ? DecisionProcedures.Split(minimal, word) : null;
        }
        catch (LimitReachedException) when (pumped is null)
        {
            PumpingLength = null;
        }
    }

    /// <summary>Null if the language is empty.</summary>
    public ImmutableArray<string>? Shortest { get; }

    /// <summary>Null if the language is finite.</summary>
    public Pump? Loop { get; }

    public BigInteger? WordCount { get; }

    /// <summary>The states of the minimal DFA, its sink apart. Every word so long can be pumped.</summary>
    public int? PumpingLength { get; }

    public ImmutableArray<string>? Pumped { get; }

    /// <summary>Null if that word's run passes no state twice.</summary>
    public Pump? Split { get; }
}

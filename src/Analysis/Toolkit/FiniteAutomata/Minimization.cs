using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Builds the minimal DFA of an automaton, by <see cref="Hopcroft"/>. Its states are numbered breadth first. Final
/// states with different labels are never merged.
/// </summary>
public static class Minimization
{
    /// <summary>Returns the complete minimal DFA, which has a sink if it needs one.</summary>
    public static Automaton Minimized(this Automaton automaton, StepLog log)
    {
        Automaton deterministic = automaton.AsDfa(log);
        Automaton withoutSink = deterministic.MinimalWithoutSink(log.Limits);
        Automaton minimal = withoutSink.Final.Any() ? withoutSink.Completed(log.Quiet) : OnlySink(automaton.Letters);
        if (log.IsShown)
        {
            MinimizationSteps.Record(deterministic.Completed(log), minimal, log);
        }

        return minimal;
    }

    /// <summary>Returns the minimal DFA without its sink. It may be incomplete.</summary>
    internal static Automaton MinimalWithoutSink(this Automaton automaton, Limits limits)
    {
        Automaton deterministic = automaton.AsDfa(new StepLog(limits));
        Dfa minimal = Hopcroft.Minimize(deterministic.Dfa!);
        return new Automaton(automaton.Letters, minimal, Automaton.Numeral) { LabelsByTag = deterministic.LabelsByTag };
    }

    /// <summary>The complete minimal DFA of the empty language: one state that loops on every letter.</summary>
    private static Automaton OnlySink(ImmutableArray<string> letters)
    {
        int[] loops = [.. letters.Select(_ => Automaton.DfaStart)];
        var dfa = new Dfa(letters.Length, starts: [Automaton.DfaStart], tags: [Nfa.NotFinal], loops);
        return new Automaton(letters, dfa, Automaton.Numeral);
    }
}

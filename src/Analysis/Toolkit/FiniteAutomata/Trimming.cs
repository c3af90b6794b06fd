using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Keeps only the useful states of an automaton: those that are accessible (an initial state reaches them) and
/// coaccessible (they reach a final state).
/// </summary>
internal static class Trimming
{
    /// <summary>Returns the trim automaton. If no state is useful, it has one initial state and nothing else.</summary>
    public static Automaton Trimmed(this Automaton automaton, StepLog log)
    {
        log.Show(() => AccessibleStep(automaton));
        log.Show(() => CoaccessibleStep(automaton));
        BitSet accessible = automaton.Graph().Reachable(automaton.Initial);
        BitSet coaccessible = automaton.Graph(reversed: true).Reachable(automaton.Final);
        BitSet useful = accessible.Intersection(coaccessible);
        if (useful.Count == automaton.StateCount)
        {
            return automaton;
        }

        if (useful.IsEmpty)
        {
            var builder = new AutomatonBuilder(automaton.Letters);
            int initial = builder.AddState(automaton.NameOf(automaton.Initial[0]));
            return builder.Build(initial);
        }

        return Restrict(automaton, useful);
    }

    public static Step AccessibleStep(Automaton automaton) =>
        new(StepKind.Accessible) { Rows = ReachabilityRounds(automaton, automaton.Graph(), automaton.Initial) };

    private static Step CoaccessibleStep(Automaton automaton) =>
        new(StepKind.Coaccessible)
        {
            Rows = ReachabilityRounds(automaton, automaton.Graph(reversed: true), automaton.Final),
        };

    private static List<string[]> ReachabilityRounds(Automaton automaton, Digraph graph, IEnumerable<int> roots)
    {
        IEnumerable<int> Successors(HashSet<int> states) => states.SelectMany(state => graph[state].ToArray());
        return FixedPointRounds.Tabulate(roots, Successors, automaton.NameOf);
    }

    /// <summary>Copies some states, and the moves between them.</summary>
    private static Automaton Restrict(Automaton automaton, BitSet kept)
    {
        var builder = new AutomatonBuilder(automaton.Letters);
        int[] newStates = new int[automaton.StateCount];
        foreach (int state in kept)
        {
            newStates[state] = builder.AddState(automaton.NameOf(state));
            if (automaton.IsFinal(state))
            {
                builder.MakeFinal(newStates[state], automaton.LabelsOf(state));
            }
        }

        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            if (kept.Contains(from) && kept.Contains(to))
            {
                builder.AddMove(newStates[from], letter, newStates[to]);
            }
        }

        return builder.Build(automaton.Initial.Where(kept.Contains).Select(state => newStates[state]));
    }
}

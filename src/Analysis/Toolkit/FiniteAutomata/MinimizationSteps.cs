using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Records the steps of minimisation as it is done by hand: the rounds of Moore's algorithm (1956), the table of
/// separated pairs, and the classes. The result itself comes from <see cref="Hopcroft"/>, which is faster.
/// </summary>
internal static class MinimizationSteps
{
    /// <summary>The table of pairs is left out for an automaton with more states.</summary>
    private const int MaxStatesInTable = 30;

    /// <summary>The entry of the table for two states that no word separates.</summary>
    private const string Equivalent = "=";

    /// <param name="automaton">A complete DFA.</param>
    /// <param name="minimal">Its complete minimal DFA.</param>
    /// <param name="log">Receives the steps.</param>
    public static void Record(Automaton automaton, Automaton minimal, StepLog log)
    {
        List<int[]> rounds = MooreRounds(automaton.Dfa!, log.Limits);
        log.Show(() => PartitionStep(automaton, rounds));
        if (automaton.StateCount is > 1 and <= MaxStatesInTable)
        {
            log.Show(() => SeparatedPairsStep(automaton, rounds));
        }

        log.Show(() => ClassesStep(automaton, minimal));
    }

    /// <summary>
    /// Returns the class of each state in each round. In round n, two states are in one class if no word of up to n
    /// letters separates them. The last round is the first that splits no class.
    /// </summary>
    private static List<int[]> MooreRounds(Dfa dfa, Limits limits)
    {
        int[] classes = [.. dfa.Tags];
        List<int[]> rounds = [classes];
        bool hasSplit = true;
        while (hasSplit)
        {
            int[] refined = Refine(dfa, classes);
            rounds.Add(refined);
            limits.CheckSteps("showing the rounds", (long)rounds.Count * dfa.StateCount);
            hasSplit = refined.Distinct().Count() > classes.Distinct().Count();
            classes = refined;
        }

        return rounds;
    }

    /// <summary>Two states stay in one class if each letter takes them to one class.</summary>
    private static int[] Refine(Dfa dfa, int[] classes)
    {
        var signatures = new SequenceInterner();
        int[] refined = new int[dfa.StateCount];
        for (int state = 0; state < dfa.StateCount; state++)
        {
            IEnumerable<int> classesOfTargets = dfa.Row(state).ToArray().Select(target => classes[target]);
            refined[state] = signatures.Intern([classes[state], .. classesOfTargets]);
        }

        return refined;
    }

    private static Step PartitionStep(Automaton automaton, List<int[]> rounds)
    {
        List<string[]> rows = [];
        foreach ((int round, int[] classes) in rounds.Index())
        {
            IEnumerable<string> sets = automaton.States.GroupBy(state => classes[state]).Select(automaton.SetOf);
            rows.Add([$"{round}", string.Join(' ', sets)]);
        }

        return new Step(StepKind.Partition) { Rows = rows };
    }

    /// <summary>The table is triangular. It has no row for the first state, and no column for the last.</summary>
    private static Step SeparatedPairsStep(Automaton automaton, List<int[]> rounds)
    {
        int[] columns = [.. automaton.States.SkipLast(1)];
        List<string[]> rows = [];
        foreach (int state in automaton.States.Skip(1))
        {
            IEnumerable<string> cells = columns.Select(other =>
                other < state ? SeparatingWord(automaton, rounds, state, other) : ""
            );
            rows.Add([automaton.NameOf(state), .. cells]);
        }

        return new Step(StepKind.SeparatedPairs) { Columns = [.. columns.Select(automaton.NameOf)], Rows = rows };
    }

    /// <summary>Writes a shortest word that separates two states, or <see cref="Equivalent"/>.</summary>
    private static string SeparatingWord(Automaton automaton, List<int[]> rounds, int first, int second)
    {
        int separatingRound = rounds.FindIndex(classes => classes[first] != classes[second]);
        if (separatingRound < 0)
        {
            return Equivalent;
        }

        // If round n is the first to separate two states, some letter leads to states that round n - 1 separates.
        Dfa dfa = automaton.Dfa!;
        List<string> word = [];
        for (int round = separatingRound - 1; round >= 0; round--)
        {
            int[] classes = rounds[round];
            int letter = 0;
            while (classes[dfa[first, letter]] == classes[dfa[second, letter]])
            {
                letter++;
            }

            word.Add(automaton.Letters[letter]);
            first = dfa[first, letter];
            second = dfa[second, letter];
        }

        return StepText.FormatWord(word);
    }

    private static Step ClassesStep(Automaton automaton, Automaton minimal)
    {
        // Both automata start in state 0, and every other state is the target of a move from an earlier state. So one
        // pass over the moves maps each state to its state in the minimal DFA.
        int[] minimalStateOf = new int[automaton.StateCount];
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            minimalStateOf[to] = minimal.Dfa![minimalStateOf[from], letter];
        }

        IEnumerable<string[]> rows = automaton
            .States.GroupBy(state => minimalStateOf[state])
            .OrderBy(members => members.Key)
            .Select(members => new[] { minimal.NameOf(members.Key), automaton.SetOf(members) });
        return new Step(StepKind.Classes) { Rows = [.. rows] };
    }
}

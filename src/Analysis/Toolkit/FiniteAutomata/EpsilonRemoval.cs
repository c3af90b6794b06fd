using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Removes ε-moves. Each state takes the other moves of the states in its ε-closure, and is final if one of those
/// states is final. The states and the initial states stay the same.
/// </summary>
internal static class EpsilonRemoval
{
    /// <summary>This many moves count as one step against the limit.</summary>
    private const int MovesPerStep = 4;

    public static Automaton WithoutEpsilon(this Automaton automaton, StepLog log)
    {
        if (!automaton.HasEpsilonMoves)
        {
            return automaton;
        }

        RecordClosures(automaton, log);
        var builder = new AutomatonBuilder(automaton.Letters);
        builder.Copy(automaton, withFinals: false, withMoves: false);
        long moveCount = 0;
        foreach (int state in automaton.States)
        {
            int[] closure = automaton.EpsilonClosure([state]);
            if (closure.Any(automaton.IsFinal))
            {
                builder.MakeFinal(state, automaton.LabelsOfAll(closure));
            }

            foreach (Move move in automaton.MovesOfAll(closure))
            {
                if (move.Letter != Nfa.Epsilon)
                {
                    builder.AddMove(state, move.Letter, move.Target);
                }

                moveCount++;
                log.Limits.CheckSteps("removing the ε-moves", moveCount / MovesPerStep);
            }
        }

        return builder.Build(automaton.Initial);
    }

    /// <summary>Records the table of ε-closures, if the automaton has an ε-move.</summary>
    public static void RecordClosures(Automaton automaton, StepLog log)
    {
        if (log.IsShown && automaton.HasEpsilonMoves)
        {
            log.Show(() => new Step(StepKind.Closures) { Rows = [.. automaton.States.Select(RowOf)] });
        }

        string[] RowOf(int state) => [automaton.NameOf(state), automaton.SetOf(automaton.EpsilonClosure([state]))];
    }
}

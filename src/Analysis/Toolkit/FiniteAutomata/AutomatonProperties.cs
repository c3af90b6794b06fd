using Parsergen.Analysis.Core.Automata;
using Transition = (int From, int Letter, int To);

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The initial states or the moves that keep an automaton from having a property.</summary>
/// <param name="Initial">The initial states, if the fault is that there are several. Otherwise it is empty.</param>
/// <param name="Moves">The move, or the two moves, that break the property.</param>
public sealed record Violation(ImmutableArray<int> Initial, params ImmutableArray<Transition> Moves);

/// <summary>
/// Checks the form of an automaton, as opposed to its language. A method that asks "why not" returns null if the
/// automaton has the property.
/// </summary>
public static class AutomatonProperties
{
    /// <summary>A deterministic automaton has one initial state, no ε-move, and no two moves for one choice.</summary>
    public static Violation? WhyNotDeterministic(this Automaton automaton)
    {
        if (automaton.Initial.Length > 1)
        {
            return new Violation(automaton.Initial);
        }

        // The moves come state by state, so it is enough to remember the last move on each letter.
        var lastMoveOn = new Transition?[automaton.Letters.Length];
        foreach (Transition move in automaton.Moves)
        {
            if (move.Letter == Nfa.Epsilon)
            {
                return new Violation(Initial: [], move);
            }

            if (lastMoveOn[move.Letter] is { } earlier && earlier.From == move.From)
            {
                return new Violation(Initial: [], earlier, move);
            }

            lastMoveOn[move.Letter] = move;
        }

        return null;
    }

    /// <summary>A standard automaton has one initial state, and no move into that state.</summary>
    public static Violation? WhyNotStandard(this Automaton automaton)
    {
        if (automaton.Initial.Length > 1)
        {
            return new Violation(automaton.Initial);
        }

        foreach (Transition move in automaton.Moves)
        {
            if (move.To == automaton.Initial[0])
            {
                return new Violation(Initial: [], move);
            }
        }

        return null;
    }

    /// <summary>In a homogeneous automaton, all the moves into a state read the same letter.</summary>
    public static Violation? WhyNotHomogeneous(this Automaton automaton)
    {
        var firstMoveInto = new Transition?[automaton.StateCount];
        foreach (Transition move in automaton.Moves)
        {
            if (firstMoveInto[move.To] is not { } first)
            {
                firstMoveInto[move.To] = move;
            }
            else if (first.Letter != move.Letter)
            {
                return new Violation(Initial: [], first, move);
            }
        }

        return null;
    }

    /// <summary>Each state and letter for which there is no move. A complete automaton has none.</summary>
    public static IEnumerable<(int State, int Letter)> MissingMoves(this Automaton automaton)
    {
        foreach (int state in automaton.States)
        {
            HashSet<int> letters = [.. automaton.MovesOfAll([state]).Select(move => move.Letter)];
            for (int letter = 0; letter < automaton.Letters.Length; letter++)
            {
                if (!letters.Contains(letter))
                {
                    yield return (state, letter);
                }
            }
        }
    }
}

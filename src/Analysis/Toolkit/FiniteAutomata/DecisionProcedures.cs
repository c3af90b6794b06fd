using System.Numerics;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;
using Transition = (int From, int Letter, int To);

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>A word u·v·w of a language, in which v is not empty and may be repeated any number of times.</summary>
public sealed record Pump(ImmutableArray<string> Before, ImmutableArray<string> Loop, ImmutableArray<string> After);

/// <summary>
/// Decides whether the language of an automaton is empty or finite. Each answer comes with a witness.
/// </summary>
internal static class DecisionProcedures
{
    /// <summary>The source of the imaginary move by which a search enters a state that it starts from.</summary>
    private const int NoState = -1;

    /// <summary>Returns a shortest word, or null if the language is empty.</summary>
    public static ImmutableArray<string>? ShortestWord(this Automaton automaton) =>
        ShortestWordBetween(automaton, automaton.Initial, automaton.IsFinal);

    /// <summary>
    /// Returns a word that can be pumped, or null if the language is finite. The language is infinite exactly if a
    /// cycle of the trim automaton reads a letter.
    /// </summary>
    public static Pump? FindLoop(this Automaton automaton, Limits limits)
    {
        Automaton trim = automaton.Trimmed(new StepLog(limits));
        int[] componentOf = ComponentOfEachState(trim);
        foreach ((int from, int letter, int to) in trim.Moves)
        {
            if (letter != Nfa.Epsilon && componentOf[from] == componentOf[to])
            {
                ImmutableArray<string> before = ShortestWordBetween(trim, trim.Initial, state => state == from)!.Value;
                ImmutableArray<string> back = ShortestWordBetween(trim, [to], state => state == from)!.Value;
                ImmutableArray<string> after = ShortestWordBetween(trim, [from], trim.IsFinal)!.Value;
                return new Pump(before, [trim.Letters[letter], .. back], after);
            }
        }

        return null;
    }

    /// <summary>Counts the words of a finite language, given its minimal DFA with no sink.</summary>
    public static BigInteger CountWords(Automaton minimal)
    {
        // The DFA has no cycle, so each component is one state, and it comes after its successors.
        var counts = new BigInteger[minimal.StateCount];
        Digraph graph = minimal.Graph();
        foreach (int[] component in graph.Components())
        {
            int state = component[0];
            BigInteger count = minimal.IsFinal(state) ? BigInteger.One : BigInteger.Zero;
            foreach (int successor in graph[state])
            {
                count += counts[successor];
            }

            counts[state] = count;
        }

        return counts[Automaton.DfaStart];
    }

    /// <summary>
    /// Splits an accepted word where its run in a DFA first returns to a state, as the proof of the pumping lemma does.
    /// Returns null if the run repeats no state.
    /// </summary>
    public static Pump? SplitAtFirstLoop(Automaton deterministic, ImmutableArray<string> word)
    {
        int state = Automaton.DfaStart;
        Dictionary<int, int> firstVisits = new() { [state] = 0 };
        for (int length = 1; length <= word.Length; length++)
        {
            state = deterministic.Dfa![state, deterministic.Letters.IndexOf(word[length - 1])];
            if (firstVisits.TryGetValue(state, out int loopStart))
            {
                return new Pump(word[..loopStart], word[loopStart..length], word[length..]);
            }

            firstVisits.Add(state, length);
        }

        return null;
    }

    private static int[] ComponentOfEachState(Automaton automaton)
    {
        int[] componentOf = new int[automaton.StateCount];
        foreach ((int component, int[] members) in automaton.Graph().Components().Index())
        {
            foreach (int member in members)
            {
                componentOf[member] = component;
            }
        }

        return componentOf;
    }

    /// <summary>
    /// Returns a shortest word that leads from one of some states to a goal, or null if there is none. This is a 0-1
    /// breadth-first search: an ε-move costs nothing, so it goes to the front of the queue.
    /// </summary>
    private static ImmutableArray<string>? ShortestWordBetween(
        Automaton automaton,
        IEnumerable<int> sources,
        Func<int, bool> isGoal
    )
    {
        Dictionary<int, Transition> moveInto = [];
        var pending = new LinkedList<Transition>(sources.Select(state => (NoState, Nfa.Epsilon, state)));
        while (pending.Count > 0)
        {
            Transition move = pending.First!.Value;
            pending.RemoveFirst();
            int state = move.To;
            if (!moveInto.TryAdd(state, move))
            {
                continue;
            }

            if (isGoal(state))
            {
                return TraceWord(automaton, state, moveInto);
            }

            foreach ((int letter, int target) in automaton.Nfa.MovesOf(state))
            {
                Transition next = (state, letter, target);
                if (letter == Nfa.Epsilon)
                {
                    pending.AddFirst(next);
                }
                else
                {
                    pending.AddLast(next);
                }
            }
        }

        return null;
    }

    private static ImmutableArray<string> TraceWord(Automaton automaton, int goal, Dictionary<int, Transition> moveInto)
    {
        Stack<string> word = [];
        for (Transition move = moveInto[goal]; move.From != NoState; move = moveInto[move.From])
        {
            if (move.Letter != Nfa.Epsilon)
            {
                word.Push(automaton.Letters[move.Letter]);
            }
        }

        return [.. word];
    }
}

using System.Numerics;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;
using Transition = (int From, int Letter, int To);

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The initial states, or the moves, by which an automaton fails to have a property.</summary>
public sealed record Violation(ImmutableArray<int> Initial, params ImmutableArray<Transition> Moves);

/// <summary>A word u·v·w, in which v is not empty and may be repeated any number of times.</summary>
public sealed record Pump(ImmutableArray<string> Before, ImmutableArray<string> Loop, ImmutableArray<string> After);

/// <summary>Questions on an automaton and its language. Each answer is a witness, or null.</summary>
public static class DecisionProcedures
{
    public static Violation? WhyNotDeterministic(this Automaton automaton)
    {
        if (automaton.Initial.Length > 1)
        {
            return new Violation(automaton.Initial);
        }

        var last = new Transition?[automaton.Letters.Length];
        foreach (Transition move in automaton.Moves)
        {
            if (move.Letter == Nfa.Epsilon)
            {
                return new Violation([], move);
            }

            if (last[move.Letter] is { } rival && rival.From == move.From)
            {
                return new Violation([], rival, move);
            }

            last[move.Letter] = move;
        }

        return null;
    }

    public static IEnumerable<(int State, int Letter)> MissingMoves(this Automaton automaton) =>
        automaton.States.SelectMany(state =>
            Enumerable
                .Range(0, automaton.Letters.Length)
                .Except(automaton.Nfa.MovesOf(state).ToArray().Select(move => move.Letter))
                .Select(letter => (state, letter))
        );

    /// <summary>A standard automaton has one initial state, and no move into it.</summary>
    public static Violation? WhyNotStandard(this Automaton automaton) =>
        automaton.Initial.Length > 1
            ? new Violation(automaton.Initial)
            : automaton
                .Moves.Where(move => move.To == automaton.Initial[0])
                .Select(move => new Violation([], move))
                .FirstOrDefault();

    /// <summary>In a homogeneous automaton, all moves into a state have one letter.</summary>
    public static Violation? WhyNotHomogeneous(this Automaton automaton)
    {
        var first = new Transition?[automaton.StateCount];
        return automaton
            .Moves.Where(move => (first[move.To] ??= move).Letter != move.Letter)
            .Select(move => new Violation([], first[move.To]!.Value, move))
            .FirstOrDefault();
    }

    public static ImmutableArray<string>? ShortestWord(this Automaton automaton) =>
        automaton.WordOf(automaton.ShortestPath(automaton.Initial, automaton.IsFinal));

    /// <summary>Null if the language is finite.</summary>
    public static Pump? FindLoop(this Automaton automaton, Limits limits)
    {
        Automaton trim = automaton.Trimmed(new StepLog(limits));
        int[] components = new int[trim.StateCount];
        trim.Graph().Components().ForEach(members => Array.ForEach(members, member => components[member] = members[0]));
        ImmutableArray<string> Way(IEnumerable<int> from, Func<int, bool> to) =>
            trim.WordOf(trim.ShortestPath(from, to))!.Value;
        return trim
            .Moves.Where(move => move.Letter != Nfa.Epsilon && components[move.From] == components[move.To])
            .Select(move => new Pump(
                Way(trim.Initial, move.From.Equals),
                [trim.Letters[move.Letter], .. Way([move.To], move.From.Equals)],
                Way([move.From], trim.IsFinal)
            ))
            .FirstOrDefault();
    }

    /// <summary>The number of words of a finite language, given its minimal DFA with no sink.</summary>
    internal static BigInteger CountWords(Automaton minimal)
    {
        var counts = new BigInteger[minimal.StateCount];
        Digraph graph = minimal.Graph();
        foreach (int state in graph.Components().Select(component => component[0]))
        {
            counts[state] = graph[state]
                .ToArray()
                .Aggregate(minimal.IsFinal(state) ? BigInteger.One : 0, (sum, target) => sum + counts[target]);
        }

        return counts[0];
    }

    /// <summary>Cuts an accepted word where its run in a DFA first comes back to a state.</summary>
    internal static Pump? Split(Automaton deterministic, ImmutableArray<string> word)
    {
        Dictionary<int, int> reached = new() { [0] = 0 };
        int state = 0;
        foreach ((int at, string letter) in word.Index())
        {
            state = deterministic.Dfa![state, deterministic.Letters.IndexOf(letter)];
            if (!reached.TryAdd(state, at + 1))
            {
                return new Pump(word[..reached[state]], word[reached[state]..(at + 1)], word[(at + 1)..]);
            }
        }

        return null;
    }

    /// <summary>A shortest word of each language that the other lacks.</summary>
    public static (ImmutableArray<string>? OnlyFirst, ImmutableArray<string>? OnlySecond) Differences(
        this Automaton one,
        Automaton other,
        Limits limits
    )
    {
        ImmutableArray<string> letters = Automaton.InOrder(one.Letters.Concat(other.Letters));
        (Dfa left, Dfa right) = (
            one.Over(letters).MinimalWithoutSink(limits).Dfa!.WithSink(),
            other.Over(letters).MinimalWithoutSink(limits).Dfa!.WithSink()
        );
        var pairs = new SequenceInterner();
        pairs.Intern([0, 0]);
        List<(int Before, int Letter)> ways = [default];
        (int? onlyFirst, int? onlySecond) = (null, null);
        for (int pair = 0; pair < pairs.Count && (onlyFirst is null || onlySecond is null); pair++)
        {
            (int first, int second) = (pairs[pair][0], pairs[pair][1]);
            (bool inFirst, bool inSecond) = (left.Tags[first] != Nfa.NotFinal, right.Tags[second] != Nfa.NotFinal);
            onlyFirst ??= inFirst && !inSecond ? pair : null;
            onlySecond ??= inSecond && !inFirst ? pair : null;
            for (int letter = 0; letter < letters.Length; letter++)
            {
                if (pairs.Intern([left[first, letter], right[second, letter]]) == ways.Count)
                {
                    ways.Add((pair, letter));
                }
            }

            limits.CheckStates("the product", pairs.Count);
        }

        return (WordTo(onlyFirst), WordTo(onlySecond));

        ImmutableArray<string>? WordTo(int? goal)
        {
            Stack<string> word = [];
            for (int pair = goal ?? 0; pair != 0; pair = ways[pair].Before)
            {
                word.Push(letters[ways[pair].Letter]);
            }

            return goal is null ? null : [.. word];
        }
    }

    /// <summary>The moves of a path that reads fewest letters.</summary>
    private static List<Transition>? ShortestPath(
        this Automaton automaton,
        IEnumerable<int> from,
        Func<int, bool> isGoal
    )
    {
        Dictionary<int, Transition> ways = [];
        var waiting = new LinkedList<Transition>(from.Select(state => (-1, Nfa.Epsilon, state)));
        while (waiting.First is { Value: var way })
        {
            waiting.RemoveFirst();
            if (!ways.TryAdd(way.To, way))
            {
                continue;
            }

            if (isGoal(way.To))
            {
                Stack<Transition> path = [];
                for (; way.From >= 0; way = ways[way.From])
                {
                    path.Push(way);
                }

                return [.. path];
            }

            foreach ((int letter, int target) in automaton.Nfa.MovesOf(way.To))
            {
                _ =
                    letter == Nfa.Epsilon
                        ? waiting.AddFirst((way.To, letter, target))
                        : waiting.AddLast((way.To, letter, target));
            }
        }

        return null;
    }

    private static ImmutableArray<string>? WordOf(this Automaton automaton, List<Transition>? path) =>
        path is null
            ? null
            : [.. path.Where(move => move.Letter != Nfa.Epsilon).Select(move => automaton.Letters[move.Letter])];
}

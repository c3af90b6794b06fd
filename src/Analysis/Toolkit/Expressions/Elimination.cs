using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// An automaton's expression. Removing a state (McNaughton and Yamada, 1960) and solving its equation by Arden's lemma
/// are one calculation, shown in two ways. The state that adds least goes first (Delgado and Morais, 2004).
/// </summary>
public sealed class Elimination
{
    private readonly Automaton _automaton;
    private readonly Algebra _algebra;

    /// <summary>The expression on each edge. Two more states are the only start and the only end.</summary>
    private readonly SortedDictionary<int, RegularExpression>[] _out;
    private readonly SortedSet<int>[] _in;

    private Elimination(Automaton automaton, StepLog working)
    {
        (_automaton, _algebra) = (automaton, new Algebra(working.Quiet));
        _out = [.. Enumerable.Range(0, End + 1).Select(_ => new SortedDictionary<int, RegularExpression>())];
        _in = [.. _out.Select(_ => new SortedSet<int>())];
        foreach (
            IGrouping<(int From, int To), int> edge in automaton.Moves.GroupBy(
                move => (move.From, move.To),
                move => move.Letter
            )
        )
        {
            Add(
                edge.Key.From,
                _algebra.Sum(
                    edge.Order().Select(letter => _algebra.LetterOf(letter < 0 ? null : automaton.Letters[letter]))
                ),
                edge.Key.To
            );
        }

        foreach (
            (int from, int to) in automaton
                .Initial.Select(state => (Start, state))
                .Concat(automaton.Final.Select(state => (state, End)))
        )
        {
            Add(from, _algebra.Empty, to);
        }
    }

    private int Start => _automaton.StateCount;

    private int End => Start + 1;

    /// <summary>It works on the automaton as it is given, unless the minimal one gives a far shorter result.</summary>
    public static RegularExpression Of(Automaton automaton, bool byArden, StepLog working)
    {
        StepLog quiet = new(working.Limits with { MaxStates = automaton.StateCount + 1 });
        Automaton trim = automaton.Trimmed(quiet);
        static T? Try<T>(Func<T> attempt)
            where T : class
        {
            try
            {
                return attempt();
            }
            catch (LimitReachedException)
            {
                return null;
            }
        }

        RegularExpression Solve(Automaton source, StepLog shown) =>
            new Elimination(source, shown).Solve(byArden, shown);
        if (
            Try(() => trim.MinimalWithoutSink(quiet.Limits)) is { } minimal
            && minimal.StateCount < trim.StateCount
            && Try(() => Solve(minimal, quiet)) is { } brief
            && 3 * brief.Width < 2 * (Try(() => Solve(trim, quiet))?.Width ?? int.MaxValue)
        )
        {
            working.Show(() => new AutomatonStep(StepKind.Minimal, minimal));
            return Solve(minimal, working);
        }

        return Solve(trim.StateCount < automaton.StateCount ? automaton.Trimmed(working) : trim, working);
    }

    private RegularExpression Solve(bool byArden, StepLog working)
    {
        working.Show(() =>
            byArden
                ? new Step(StepKind.Equations) { Added = [.. _automaton.States.Prepend(Start).Select(Equation)] }
                : new Step(StepKind.Frame)
                {
                    Rows =
                    [
                        .. _automaton
                            .States.Prepend(Start)
                            .SelectMany(from => _out[from].Keys.Select(to => Edge(from, to))),
                    ],
                }
        );
        // Equations are solved with the initial state's last.
        (bool, long, int) Priority(int state) =>
            (byArden && _automaton.Initial is [int only] && only == state, Weight(state), -state);
        var waiting = new PriorityQueue<int, (bool, long, int)>(
            _automaton.States.Select(state => (state, Priority(state)))
        );
        var done = new BitSet(End + 1, [Start, End]);
        long steps = 0;
        while (waiting.TryDequeue(out int state, out (bool, long, int) priority))
        {
            if (done.Contains(state) || priority != Priority(state))
            {
                continue;
            }

            done.Add(state);
            working.Limits.CheckSteps("the expression", steps += (long)_in[state].Count * _out[state].Count);
            int[] neighbours = [.. _in[state].Union(_out[state].Keys).Where(other => !done.Contains(other))];
            Remove(state, byArden, working);
            waiting.EnqueueRange(neighbours.Select(other => (other, Priority(other))));
        }

        return _out[Start].GetValueOrDefault(End) ?? _algebra.Nothing;
    }

    private void Remove(int state, bool byArden, StepLog working)
    {
        RegularExpression loop = _out[state].Remove(state, out RegularExpression? own)
            ? _algebra.Star(own)
            : _algebra.Empty;
        _in[state].Remove(state);
        foreach (int to in _out[state].Keys.ToArray())
        {
            _out[state][to] = _algebra.Times(loop, _out[state][to]);
            _in[to].Remove(state);
        }

        foreach (int from in _in[state])
        {
            _out[from].Remove(state, out RegularExpression? way);
            foreach ((int to, RegularExpression onward) in _out[state])
            {
                Add(from, _algebra.Times(way!, onward), to);
            }
        }

        working.Show(() =>
            byArden
                ? new Step(own is null ? StepKind.Insert : StepKind.Arden, Equation(state), own?.Spell() ?? "")
                {
                    Added = [.. _in[state].Select(Equation)],
                }
                : new Step(StepKind.Eliminate, NameOf(state), loop.Spell())
                {
                    Rows = [.. _in[state].SelectMany(from => _out[state].Keys.Select(to => Edge(from, to)))],
                }
        );
    }

    private void Add(int from, RegularExpression label, int to)
    {
        _out[from][to] = _out[from].TryGetValue(to, out RegularExpression? known) ? _algebra.Sum(known, label) : label;
        _in[to].Add(from);
    }

    /// <summary>How much longer the expressions get, all told, when a state is removed.</summary>
    private long Weight(int state)
    {
        long[] ins = [.. _in[state].Where(from => from != state).Select(from => _out[from][state].Width)];
        long[] outs = [.. _out[state].Where(edge => edge.Key != state).Select(edge => edge.Value.Width)];
        return (ins.Sum() * (outs.Length - 1))
            + (outs.Sum() * (ins.Length - 1))
            + ((_out[state].GetValueOrDefault(state)?.Width ?? 0) * ((ins.Length * outs.Length) - 1));
    }

    private string NameOf(int state) =>
        state == Start ? "(start)"
        : state == End ? "(end)"
        : _automaton.NameOf(state);

    private string[] Edge(int from, int to) => [NameOf(from), NameOf(to), _out[from][to].Spell()];

    private string Equation(int state) =>
        $"{(state == Start ? "L" : $"X_{NameOf(state)}")} = "
        + string.Join(
            " + ",
            _out[state]
                .Select(term =>
                    term.Key == End
                        ? term.Value.Spell()
                        : $"{(term.Value == _algebra.Empty ? "" : term.Value is RegularExpression.Union ? $"({term.Value.Spell()}) " : $"{term.Value.Spell()} ")}X_{NameOf(term.Key)}"
                )
                .DefaultIfEmpty("∅")
        );
}

using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;
using Priority = (bool IsKeptForLast, long Weight, int NegatedState);

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Finds an expression for the language of an automaton. Eliminating a state (McNaughton and Yamada, 1960) and solving
/// its equation by Arden's lemma are the same calculation, which this class can show in either way. Textbooks leave the
/// order of the states open; here the state that adds least to the labels goes first (Delgado and Morais, 2004).
/// </summary>
internal sealed class StateElimination
{
    /// <summary>The width that stands for an expression that passed a limit.</summary>
    private const long WidthBeyondLimit = int.MaxValue;

    private readonly Automaton _automaton;
    private readonly GeneralizedAutomaton _graph;
    private readonly bool _byArden;
    private readonly StepLog _log;

    private StateElimination(Automaton automaton, bool byArden, StepLog log)
    {
        _automaton = automaton;
        _graph = new GeneralizedAutomaton(automaton, log.Limits);
        _byArden = byArden;
        _log = log;
    }

    /// <summary>
    /// Returns an expression for an automaton. It works on the useful states of the automaton as it is given, unless
    /// the minimal DFA gives a far shorter expression.
    /// </summary>
    /// <param name="automaton">The automaton.</param>
    /// <param name="byArden">Whether the steps are equations, and not edges.</param>
    /// <param name="log">Receives the steps.</param>
    public static RegularExpression ToExpression(Automaton automaton, bool byArden, StepLog log)
    {
        // A DFA with more states than the automaton is unlikely to help, so its construction is stopped early.
        var trialLog = new StepLog(log.Limits with { MaxStates = automaton.StateCount + 1 });
        Automaton trim = automaton.Trimmed(trialLog);
        Automaton? minimal = TryMinimize(trim, trialLog.Limits);
        if (minimal is not null && IsFarBetter(minimal, trim, byArden, trialLog))
        {
            log.Show(() => new AutomatonStep(StepKind.Minimal, minimal));
            return new StateElimination(minimal, byArden, log).Solve();
        }

        // If trimming drops a state, it is done again, to record its steps.
        Automaton source = trim.StateCount < automaton.StateCount ? automaton.Trimmed(log) : trim;
        return new StateElimination(source, byArden, log).Solve();
    }

    /// <summary>Returns the minimal DFA, or null if it passes a limit.</summary>
    private static Automaton? TryMinimize(Automaton automaton, Limits limits)
    {
        try
        {
            return automaton.MinimalWithoutSink(limits);
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }

    /// <summary>Whether the minimal DFA has fewer states, and gives less than two thirds of the width.</summary>
    private static bool IsFarBetter(Automaton minimal, Automaton trim, bool byArden, StepLog trialLog)
    {
        if (minimal.StateCount >= trim.StateCount)
        {
            return false;
        }

        long? minimalWidth = TryMeasure(minimal, byArden, trialLog);
        if (minimalWidth is null)
        {
            return false;
        }

        long trimWidth = TryMeasure(trim, byArden, trialLog) ?? WidthBeyondLimit;
        return 3 * minimalWidth < 2 * trimWidth;
    }

    /// <summary>Returns the width of an automaton's expression, or null if it passes a limit.</summary>
    private static long? TryMeasure(Automaton automaton, bool byArden, StepLog trialLog)
    {
        try
        {
            return new StateElimination(automaton, byArden, trialLog).Solve().Width;
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }

    private RegularExpression Solve()
    {
        _log.Show(FirstStep);
        var pending = new PriorityQueue<int, Priority>(_automaton.States.Select(state => (state, PriorityOf(state))));
        var finished = new BitSet(_graph.StateCount, [_graph.Start, _graph.End]);
        long steps = 0;
        while (pending.TryDequeue(out int state, out Priority priority))
        {
            // A state is queued again each time its weight may have changed, so an entry can be outdated.
            if (finished.Contains(state) || priority != PriorityOf(state))
            {
                continue;
            }

            finished.Add(state);
            IReadOnlyCollection<int> predecessors = _graph.PredecessorsOf(state);
            IReadOnlyCollection<int> successors = _graph.SuccessorsOf(state);
            steps += (long)predecessors.Count * successors.Count;
            _log.Limits.CheckSteps("the expression", steps);

            int[] neighbours = [.. predecessors.Union(successors).Where(other => !finished.Contains(other))];
            RegularExpression? loop = _graph.LoopOf(state);
            RegularExpression star = _graph.Remove(state);
            _log.Show(() => _byArden ? SubstitutionStep(state, loop) : EliminationStep(state, star));
            pending.EnqueueRange(neighbours.Select(other => (other, PriorityOf(other))));
        }

        return _graph.Result;
    }

    /// <summary>
    /// The lightest state goes first, and of equal ones the last. The equation of the only initial state is solved
    /// after all the others, as it is by hand.
    /// </summary>
    private Priority PriorityOf(int state)
    {
        bool isOnlyInitial = _automaton.Initial.Length == 1 && _automaton.Initial[0] == state;
        return (_byArden && isOnlyInitial, _graph.WeightOf(state), -state);
    }

    private Step FirstStep()
    {
        IEnumerable<int> states = _automaton.States.Prepend(_graph.Start);
        if (_byArden)
        {
            return new Step(StepKind.Equations) { Added = [.. states.Select(_graph.FormatEquation)] };
        }

        List<string[]> rows = [];
        foreach (int from in states)
        {
            rows.AddRange(_graph.SuccessorsOf(from).Select(to => _graph.FormatEdge(from, to)));
        }

        return new Step(StepKind.Frame) { Rows = rows };
    }

    private Step SubstitutionStep(int removed, RegularExpression? loop)
    {
        StepKind kind = loop is null ? StepKind.Insert : StepKind.Arden;
        return new Step(kind, _graph.FormatEquation(removed), loop?.Spell() ?? "")
        {
            Added = [.. _graph.PredecessorsOf(removed).Select(_graph.FormatEquation)],
        };
    }

    private Step EliminationStep(int removed, RegularExpression star)
    {
        List<string[]> rows = [];
        foreach (int from in _graph.PredecessorsOf(removed))
        {
            rows.AddRange(_graph.SuccessorsOf(removed).Select(to => _graph.FormatEdge(from, to)));
        }

        return new Step(StepKind.Eliminate, _graph.NameOf(removed), star.Spell()) { Rows = rows };
    }
}

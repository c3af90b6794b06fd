using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// An automaton whose edges are labelled by expressions, with at most one edge from a state to another. It has the
/// states of an <see cref="Automaton"/>, and two more: the only start and the only end.
/// </summary>
internal sealed class GeneralizedAutomaton
{
    private readonly Automaton _automaton;
    private readonly ExpressionSimplifier _simplifier;

    /// <summary>For each state, the label of its edge to each successor.</summary>
    private readonly SortedDictionary<int, RegularExpression>[] _edges;
    private readonly SortedSet<int>[] _predecessors;

    public GeneralizedAutomaton(Automaton automaton, Limits limits)
    {
        _automaton = automaton;
        _simplifier = new ExpressionSimplifier(new StepLog(limits));
        _edges = [.. Enumerable.Range(0, StateCount).Select(_ => new SortedDictionary<int, RegularExpression>())];
        _predecessors = [.. Enumerable.Range(0, StateCount).Select(_ => new SortedSet<int>())];
        foreach (
            IGrouping<(int From, int To), int> letters in automaton.Moves.GroupBy(
                move => (move.From, move.To),
                move => move.Letter
            )
        )
        {
            RegularExpression label = _simplifier.MakeUnion(letters.Order().Select(LabelOf));
            AddEdge(letters.Key.From, label, letters.Key.To);
        }

        foreach (int state in automaton.Initial)
        {
            AddEdge(Start, _simplifier.Epsilon, state);
        }

        foreach (int state in automaton.Final)
        {
            AddEdge(state, _simplifier.Epsilon, End);
        }
    }

    public int Start => _automaton.StateCount;

    public int End => _automaton.StateCount + 1;

    public int StateCount => _automaton.StateCount + 2;

    /// <summary>The label from the start to the end. It is the language once all other states are removed.</summary>
    public RegularExpression Result => _edges[Start].GetValueOrDefault(End) ?? _simplifier.Nothing;

    public IReadOnlyCollection<int> PredecessorsOf(int state) => _predecessors[state];

    public IReadOnlyCollection<int> SuccessorsOf(int state) => _edges[state].Keys;

    /// <summary>The label of a state's edge to itself. Null if it has no such edge.</summary>
    public RegularExpression? LoopOf(int state) => _edges[state].GetValueOrDefault(state);

    /// <summary>
    /// Estimates how much longer the labels become in total if a state is removed (Delgado and Morais, 2004). The label
    /// of each edge into the state is copied for each edge out of it, and the other way round. The label of the loop is
    /// copied for each pair.
    /// </summary>
    public long WeightOf(int state)
    {
        long[] inWidths =
        [
            .. _predecessors[state].Where(from => from != state).Select(from => _edges[from][state].Width),
        ];
        long[] outWidths = [.. _edges[state].Where(edge => edge.Key != state).Select(edge => edge.Value.Width)];
        long loopWidth = LoopOf(state)?.Width ?? 0;
        return (inWidths.Sum() * (outWidths.Length - 1))
            + (outWidths.Sum() * (inWidths.Length - 1))
            + (loopWidth * ((inWidths.Length * outWidths.Length) - 1));
    }

    /// <summary>
    /// Replaces each path through a state by one edge: the label r into it, its loop s and the label t out of it give
    /// rs*t. The state keeps its predecessors and its new labels s*t, so that the step can be described.
    /// </summary>
    /// <returns>The expression s*, which is ε if the state has no loop.</returns>
    public RegularExpression Remove(int state)
    {
        RegularExpression? loop = LoopOf(state);
        RegularExpression star = loop is null ? _simplifier.Epsilon : _simplifier.MakeStar(loop);
        _edges[state].Remove(state);
        _predecessors[state].Remove(state);
        foreach (int to in _edges[state].Keys.ToArray())
        {
            _edges[state][to] = _simplifier.MakeConcatenation(star, _edges[state][to]);
            _predecessors[to].Remove(state);
        }

        foreach (int from in _predecessors[state])
        {
            RegularExpression inLabel = _edges[from][state];
            _edges[from].Remove(state);
            foreach ((int to, RegularExpression outLabel) in _edges[state])
            {
                AddEdge(from, _simplifier.MakeConcatenation(inLabel, outLabel), to);
            }
        }

        return star;
    }

    public string NameOf(int state)
    {
        if (state == Start)
        {
            return "(start)";
        }

        return state == End ? "(end)" : _automaton.NameOf(state);
    }

    /// <summary>Writes an edge as a row of a table: its source, its target and its label.</summary>
    public string[] FormatEdge(int from, int to) => [NameOf(from), NameOf(to), _edges[from][to].Spell()];

    /// <summary>
    /// Writes the edges out of a state as the equation of its language, as in <c>X_p = a X_q + ε</c>.
    /// </summary>
    public string FormatEquation(int state)
    {
        string unknown = state == Start ? "L" : $"X_{NameOf(state)}";
        IEnumerable<string> terms = _edges[state].Select(edge => FormatTerm(edge.Value, edge.Key));
        return $"{unknown} = {string.Join(" + ", terms.DefaultIfEmpty("∅"))}";
    }

    private string FormatTerm(RegularExpression label, int target)
    {
        if (target == End)
        {
            return label.Spell();
        }

        string unknown = $"X_{NameOf(target)}";
        if (label == _simplifier.Epsilon)
        {
            return unknown;
        }

        return label is RegularExpression.Union ? $"({label.Spell()}) {unknown}" : $"{label.Spell()} {unknown}";
    }

    private RegularExpression LabelOf(int letter) =>
        letter == Nfa.Epsilon ? _simplifier.Epsilon : _simplifier.MakeLetter(_automaton.Letters[letter]);

    /// <summary>Adds an edge. If there is one already, its label becomes the union of both labels.</summary>
    private void AddEdge(int from, RegularExpression label, int to)
    {
        RegularExpression? oldLabel = _edges[from].GetValueOrDefault(to);
        _edges[from][to] = oldLabel is null ? label : _simplifier.MakeUnion(oldLabel, label);
        _predecessors[to].Add(from);
    }
}

using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Builds the product of two automata, which accepts the intersection of their languages (Rabin and Scott, 1959). Only
/// the reachable pairs of states are made.
/// </summary>
internal sealed class ProductConstruction
{
    /// <summary>The memory that a move counts for against the limit, in integers.</summary>
    private const long CellsPerMove = 12;

    private readonly Automaton _left;
    private readonly Automaton _right;
    private readonly AutomatonBuilder _builder;

    /// <summary>The pairs found so far. Their numbers are the states of the product.</summary>
    private readonly SequenceInterner _pairs = new();
    private long _moveCount;

    private ProductConstruction(Automaton left, Automaton right)
    {
        _left = left;
        _right = right;
        _builder = new AutomatonBuilder(left.Letters);
    }

    /// <summary>The two automata must have the same letters, and no ε-moves.</summary>
    public static Automaton Build(Automaton left, Automaton right, Limits limits) =>
        new ProductConstruction(left, right).Explore(limits);

    private Automaton Explore(Limits limits)
    {
        List<int> initial = [];
        foreach (int left in _left.Initial)
        {
            foreach (int right in _right.Initial)
            {
                initial.Add(StateOf(left, right));
            }
        }

        for (int state = 0; state < _pairs.Count; state++)
        {
            Expand(state);
            limits.CheckStates("the product", _pairs.Count, CellsPerMove * _moveCount);
        }

        return _builder.Build(initial);
    }

    /// <summary>A pair is final if both its states are, and it moves on a letter if both its states do.</summary>
    private void Expand(int state)
    {
        int left = _pairs[state][0];
        int right = _pairs[state][1];
        if (_left.IsFinal(left) && _right.IsFinal(right))
        {
            _builder.MakeFinal(state, _left.LabelsOf(left).Concat(_right.LabelsOf(right)));
        }

        foreach (Move move in _left.Nfa.MovesOf(left))
        {
            foreach (int rightTarget in _right.Targets([right], move.Letter))
            {
                _builder.AddMove(state, move.Letter, StateOf(move.Target, rightTarget));
                _moveCount++;
            }
        }
    }

    /// <summary>Returns the state of a pair, and adds it if it is new.</summary>
    private int StateOf(int left, int right)
    {
        int state = _pairs.Intern([left, right]);
        if (state == _builder.StateCount)
        {
            _builder.AddState($"({_left.NameOf(left)},{_right.NameOf(right)})");
        }

        return state;
    }
}

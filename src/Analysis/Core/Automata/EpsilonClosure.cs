namespace Parsergen.Analysis.Core.Automata;

/// <summary>Computes the ε-closures of sets of NFA states, with no allocation for each.</summary>
/// <param name="nfa">The automaton.</param>
/// <param name="byPriority">
/// If false, a closure is sorted. If true, it is in the order in which a backtracking matcher tries its states, and it
/// ends at the first final state.
/// </param>
internal sealed class EpsilonClosure(Nfa nfa, bool byPriority)
{
    private readonly List<int> _closure = [];
    private readonly Stack<int> _pending = [];

    /// <summary>The number of the last search that visited each state. This saves clearing a set each time.</summary>
    private readonly int[] _lastVisit = new int[nfa.StateCount];
    private int _search;

    /// <summary>Returns the closure of some states. The next call overwrites the list.</summary>
    public List<int> Of(ReadOnlySpan<int> states)
    {
        _search++;
        _closure.Clear();

        // States and moves are pushed in reverse, so that the first of them is visited first.
        for (int index = states.Length - 1; index >= 0; index--)
        {
            _pending.Push(states[index]);
        }

        while (_pending.TryPop(out int state))
        {
            if (_lastVisit[state] == _search)
            {
                continue;
            }

            _lastVisit[state] = _search;
            _closure.Add(state);
            ReadOnlySpan<Move> moves = nfa.MovesOf(state);
            for (int index = moves.Length - 1; index >= 0; index--)
            {
                if (moves[index].Letter == Nfa.Epsilon)
                {
                    _pending.Push(moves[index].Target);
                }
            }

            if (byPriority && nfa.Tags[state] != Nfa.NotFinal)
            {
                _pending.Clear();
            }
        }

        if (!byPriority)
        {
            _closure.Sort();
        }

        return _closure;
    }
}

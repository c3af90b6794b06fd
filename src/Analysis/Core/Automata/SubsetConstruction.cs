using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// The subset construction. It keeps the reachable, non-empty, ε-closed subsets; each takes its least tag.
/// </summary>
public sealed class SubsetConstruction
{
    private readonly Nfa _nfa;
    private readonly bool _byPreference;
    private readonly SequenceInterner _subsets = new();
    private readonly List<int> _closure = [];
    private readonly Stack<int> _waiting = [];
    private readonly int[] _seenIn;
    private readonly SubsetMasks? _masks;
    private int _round;

    private SubsetConstruction(Nfa nfa, IEnumerable<int[]> starts, bool byPreference, Limits limits)
    {
        (_nfa, _byPreference, _seenIn) = (nfa, byPreference, new int[nfa.StateCount]);
        _masks = !byPreference && SubsetMasks.Suits(nfa) ? new SubsetMasks(nfa, state => Close([state])) : null;
        ImmutableArray<int> startStates =
        [
            .. starts.Select(start => _masks is null ? Number(start) : _subsets.Intern(_masks.MaskOf(Close(start)))),
        ];
        List<int> moves = [];
        List<int> tags = [];
        List<int>[] targets = [.. Enumerable.Range(0, nfa.LetterCount).Select(_ => new List<int>())];
        int[] successors = new int[nfa.LetterCount * (_masks?.Width ?? 0)];
        while (tags.Count < _subsets.Count)
        {
            tags.Add(_masks?.Step(_subsets[tags.Count], successors) ?? Gather(_subsets[tags.Count], targets));
            for (int letter = 0; letter < targets.Length; letter++)
            {
                ReadOnlySpan<int> next = _masks is null
                    ? CollectionsMarshal.AsSpan(targets[letter])
                    : successors.AsSpan(letter * _masks.Width, _masks.Width);
                moves.Add(
                    _masks is null
                        ? next.IsEmpty
                            ? Dfa.Dead
                            : Number(next)
                        : next.ContainsAnyExcept(0)
                            ? _subsets.Intern(next)
                            : Dfa.Dead
                );
                targets[letter].Clear();
            }

            limits.CheckStates("the DFA", _subsets.Count, _subsets.TotalLength + (3L * moves.Count));
        }

        Dfa = new Dfa(nfa.LetterCount, startStates, [.. tags], [.. moves]);
    }

    public Dfa Dfa { get; }

    /// <summary>Determinises an NFA. Each set of initial states gives the DFA one start.</summary>
    public static SubsetConstruction Of(Nfa nfa, IEnumerable<int[]> starts, Limits limits) =>
        new(nfa, starts, byPreference: false, limits);

    /// <summary>
    /// The DFA whose longest match is the match that a backtracking matcher finds first. A subset is kept in order of
    /// preference, and a final state drops all that are less preferred, as in RE2.
    /// </summary>
    public static Dfa OfPreferredMatch(Nfa nfa, int start, Limits limits) =>
        new SubsetConstruction(
            nfa,
            [
                [start],
            ],
            byPreference: true,
            limits
        ).Dfa;

    /// <summary>The NFA states that a DFA state stands for.</summary>
    public ReadOnlySpan<int> SubsetOf(int state) =>
        _masks is null ? _subsets[state] : SubsetMasks.Members(_subsets[state]);

    private int Gather(ReadOnlySpan<int> subset, List<int>[] targets)
    {
        uint tag = uint.MaxValue;
        foreach (int state in subset)
        {
            tag = Math.Min(tag, (uint)_nfa.Tags[state]);
            foreach (Move move in _nfa.MovesOf(state))
            {
                if (move.Letter != Nfa.Epsilon)
                {
                    targets[move.Letter].Add(move.Target);
                }
            }
        }

        return (int)tag;
    }

    private int Number(ReadOnlySpan<int> seeds) => _subsets.Intern(CollectionsMarshal.AsSpan(Close(seeds)));

    /// <summary>The list is reused by the next call.</summary>
    private List<int> Close(ReadOnlySpan<int> seeds)
    {
        _round++;
        _closure.Clear();
        for (int at = seeds.Length - 1; at >= 0; at--)
        {
            _waiting.Push(seeds[at]);
        }

        while (_waiting.TryPop(out int state))
        {
            if (_seenIn[state] == _round)
            {
                continue;
            }

            _seenIn[state] = _round;
            _closure.Add(state);
            ReadOnlySpan<Move> moves = _nfa.MovesOf(state);
            for (int at = moves.Length - 1; at >= 0; at--)
            {
                if (moves[at].Letter == Nfa.Epsilon)
                {
                    _waiting.Push(moves[at].Target);
                }
            }

            if (_byPreference && _nfa.Tags[state] != Nfa.NotFinal)
            {
                _waiting.Clear();
            }
        }

        if (!_byPreference)
        {
            _closure.Sort();
        }

        return _closure;
    }
}

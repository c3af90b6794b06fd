using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// Turns an NFA into a DFA by the subset construction (Rabin and Scott, 1959). The states of the DFA are the reachable,
/// ε-closed subsets, and each takes the lowest tag of its members. A move to the empty subset is left out.
/// </summary>
/// <remarks>
/// A subset is stored as a list of states, or as a bit mask if the NFA is small (see <see cref="SubsetMasks"/>). Both
/// forms give the same DFA.
/// </remarks>
internal sealed class SubsetConstruction
{
    /// <summary>The memory that a move counts for against the limit, in integers.</summary>
    private const long CellsPerMove = 3;

    private readonly Nfa _nfa;
    private readonly Limits _limits;
    private readonly EpsilonClosure _closure;

    /// <summary>Null if subsets are stored as lists.</summary>
    private readonly SubsetMasks? _masks;

    /// <summary>The subsets found so far. Their numbers are the states of the DFA.</summary>
    private readonly SequenceInterner _subsets = new();

    private SubsetConstruction(Nfa nfa, IEnumerable<int[]> starts, bool byPriority, Limits limits)
    {
        _nfa = nfa;
        _limits = limits;
        _closure = new EpsilonClosure(nfa, byPriority);

        // A mask cannot hold the order of its members.
        _masks = !byPriority && SubsetMasks.CanRepresent(nfa) ? new SubsetMasks(nfa, _closure) : null;
        ImmutableArray<int> startStates = [.. starts.Select(InternStart)];
        List<int> tags = [];
        List<int> moves = [];
        if (_masks is null)
        {
            ExploreLists(tags, moves);
        }
        else
        {
            ExploreMasks(_masks, tags, moves);
        }

        Dfa = new Dfa(nfa.LetterCount, startStates, [.. tags], [.. moves]);
    }

    public Dfa Dfa { get; }

    /// <summary>Determinises an NFA. Each set of initial states gives the DFA one start state.</summary>
    public static SubsetConstruction Of(Nfa nfa, IEnumerable<int[]> starts, Limits limits) =>
        new(nfa, starts, byPriority: false, limits);

    /// <summary>
    /// Returns the DFA whose longest match is the match that a backtracking matcher finds first. As in RE2, a subset is
    /// kept in order of priority, and a final state drops all the states of lower priority.
    /// </summary>
    public static Dfa OfPreferredMatch(Nfa nfa, int start, Limits limits)
    {
        int[] initial = [start];
        return new SubsetConstruction(nfa, [initial], byPriority: true, limits).Dfa;
    }

    /// <summary>The NFA states that a DFA state stands for.</summary>
    public ReadOnlySpan<int> SubsetOf(int state) =>
        _masks is null ? _subsets[state] : SubsetMasks.Members(_subsets[state]);

    private int InternStart(int[] initial) =>
        _masks is null ? InternClosure(initial) : _subsets.Intern(_masks.MaskOf(_closure.Of(initial)));

    private int InternClosure(ReadOnlySpan<int> states) =>
        _subsets.Intern(CollectionsMarshal.AsSpan(_closure.Of(states)));

    /// <summary>Adds the tag and the moves of each subset in turn. The moves can find more subsets.</summary>
    private void ExploreLists(List<int> tags, List<int> moves)
    {
        List<int>[] targetsByLetter = [.. Enumerable.Range(0, _nfa.LetterCount).Select(_ => new List<int>())];
        for (int state = 0; state < _subsets.Count; state++)
        {
            tags.Add(CollectTargets(_subsets[state], targetsByLetter));
            foreach (List<int> targets in targetsByLetter)
            {
                moves.Add(targets.Count == 0 ? Dfa.Dead : InternClosure(CollectionsMarshal.AsSpan(targets)));
                targets.Clear();
            }

            CheckSize(moves.Count);
        }
    }

    /// <inheritdoc cref="ExploreLists"/>
    private void ExploreMasks(SubsetMasks masks, List<int> tags, List<int> moves)
    {
        int letterCount = _nfa.LetterCount;
        int width = masks.Width;
        int[] successors = new int[letterCount * width];
        for (int state = 0; state < _subsets.Count; state++)
        {
            tags.Add(masks.CollectSuccessors(_subsets[state], successors));
            for (int letter = 0; letter < letterCount; letter++)
            {
                ReadOnlySpan<int> successor = successors.AsSpan(letter * width, width);
                moves.Add(successor.ContainsAnyExcept(0) ? _subsets.Intern(successor) : Dfa.Dead);
            }

            CheckSize(moves.Count);
        }
    }

    /// <summary>Adds the targets of a subset's moves to the list of each letter.</summary>
    /// <returns>The lowest tag in the subset, or <see cref="Nfa.NotFinal"/>.</returns>
    private int CollectTargets(ReadOnlySpan<int> subset, List<int>[] targetsByLetter)
    {
        // As an unsigned number, NotFinal is higher than every tag.
        uint lowestTag = unchecked((uint)Nfa.NotFinal);
        foreach (int state in subset)
        {
            lowestTag = Math.Min(lowestTag, (uint)_nfa.Tags[state]);
            foreach (Move move in _nfa.MovesOf(state))
            {
                if (move.Letter != Nfa.Epsilon)
                {
                    targetsByLetter[move.Letter].Add(move.Target);
                }
            }
        }

        return (int)lowestTag;
    }

    private void CheckSize(int moveCount) =>
        _limits.CheckStates("the DFA", _subsets.Count, _subsets.TotalLength + (CellsPerMove * moveCount));
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// The subsets of a small NFA as masks of 32 states to an integer, so that a move is a few ORs with no sorting.
/// </summary>
internal sealed class SubsetMasks
{
    private const int MostStates = 256;
    private readonly Nfa _nfa;

    /// <summary>By state, the closure of its targets on each letter.</summary>
    private readonly int[][] _successors;

    /// <param name="nfa">An NFA that <see cref="Suits"/>.</param>
    /// <param name="close">Gives the ε-closure of a state.</param>
    public SubsetMasks(Nfa nfa, Func<int, IEnumerable<int>> close)
    {
        (_nfa, Width) = (nfa, (nfa.StateCount + 31) / 32);
        _successors = [.. nfa.Tags.Select(_ => new int[nfa.LetterCount * Width])];
        for (int state = 0; state < nfa.StateCount; state++)
        {
            foreach ((int letter, int target) in nfa.MovesOf(state))
            {
                foreach (int member in letter == Nfa.Epsilon ? [] : close(target))
                {
                    _successors[state][(letter * Width) + (member >> 5)] |= 1 << member;
                }
            }
        }
    }

    /// <summary>The integers in a mask.</summary>
    public int Width { get; }

    public static bool Suits(Nfa nfa) => nfa.StateCount is > 0 and <= MostStates && nfa.LetterCount <= 16;

    public static int[] Members(ReadOnlySpan<int> mask)
    {
        List<int> members = [];
        for (int state = 0; state < 32 * mask.Length; state++)
        {
            if (((mask[state >> 5] >> state) & 1) != 0)
            {
                members.Add(state);
            }
        }

        return [.. members];
    }

    public int[] MaskOf(IEnumerable<int> members)
    {
        int[] mask = new int[Width];
        foreach (int member in members)
        {
            mask[member >> 5] |= 1 << member;
        }

        return mask;
    }

    /// <summary>Writes a subset's successor on each letter, one after another, and gives its least tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Step(ReadOnlySpan<int> mask, int[] successors)
    {
        Array.Clear(successors);
        (uint tag, ImmutableArray<int> tags) = (uint.MaxValue, _nfa.Tags);
        for (int word = 0; word < mask.Length; word++)
        {
            for (int bits = mask[word]; bits != 0; bits &= bits - 1)
            {
                int state = (word << 5) + BitOperations.TrailingZeroCount(bits);
                int[] own = _successors[state];
                for (int at = 0; at < own.Length; at++)
                {
                    successors[at] |= own[at];
                }

                tag = Math.Min(tag, (uint)tags[state]);
            }
        }

        return (int)tag;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// Represents the subsets of a small NFA as bit masks, with 32 states in each integer. The successor of a subset then
/// takes a few ORs, with no search for the ε-closure and no sorting.
/// </summary>
internal sealed class SubsetMasks
{
    private const int MaxStates = 256;
    private const int MaxLetters = 16;
    private const int BitsPerWord = 32;

    /// <summary>
    /// State n is in word <c>n >> WordShift</c>. C# takes the count of a shift modulo 32, so <c>1 &lt;&lt; n</c> is its
    /// bit in that word.
    /// </summary>
    private const int WordShift = 5;

    private readonly Nfa _nfa;

    /// <summary>
    /// For each state, one mask for each letter: the ε-closure of the state's targets on that letter.
    /// </summary>
    private readonly int[][] _successors;

    /// <param name="nfa">An NFA for which <see cref="CanRepresent"/> is true.</param>
    /// <param name="closure">Computes the ε-closures in that NFA.</param>
    public SubsetMasks(Nfa nfa, EpsilonClosure closure)
    {
        _nfa = nfa;
        Width = (nfa.StateCount + BitsPerWord - 1) / BitsPerWord;
        _successors = new int[nfa.StateCount][];
        for (int state = 0; state < nfa.StateCount; state++)
        {
            _successors[state] = new int[nfa.LetterCount * Width];
            foreach ((int letter, int target) in nfa.MovesOf(state))
            {
                if (letter != Nfa.Epsilon)
                {
                    SetBits(_successors[state].AsSpan(letter * Width, Width), closure.Of([target]));
                }
            }
        }
    }

    /// <summary>The number of integers in a mask.</summary>
    public int Width { get; }

    /// <summary>Whether an NFA is small enough for masks.</summary>
    public static bool CanRepresent(Nfa nfa) => nfa.StateCount is > 0 and <= MaxStates && nfa.LetterCount <= MaxLetters;

    /// <summary>The states in a mask, in ascending order.</summary>
    public static int[] Members(ReadOnlySpan<int> mask)
    {
        List<int> members = [];
        for (int state = 0; state < BitsPerWord * mask.Length; state++)
        {
            if (((mask[state >> WordShift] >> state) & 1) != 0)
            {
                members.Add(state);
            }
        }

        return [.. members];
    }

    public int[] MaskOf(List<int> states)
    {
        int[] mask = new int[Width];
        SetBits(mask, states);
        return mask;
    }

    /// <summary>Fills an array with the masks of a subset's successors, in the order of their letters.</summary>
    /// <returns>The lowest tag in the subset, or <see cref="Nfa.NotFinal"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CollectSuccessors(ReadOnlySpan<int> mask, int[] successors)
    {
        Array.Clear(successors);
        ImmutableArray<int> tags = _nfa.Tags;

        // As an unsigned number, NotFinal is higher than every tag.
        uint lowestTag = unchecked((uint)Nfa.NotFinal);
        for (int word = 0; word < mask.Length; word++)
        {
            // Each round clears the lowest bit that is set.
            for (int bits = mask[word]; bits != 0; bits &= bits - 1)
            {
                int state = (word << WordShift) + BitOperations.TrailingZeroCount(bits);
                int[] stateSuccessors = _successors[state];
                for (int index = 0; index < stateSuccessors.Length; index++)
                {
                    successors[index] |= stateSuccessors[index];
                }

                lowestTag = Math.Min(lowestTag, (uint)tags[state]);
            }
        }

        return (int)lowestTag;
    }

    private static void SetBits(Span<int> mask, List<int> states)
    {
        foreach (int state in states)
        {
            mask[state >> WordShift] |= 1 << state;
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>Minimisation by Hopcroft's algorithm (1971).</summary>
public static class Hopcroft
{
    /// <summary>
    /// The minimal DFA with the same tags, numbered breadth first. It has no state from which nothing is accepted,
    /// unless that is a start.
    /// </summary>
    public static Dfa Minimize(Dfa dfa) => Quotient(dfa, Refine(dfa));

    // Missing moves go to an extra sink state, numbered last.
    private static RefinablePartition Refine(Dfa dfa)
    {
        var partition = new RefinablePartition(FirstBlocks(dfa));
        if (partition.Count > dfa.StateCount)
        {
            return partition;
        }

        // One block need not split the others, and each new one is the smaller half of a split. So the list of blocks,
        // but for the first, is the work list.
        (int[] firstSource, int[] sources) = Invert(dfa);
        List<int> splitter = [];
        for (int block = 1; block < partition.Count && partition.Count <= dfa.StateCount; block++)
        {
            splitter.Clear();
            splitter.AddRange(partition.MembersOf(block));
            for (int letter = 0; letter < dfa.LetterCount; letter++)
            {
                foreach (int target in splitter)
                {
                    int cell = (target * dfa.LetterCount) + letter;
                    for (int at = firstSource[cell]; at < firstSource[cell + 1]; at++)
                    {
                        partition.Mark(sources[at]);
                    }
                }

                partition.Split();
            }
        }

        return partition;
    }

    /// <summary>
    /// Parts states by their tags, and by a hash of what they do on short words. Equivalent states have equal hashes,
    /// so this is never too fine. It reads memory in order, and so is far faster than the splits that it saves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] FirstBlocks(Dfa dfa)
    {
        // The sink is at index 0, where a missing move leads.
        (ulong[] hashes, ulong[] next) = (new ulong[dfa.StateCount + 1], new ulong[dfa.StateCount + 1]);
        for (int round = BitOperations.Log2((uint)hashes.Length) + 2; round > 0; round--)
        {
            for (int state = 0; state < dfa.StateCount; state++)
            {
                ulong hash = (ulong)(dfa.Tags[state] + 1);
                foreach (int target in dfa.Row(state))
                {
                    hash = (ulong.RotateLeft(hash, 29) + hashes[target + 1]) * 0x9E3779B97F4A7C15;
                }

                next[state + 1] = hash;
            }

            (hashes, next) = (next, hashes);
        }

        (var kinds, int[] blocks) = (new SequenceInterner(hashes.Length, length: 3), new int[hashes.Length]);
        for (int state = 0; state <= dfa.StateCount; state++)
        {
            (int tag, ulong hash) = state == dfa.StateCount ? (Nfa.NotFinal, 0) : (dfa.Tags[state], hashes[state + 1]);
            blocks[state] = kinds.Intern([tag, (int)hash, (int)(hash >> 32)]);
        }

        return blocks;
    }

    private static (int[] FirstSource, int[] Sources) Invert(Dfa dfa)
    {
        int letters = dfa.LetterCount;
        int[] sources = new int[(dfa.StateCount + 1) * letters];
        int[] firstSource = new int[sources.Length + 1];
        for (int state = 0; state <= dfa.StateCount; state++)
        {
            for (int letter = 0; letter < letters; letter++)
            {
                firstSource[(Target(dfa, state, letter) * letters) + letter]++;
            }
        }

        for (int cell = 1; cell < firstSource.Length; cell++)
        {
            firstSource[cell] += firstSource[cell - 1];
        }

        for (int state = 0; state <= dfa.StateCount; state++)
        {
            for (int letter = 0; letter < letters; letter++)
            {
                sources[--firstSource[(Target(dfa, state, letter) * letters) + letter]] = state;
            }
        }

        return (firstSource, sources);
    }

    private static int Target(Dfa dfa, int state, int letter) =>
        state == dfa.StateCount || dfa[state, letter] == Dfa.Dead ? dfa.StateCount : dfa[state, letter];

    private static Dfa Quotient(Dfa dfa, RefinablePartition partition)
    {
        int sink = partition.BlockOf(dfa.StateCount);
        int[] numbers = new int[partition.Count];
        Array.Fill(numbers, -1);
        List<int> representatives = new(partition.Count);
        ImmutableArray<int> starts = [.. dfa.Starts.Select(Number)];
        List<int> moves = new(partition.Count * dfa.LetterCount);
        for (int state = 0; state < representatives.Count; state++)
        {
            foreach (int target in dfa.Row(representatives[state]))
            {
                moves.Add(target == Dfa.Dead || partition.BlockOf(target) == sink ? Dfa.Dead : Number(target));
            }
        }

        return new Dfa(dfa.LetterCount, starts, [.. representatives.Select(state => dfa.Tags[state])], [.. moves]);

        int Number(int state)
        {
            ref int number = ref numbers[partition.BlockOf(state)];
            if (number < 0)
            {
                number = representatives.Count;
                representatives.Add(state);
            }

            return number;
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// Minimises a DFA by Hopcroft's algorithm (1971). It departs from the textbook in two ways. The DFA may be incomplete:
/// its missing moves are taken to lead to an extra sink, which is numbered after the last state. And the initial
/// partition is finer than final against non-final, which saves most of the splits.
/// </summary>
internal static class Hopcroft
{
    private const int Unnumbered = -1;
    private const int HashRotation = 29;

    /// <summary>A signature is a tag and the two halves of a hash.</summary>
    private const int SignatureLength = 3;

    /// <summary>
    /// Returns the minimal DFA with the same tags, numbered breadth first. It has no state that accepts nothing,
    /// unless that state is a start state.
    /// </summary>
    public static Dfa Minimize(Dfa dfa) => Quotient(dfa, Refine(dfa));

    /// <summary>Splits blocks until each is a class of equivalent states.</summary>
    private static RefinablePartition Refine(Dfa dfa)
    {
        var partition = new RefinablePartition(InitialBlocks(dfa));

        // With this many blocks, each state and the sink is alone, and nothing is left to split.
        int maxBlocks = dfa.StateCount + 1;
        if (partition.Count == maxBlocks)
        {
            return partition;
        }

        // The work list must hold all the initial blocks but one, and the smaller half of each split. The smaller half
        // is the one that gets a new number, so the work list is simply the blocks from number 1 on.
        (int[] firstSource, int[] sources) = InvertMoves(dfa);
        List<int> splitter = [];
        for (int block = 1; block < partition.Count && partition.Count < maxBlocks; block++)
        {
            // The members are copied because the block itself may be split.
            splitter.Clear();
            splitter.AddRange(partition.MembersOf(block));
            for (int letter = 0; letter < dfa.LetterCount; letter++)
            {
                foreach (int target in splitter)
                {
                    int cell = (target * dfa.LetterCount) + letter;
                    for (int index = firstSource[cell]; index < firstSource[cell + 1]; index++)
                    {
                        partition.Mark(sources[index]);
                    }
                }

                partition.Split();
            }
        }

        return partition;
    }

    /// <summary>
    /// Returns the initial block of each state, and then that of the sink. States are separated by their tags and by
    /// their hashes. Equivalent states have equal hashes, so this partition is never too fine.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] InitialBlocks(Dfa dfa)
    {
        ulong[] hashes = HashBehaviour(dfa);
        var signatures = new SequenceInterner(hashes.Length, SignatureLength);
        int[] blocks = new int[hashes.Length];
        int sink = dfa.StateCount;
        for (int state = 0; state <= sink; state++)
        {
            int tag = state == sink ? Nfa.NotFinal : dfa.Tags[state];
            ulong hash = state == sink ? 0 : hashes[state + 1];
            blocks[state] = signatures.Intern([tag, (int)hash, (int)(hash >> 32)]);
        }

        return blocks;
    }

    /// <summary>
    /// Hashes the tags that each state reaches by short words. Each round looks one letter further. A round reads the
    /// table in order, and so is far faster than the splits that it saves.
    /// </summary>
    /// <returns>
    /// The hash of state n at index n + 1. Index 0 is where <see cref="Dfa.Dead"/> leads. Its hash is 0, which is also
    /// the hash of every state that accepts nothing.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong[] HashBehaviour(Dfa dfa)
    {
        ulong[] hashes = new ulong[dfa.StateCount + 1];
        ulong[] nextHashes = new ulong[dfa.StateCount + 1];
        int rounds = BitOperations.Log2((uint)hashes.Length) + 2;
        for (int round = 0; round < rounds; round++)
        {
            for (int state = 0; state < dfa.StateCount; state++)
            {
                ulong hash = (ulong)(dfa.Tags[state] - Nfa.NotFinal);
                foreach (int target in dfa.Row(state))
                {
                    hash =
                        (ulong.RotateLeft(hash, HashRotation) + hashes[target + 1]) * SequenceInterner.HashMultiplier;
                }

                nextHashes[state + 1] = hash;
            }

            (hashes, nextHashes) = (nextHashes, hashes);
        }

        return hashes;
    }

    /// <summary>Sorts the moves by target and letter, with a counting sort.</summary>
    private static InverseMoves InvertMoves(Dfa dfa)
    {
        int letterCount = dfa.LetterCount;
        int sink = dfa.StateCount;
        int[] sources = new int[(sink + 1) * letterCount];
        int[] firstSource = new int[sources.Length + 1];
        for (int state = 0; state <= sink; state++)
        {
            for (int letter = 0; letter < letterCount; letter++)
            {
                firstSource[(TargetOrSink(dfa, state, letter) * letterCount) + letter]++;
            }
        }

        for (int cell = 1; cell < firstSource.Length; cell++)
        {
            firstSource[cell] += firstSource[cell - 1];
        }

        // Each offset is at the end of its range here, and moves to the start as the range is filled.
        for (int state = 0; state <= sink; state++)
        {
            for (int letter = 0; letter < letterCount; letter++)
            {
                int cell = (TargetOrSink(dfa, state, letter) * letterCount) + letter;
                firstSource[cell]--;
                sources[firstSource[cell]] = state;
            }
        }

        return new InverseMoves(firstSource, sources);
    }

    private static int TargetOrSink(Dfa dfa, int state, int letter)
    {
        int sink = dfa.StateCount;
        return state == sink || dfa[state, letter] == Dfa.Dead ? sink : dfa[state, letter];
    }

    /// <summary>Makes a state of each block that is reached. Moves into the block of the sink are left out.</summary>
    private static Dfa Quotient(Dfa dfa, RefinablePartition partition)
    {
        int sinkBlock = partition.BlockOf(dfa.StateCount);
        int[] stateOfBlock = new int[partition.Count];
        Array.Fill(stateOfBlock, Unnumbered);

        // This list has one old state for each new state. It is also the queue of the breadth-first search.
        List<int> representatives = new(partition.Count);
        ImmutableArray<int> starts = [.. dfa.Starts.Select(NewStateOf)];
        List<int> moves = new(partition.Count * dfa.LetterCount);
        for (int state = 0; state < representatives.Count; state++)
        {
            foreach (int target in dfa.Row(representatives[state]))
            {
                bool isDead = target == Dfa.Dead || partition.BlockOf(target) == sinkBlock;
                moves.Add(isDead ? Dfa.Dead : NewStateOf(target));
            }
        }

        return new Dfa(dfa.LetterCount, starts, [.. representatives.Select(state => dfa.Tags[state])], [.. moves]);

        int NewStateOf(int oldState)
        {
            ref int newState = ref stateOfBlock[partition.BlockOf(oldState)];
            if (newState == Unnumbered)
            {
                newState = representatives.Count;
                representatives.Add(oldState);
            }

            return newState;
        }
    }

    /// <summary>
    /// The states that move to a target on a letter. With cell = target * LetterCount + letter, they are
    /// <c>Sources[FirstSource[cell]..FirstSource[cell + 1]]</c>.
    /// </summary>
    private readonly record struct InverseMoves(int[] FirstSource, int[] Sources);
}

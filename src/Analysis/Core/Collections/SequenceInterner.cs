using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>
/// Gives the numbers 0, 1, 2 and so on to distinct sequences of integers, such as subsets of states and LR kernels.
/// The sequences share one list, so there is no object for each.
/// </summary>
/// <param name="capacity">The expected number of sequences.</param>
/// <param name="length">The expected length of a sequence.</param>
internal sealed class SequenceInterner(int capacity = 16, int length = 0)
{
    /// <summary>2^64 divided by the golden ratio: the multiplier of Fibonacci hashing.</summary>
    internal const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    private const int HashRotation = 23;

    /// <summary>The <see cref="Bucket.NumberPlusOne"/> of a bucket that holds no sequence.</summary>
    private const int Free = 0;

    /// <summary>All the sequences, one after another.</summary>
    private readonly List<int> _pool = new(capacity * length);

    /// <summary>The offset of each sequence in the pool, and then the length of the pool.</summary>
    private readonly List<int> _starts = new(capacity + 1) { 0 };

    /// <summary>A hash table with linear probing. Its length is a power of two.</summary>
    private Bucket[] _buckets = new Bucket[BitOperations.RoundUpToPowerOf2((uint)(capacity + (capacity / 2)))];

    public int Count => _starts.Count - 1;

    /// <summary>The sum of the lengths of the sequences.</summary>
    public int TotalLength => _pool.Count;

    public ReadOnlySpan<int> this[int number] => CollectionsMarshal.AsSpan(_pool)[_starts[number].._starts[number + 1]];

    /// <summary>
    /// Returns the number of a sequence. A new sequence gets the value that <see cref="Count"/> had before the call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Intern(ReadOnlySpan<int> sequence)
    {
        int hash = Hash(sequence);
        int mask = _buckets.Length - 1;
        int slot = hash & mask;
        while (_buckets[slot].NumberPlusOne != Free)
        {
            int number = _buckets[slot].NumberPlusOne - 1;
            if (_buckets[slot].Hash == hash && this[number].SequenceEqual(sequence))
            {
                return number;
            }

            slot = (slot + 1) & mask;
        }

        int newNumber = Count;
        _pool.AddRange(sequence);
        _starts.Add(_pool.Count);
        _buckets[slot] = new Bucket(hash, newNumber + 1);
        int threeQuarters = _buckets.Length - (_buckets.Length / 4);
        if (Count > threeQuarters)
        {
            Grow();
        }

        return newNumber;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<int> sequence)
    {
        ulong hash = (ulong)sequence.Length;
        foreach (int value in sequence)
        {
            hash = (ulong.RotateLeft(hash, HashRotation) ^ (uint)value) * HashMultiplier;
        }

        // A multiplication mixes the high half best.
        return (int)(hash >> 32);
    }

    private void Grow()
    {
        var buckets = new Bucket[_buckets.Length * 2];
        int mask = buckets.Length - 1;
        foreach (Bucket bucket in _buckets)
        {
            if (bucket.NumberPlusOne == Free)
            {
                continue;
            }

            int slot = bucket.Hash & mask;
            while (buckets[slot].NumberPlusOne != Free)
            {
                slot = (slot + 1) & mask;
            }

            buckets[slot] = bucket;
        }

        _buckets = buckets;
    }

    private readonly struct Bucket(int hash, int numberPlusOne)
    {
        public readonly int Hash = hash;

        /// <summary>The number of the sequence is stored plus one, so that a new array has only free buckets.</summary>
        public readonly int NumberPlusOne = numberPlusOne;
    }
}

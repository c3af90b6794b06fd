using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>Numbers sequences of integers, such as subsets and kernels, densely and with no object for each.</summary>
/// <param name="capacity">How many sequences to make room for.</param>
/// <param name="length">How long they are.</param>
internal sealed class SequenceInterner(int capacity = 16, int length = 0)
{
    private readonly List<int> _pool = new(capacity * length);
    private readonly List<int> _starts = new(capacity + 1) { 0 };

    /// <summary>Open addressing. A number is stored plus one, so that 0 is a free bucket.</summary>
    private (int Hash, int Number)[] _buckets = new (int, int)[
        BitOperations.RoundUpToPowerOf2((uint)(capacity + (capacity / 2)))
    ];

    public int Count => _starts.Count - 1;

    public int TotalLength => _pool.Count;

    public ReadOnlySpan<int> this[int number] => CollectionsMarshal.AsSpan(_pool)[_starts[number].._starts[number + 1]];

    /// <summary>The number of a sequence; a new one gets the former <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Intern(ReadOnlySpan<int> sequence)
    {
        int hash = Hash(sequence);
        int mask = _buckets.Length - 1;
        int at = hash & mask;
        for (; _buckets[at].Number != 0; at = (at + 1) & mask)
        {
            if (_buckets[at].Hash == hash && this[_buckets[at].Number - 1].SequenceEqual(sequence))
            {
                return _buckets[at].Number - 1;
            }
        }

        _pool.AddRange(sequence);
        _starts.Add(_pool.Count);
        _buckets[at] = (hash, Count);
        if (Count > _buckets.Length - (_buckets.Length / 4))
        {
            Grow();
        }

        return Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<int> sequence)
    {
        ulong hash = (ulong)sequence.Length;
        foreach (int value in sequence)
        {
            hash = (ulong.RotateLeft(hash, 23) ^ (uint)value) * 0x9E3779B97F4A7C15;
        }

        return (int)(hash >> 32);
    }

    private void Grow()
    {
        var buckets = new (int Hash, int Number)[_buckets.Length * 2];
        foreach ((int Hash, int Number) bucket in _buckets)
        {
            if (bucket.Number != 0)
            {
                int at = bucket.Hash & (buckets.Length - 1);
                while (buckets[at].Number != 0)
                {
                    at = (at + 1) & (buckets.Length - 1);
                }

                buckets[at] = bucket;
            }
        }

        _buckets = buckets;
    }
}

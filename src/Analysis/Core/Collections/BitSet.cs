using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>A set of dense indices. Sets that meet in one operation have the same capacity.</summary>
public sealed class BitSet : IEnumerable<int>, IEquatable<BitSet>
{
    private readonly ulong[] _words;

    public BitSet(int capacity) => _words = new ulong[(capacity + 63) >> 6];

    public BitSet(int capacity, IEnumerable<int> members)
        : this(capacity)
    {
        foreach (int member in members)
        {
            Add(member);
        }
    }

    private BitSet(ulong[] words) => _words = words;

    public bool IsEmpty => !_words.AsSpan().ContainsAnyExcept(0UL);

    public int Count
    {
        get
        {
            int count = 0;
            foreach (ulong word in _words)
            {
                count += BitOperations.PopCount(word);
            }

            return count;
        }
    }

    public ReadOnlySpan<ulong> Words => _words;

    public static BitSet[] Many(int count, int capacity)
    {
        var sets = new BitSet[count];
        for (int at = 0; at < count; at++)
        {
            sets[at] = new BitSet(capacity);
        }

        return sets;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int member) => ((_words[member >> 6] >> member) & 1) != 0;

    /// <returns>Whether the member is new.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int member)
    {
        bool added = !Contains(member);
        _words[member >> 6] |= 1UL << member;
        return added;
    }

    public void Remove(int member) => _words[member >> 6] &= ~(1UL << member);

    public void Clear() => Array.Clear(_words);

    /// <returns>Whether the set grew.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool UnionWith(BitSet other)
    {
        (ulong[] words, ulong[] others, ulong added) = (_words, other._words, 0);
        for (int at = 0; at < words.Length; at++)
        {
            added |= others[at] & ~words[at];
            words[at] |= others[at];
        }

        return added != 0;
    }

    public bool Overlaps(BitSet other)
    {
        for (int at = 0; at < _words.Length; at++)
        {
            if ((_words[at] & other._words[at]) != 0)
            {
                return true;
            }
        }

        return false;
    }

    public BitSet Intersection(BitSet other)
    {
        BitSet common = Clone();
        for (int at = 0; at < _words.Length; at++)
        {
            common._words[at] &= other._words[at];
        }

        return common;
    }

    public BitSet Clone() => new([.. _words]);

    public bool Equals(BitSet? other) => other is not null && _words.AsSpan().SequenceEqual(other._words);

    public override bool Equals(object? obj) => Equals(obj as BitSet);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(Words));
        return hash.ToHashCode();
    }

    public IEnumerator<int> GetEnumerator()
    {
        for (int at = 0; at < _words.Length; at++)
        {
            for (ulong word = _words[at]; word != 0; word &= word - 1)
            {
                yield return (at << 6) + BitOperations.TrailingZeroCount(word);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Parsergen.Analysis.Core.Collections;

/// <summary>
/// A set of integers from 0 up to a fixed capacity, stored with one bit for each. An operation on two sets requires
/// that they have the same capacity.
/// </summary>
public sealed class BitSet : IEnumerable<int>, IEquatable<BitSet>
{
    private const int BitsPerWord = 64;

    /// <summary>
    /// Member n is in word <c>n >> WordShift</c>. C# takes the count of a shift modulo 64, so <c>1UL &lt;&lt; n</c> is
    /// its bit in that word.
    /// </summary>
    private const int WordShift = 6;

    private readonly ulong[] _words;

    public BitSet(int capacity) => _words = new ulong[(capacity + BitsPerWord - 1) >> WordShift];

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

    /// <summary>The bits of the set. Member n is bit n % 64 of word n / 64.</summary>
    public ReadOnlySpan<ulong> Words => _words;

    /// <summary>Creates an array of empty sets that all have the same capacity.</summary>
    public static BitSet[] Many(int count, int capacity)
    {
        var sets = new BitSet[count];
        for (int index = 0; index < count; index++)
        {
            sets[index] = new BitSet(capacity);
        }

        return sets;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int member) => ((_words[member >> WordShift] >> member) & 1) != 0;

    /// <returns>Whether the member is new.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int member)
    {
        bool isNew = !Contains(member);
        _words[member >> WordShift] |= 1UL << member;
        return isNew;
    }

    public void Remove(int member) => _words[member >> WordShift] &= ~(1UL << member);

    public void Clear() => Array.Clear(_words);

    /// <returns>Whether this set grew.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool UnionWith(BitSet other)
    {
        ulong[] words = _words;
        ulong[] otherWords = other._words;
        ulong addedBits = 0;
        for (int index = 0; index < words.Length; index++)
        {
            addedBits |= otherWords[index] & ~words[index];
            words[index] |= otherWords[index];
        }

        return addedBits != 0;
    }

    public bool Overlaps(BitSet other)
    {
        for (int index = 0; index < _words.Length; index++)
        {
            if ((_words[index] & other._words[index]) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns the common members as a new set.</summary>
    public BitSet Intersection(BitSet other)
    {
        BitSet common = Clone();
        for (int index = 0; index < _words.Length; index++)
        {
            common._words[index] &= other._words[index];
        }

        return common;
    }

    public BitSet Clone() => new([.. _words]);

    public bool Equals(BitSet? other) => other is not null && _words.AsSpan().SequenceEqual(other._words);

    public override bool Equals(object? obj) => Equals(obj as BitSet);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(Words));
        return hash.ToHashCode();
    }

    /// <summary>Lists the members in ascending order.</summary>
    public IEnumerator<int> GetEnumerator()
    {
        for (int index = 0; index < _words.Length; index++)
        {
            // Each round clears the lowest bit that is set.
            for (ulong bits = _words[index]; bits != 0; bits &= bits - 1)
            {
                yield return (index << WordShift) + BitOperations.TrailingZeroCount(bits);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

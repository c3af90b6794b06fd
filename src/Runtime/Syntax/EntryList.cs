using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Parsergen.Runtime;

/// <summary>The entries of a <see cref="FlatTree"/>, in chunks.</summary>
/// <remarks>
/// One array for a large tree would be on the large object heap. There, each tree would get pages that the operating
/// system must first clear, and only a full collection would free them. A chunk is small enough for the ordinary heap.
/// </remarks>
/// <param name="firstChunk">The first chunk. It may be shorter than the others if it is the only one.</param>
/// <param name="chunks">All the chunks, or null if there is only one.</param>
internal readonly struct EntryList(SyntaxEntry[] firstChunk, SyntaxEntry[][]? chunks)
{
    public const int ChunkShift = 12;
    public const int ChunkLength = 1 << ChunkShift;
    public const int SlotMask = ChunkLength - 1;

    public ref SyntaxEntry this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref ChunkOf(index)[index & SlotMask];
    }

    /// <summary>The chunk that holds an entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SyntaxEntry[] ChunkOf(int index) => chunks is null ? firstChunk : chunks[index >> ChunkShift];

    /// <summary>The number of children of a node.</summary>
    public int ChildCountOf(int node)
    {
        int count = 0;
        int first = this[node].Start;
        for (int child = node - 1; child >= first; child--)
        {
            ref readonly SyntaxEntry entry = ref this[child];
            child = entry.IsToken ? child : entry.Start;
            count++;
        }

        return count;
    }

    /// <summary>Copies a subtree, so that its entries count from 0 and its offsets count from another place.</summary>
    /// <param name="first">The index of its first entry.</param>
    /// <param name="count">The number of its entries.</param>
    /// <param name="textStart">The offset that becomes 0.</param>
    public EntryList Copy(int first, int count, int textStart)
    {
        if (count <= ChunkLength)
        {
            return new EntryList(CopyChunk(first, count, first, textStart), chunks: null);
        }

        var copies = new SyntaxEntry[((count - 1) >> ChunkShift) + 1][];
        for (int number = 0; number < copies.Length; number++)
        {
            int passed = number << ChunkShift;
            copies[number] = CopyChunk(first + passed, Math.Min(count - passed, ChunkLength), first, textStart);
        }

        return new EntryList(copies[0], copies);
    }

    /// <summary>An entry is four ints, so one subtraction of vectors shifts it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SyntaxEntry[] CopyChunk(int start, int length, int entryShift, int textShift)
    {
        var tokenShift = Vector128.Create(0, textShift, textShift, entryShift);
        var nodeShift = Vector128.Create(0, entryShift, textShift, entryShift);
        SyntaxEntry[] copy = GC.AllocateUninitializedArray<SyntaxEntry>(length);
        for (int slot = 0; slot < copy.Length; slot++)
        {
            Vector128<int> entry = Unsafe.BitCast<SyntaxEntry, Vector128<int>>(this[start + slot]);
            Vector128<int> isNode = Vector128.Shuffle(entry, Vector128<int>.Zero) >> 31;
            Vector128<int> shifted = entry - Vector128.ConditionalSelect(isNode, nodeShift, tokenShift);
            copy[slot] = Unsafe.BitCast<Vector128<int>, SyntaxEntry>(shifted);
        }

        return copy;
    }
}

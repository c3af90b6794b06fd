using System.Runtime.CompilerServices;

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
        get
        {
            SyntaxEntry[] chunk = chunks is null ? firstChunk : chunks[index >> ChunkShift];
            return ref chunk[index & SlotMask];
        }
    }
}

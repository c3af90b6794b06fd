using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>An array that stays off the large object heap, however long it is.</summary>
/// <remarks>
/// That heap counts as the oldest generation. An array of nodes there would keep their whole tree alive, through their
/// parents, until the next full collection, and each collection before that would have to move the dead tree.
/// </remarks>
/// <typeparam name="T">A type of at most 64 bytes.</typeparam>
internal readonly struct ChunkedArray<T>
{
    public const int ChunkLength = 1 << ChunkShift;

    private const int ChunkShift = 10;

    private readonly T[] _firstChunk;

    /// <summary>All the chunks, or null if there is only one.</summary>
    private readonly T[][]? _chunks;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ChunkedArray(int length)
    {
        _chunks = length <= ChunkLength ? null : NewChunks(length);
        _firstChunk = _chunks?[0] ?? new T[length];
    }

    public int Length =>
        _chunks is null ? _firstChunk.Length : ((_chunks.Length - 1) << ChunkShift) + _chunks[^1].Length;

    public ref T this[int index] =>
        ref _chunks is null ? ref _firstChunk[index] : ref _chunks[index >> ChunkShift][index & (ChunkLength - 1)];

    private static T[][] NewChunks(int length)
    {
        var chunks = new T[((length - 1) >> ChunkShift) + 1][];
        for (int number = 0; number < chunks.Length; number++)
        {
            chunks[number] = new T[Math.Min(length - (number << ChunkShift), ChunkLength)];
        }

        return chunks;
    }
}

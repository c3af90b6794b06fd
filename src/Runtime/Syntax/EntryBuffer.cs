using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// The chunks into which a <see cref="TreeWriter"/> writes. A finished tree takes the full chunks with it, and the
/// buffer keeps the others for the next tree.
/// </summary>
internal sealed class EntryBuffer
{
    private const int MinLength = 16;

    /// <summary>The chunks in order, and then nulls. The first chunk grows until it has the full length.</summary>
    private SyntaxEntry[][] _chunks =
    [
        [],
    ];

    public SyntaxEntry[] FirstChunk => _chunks[0];

    /// <summary>What has been written so far. It is valid until the buffer grows.</summary>
    public EntryList Entries => new(_chunks[0], _chunks.Length == 1 ? null : _chunks);

    /// <summary>The chunk for the next entry, when the chunk of the previous entry is full.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public SyntaxEntry[] Grow(int count)
    {
        if (count < EntryList.ChunkLength)
        {
            Array.Resize(ref _chunks[0], Math.Max(2 * count, MinLength));
            return _chunks[0];
        }

        int number = count >> EntryList.ChunkShift;
        if (number == _chunks.Length)
        {
            Array.Resize(ref _chunks, 2 * number);
        }

        return _chunks[number] ??= GC.AllocateUninitializedArray<SyntaxEntry>(EntryList.ChunkLength);
    }

    /// <summary>Gives away the first entries. Only the last chunk, which is partly filled, is copied.</summary>
    public EntryList Take(int count)
    {
        int fullCount = (count - 1) >> EntryList.ChunkShift;
        SyntaxEntry[] lastChunk = _chunks[fullCount];
        SyntaxEntry[] lastEntries = lastChunk.AsSpan(0, count - (fullCount << EntryList.ChunkShift)).ToArray();
        if (fullCount == 0)
        {
            return new EntryList(lastEntries, chunks: null);
        }

        SyntaxEntry[][] taken = _chunks[..(fullCount + 1)];
        taken[fullCount] = lastEntries;
        _chunks = [lastChunk];
        return new EntryList(taken[0], taken);
    }

    /// <summary>Drops all chunks but the first, so that an idle parser holds little memory.</summary>
    public void Trim()
    {
        if (_chunks.Length > 1)
        {
            _chunks = [_chunks[0]];
        }
    }
}

using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>Appends tokens and nodes to an <see cref="EntryBuffer"/> in post-order, and links them.</summary>
internal struct TreeWriter(EntryBuffer buffer)
{
    private readonly EntryBuffer _buffer = buffer;
    private SyntaxEntry[] _chunk = buffer.FirstChunk;

    /// <summary>The index in the tree of the first entry of <see cref="_chunk"/>.</summary>
    private int _chunkStart;
    private int _count;
    private int _lastTokenEnd;

    /// <summary>The number of entries, which is the index of the next one.</summary>
    public readonly int Count => _count;

    /// <summary>The offset past the last token.</summary>
    public readonly int LastTokenEnd => _lastTokenEnd;

    /// <summary>The entries so far. They are valid until another one is added.</summary>
    public readonly EntryList Entries => _buffer.Entries;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToken(int terminal, int start, int end)
    {
        _lastTokenEnd = end;

        // With the fields in locals, the JIT checks the bounds only once.
        SyntaxEntry[] chunk = _chunk;
        int index = _count;
        int slot = index - _chunkStart;
        if ((uint)slot < (uint)chunk.Length)
        {
            chunk[slot] = new SyntaxEntry(terminal, start, end, link: index);
            _count = index + 1;
        }
        else
        {
            AddLeafSlowly(terminal, start);
        }
    }

    /// <summary>Adds a node whose children are the subtrees from an entry on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNode(int alternative, int firstEntry)
    {
        SyntaxEntry[] chunk = _chunk;
        int index = _count;
        int slot = index - _chunkStart;
        int firstSlot = firstEntry - _chunkStart;
        if ((uint)slot < (uint)chunk.Length && (uint)firstSlot < (uint)slot)
        {
            // The largest subtree that starts with the first entry was the first child, and is now this node.
            ref SyntaxEntry firstLeaf = ref chunk[firstSlot];
            chunk[slot] = new SyntaxEntry(~alternative, firstEntry, _lastTokenEnd, firstLeaf.Link);
            firstLeaf.Link = index;
            _count = index + 1;
        }
        else
        {
            AddNodeSlowly(alternative, firstEntry);
        }
    }

    /// <summary>Notes that the last entry is a soft keyword that was read as a name.</summary>
    public readonly void MarkLastTokenAsName() => _chunk[_count - 1 - _chunkStart].Kind |= SoftKeywordCode.NameFlag;

    /// <summary>Takes the finished entries out of the buffer. Nothing may be added afterwards.</summary>
    public readonly EntryList Finish() => _count == 0 ? new EntryList([], chunks: null) : _buffer.Take(_count);

    /// <summary>
    /// Adds a node that has no children, or that starts in an earlier chunk, or that needs a new chunk.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddNodeSlowly(int alternative, int firstEntry)
    {
        int index = _count;
        AddLeafSlowly(~alternative, firstEntry);
        EntryList entries = Entries;
        entries[index].Link = entries[firstEntry].Link;
        entries[firstEntry].Link = index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddLeafSlowly(int kind, int start)
    {
        if (_count - _chunkStart == _chunk.Length)
        {
            _chunk = _buffer.Grow(_count);
            _chunkStart = _count & ~EntryList.SlotMask;
        }

        _chunk[_count - _chunkStart] = new SyntaxEntry(kind, start, _lastTokenEnd, link: _count);
        _count++;
    }
}

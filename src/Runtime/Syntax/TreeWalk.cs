using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// Visits a subtree of a <see cref="FlatTree"/> in input order. It follows the links of the entries, so it needs no
/// stack, and each step takes constant time.
/// </summary>
/// <remarks>
/// The entries are in post-order, so a scan meets each token and the end of each node in turn. At a leaf, the walk
/// first enters the nodes that start there, from the largest to the smallest.
/// </remarks>
internal struct TreeWalk
{
    private readonly EntryList _entries;

    /// <summary>The index past the root. In a default value it is 0, which makes that a walk that is over.</summary>
    private readonly int _end;

    /// <summary>The first entry that the scan has not passed.</summary>
    private int _scan;

    /// <summary>The next node to enter, if this is greater than <see cref="_scan"/>.</summary>
    private int _descent;

    /// <summary>The chunk that was read last. The next entry is nearly always in it too.</summary>
    private SyntaxEntry[] _chunk = [];
    private int _chunkStart;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TreeWalk(EntryList entries, int root)
    {
        _entries = entries;
        _end = root + 1;
        _scan = entries[root].IsToken ? root : entries[root].Start;
        _descent = root;
    }

    /// <summary>The index of the current entry.</summary>
    public int Index { readonly get; private set; }

    /// <summary>The <see cref="SyntaxEntry.Kind"/> of the current entry.</summary>
    public int Kind { readonly get; private set; }

    public CursorStep Step { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_descent > _scan)
        {
            ref readonly SyntaxEntry node = ref EntryAt(_descent);
            Index = _descent;
            Kind = node.Kind;
            Step = CursorStep.Enter;
            _descent = node.Link;
            return true;
        }

        if (_scan == _end)
        {
            Step = CursorStep.None;
            return false;
        }

        ref readonly SyntaxEntry entry = ref EntryAt(_scan);
        Kind = entry.Kind;

        // A node with no children is its own leaf, so it has to be entered here.
        if (entry.Start == _scan && !entry.IsToken && (Step != CursorStep.Enter || Index != _scan))
        {
            Index = _scan;
            Step = CursorStep.Enter;
            return true;
        }

        Index = _scan;
        Step = TokenOrLeave(Kind);
        PassCurrent();
        return true;
    }

    /// <summary>Goes from the start of a node to its end. Anywhere else it does nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipChildren()
    {
        if (Step == CursorStep.Enter)
        {
            Step = CursorStep.Leave;
            PassCurrent();
        }
    }

    /// <summary>
    /// Adds the sign bit, which is set for a node, because <see cref="CursorStep.Leave"/> comes just after
    /// <see cref="CursorStep.Token"/>. The processor could not predict a branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CursorStep TokenOrLeave(int kind) => CursorStep.Token + (kind >>> 31);

    /// <summary>Moves the scan past the current entry. Only the link of a leaf can lead beyond the scan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PassCurrent()
    {
        _scan = Index + 1;
        _descent = _scan == _end ? _scan : EntryAt(_scan).Link;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly SyntaxEntry EntryAt(int index)
    {
        SyntaxEntry[] chunk = _chunk;
        int slot = index - _chunkStart;
        if ((uint)slot < (uint)chunk.Length)
        {
            return ref chunk[slot];
        }

        _chunk = _entries.ChunkOf(index);
        _chunkStart = index & ~EntryList.SlotMask;
        return ref _chunk[index - _chunkStart];
    }
}

using System.Runtime.CompilerServices;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// A partition of 0 to n-1 whose blocks split in time proportional to what was marked (Valmari, 2012).
/// </summary>
internal sealed class RefinablePartition
{
    // A block is a range of _members, with its marked members at the front. What is read together lies together.
    private readonly int[] _members;
    private readonly (int Block, int Place)[] _entries;
    private readonly (int First, int Unmarked, int End)[] _blocks;
    private readonly int[] _touched;
    private int _touchedCount;

    /// <param name="blocks">Each member's block. These are numbered densely from 0.</param>
    public RefinablePartition(int[] blocks)
    {
        (_members, _entries, _blocks, _touched) = (
            new int[blocks.Length],
            new (int, int)[blocks.Length],
            new (int, int, int)[blocks.Length],
            new int[blocks.Length]
        );
        foreach (int block in blocks)
        {
            _blocks[block].End++;
        }

        for (int first = 0; first < blocks.Length; Count++)
        {
            (_blocks[Count], first) = ((first, first, first), first + _blocks[Count].End);
        }

        for (int member = 0; member < blocks.Length; member++)
        {
            _entries[member] = (blocks[member], _blocks[blocks[member]].End++);
            _members[_entries[member].Place] = member;
        }
    }

    public int Count { get; private set; }

    public int BlockOf(int member) => _entries[member].Block;

    public ReadOnlySpan<int> MembersOf(int block) =>
        _members.AsSpan(_blocks[block].First, _blocks[block].End - _blocks[block].First);

    /// <summary>Marks a member that is not yet marked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int member)
    {
        ref (int Block, int Place) entry = ref _entries[member];
        ref (int First, int Unmarked, int End) block = ref _blocks[entry.Block];
        if (block.End - block.First == 1)
        {
            return;
        }

        if (block.Unmarked == block.First)
        {
            _touched[_touchedCount++] = entry.Block;
        }

        int front = block.Unmarked++;
        int displaced = _members[front];
        (_members[entry.Place], _entries[displaced].Place) = (displaced, entry.Place);
        (_members[front], entry.Place) = (member, front);
    }

    /// <summary>Parts marked members from the others. The smaller half of a block gets a new number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split()
    {
        while (_touchedCount > 0)
        {
            ref (int First, int Unmarked, int End) block = ref _blocks[_touched[--_touchedCount]];
            (int first, int middle, int end) = block;
            block.Unmarked = first;
            if (middle == end)
            {
                continue;
            }

            (_blocks[Count], block) =
                middle - first <= end - middle
                    ? ((first, first, middle), (middle, middle, end))
                    : ((middle, middle, end), (first, first, middle));
            foreach (int member in MembersOf(Count))
            {
                _entries[member].Block = Count;
            }

            Count++;
        }
    }
}

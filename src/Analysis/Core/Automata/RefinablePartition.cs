using System.Runtime.CompilerServices;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// A partition of the integers 0 to n-1 into blocks. The caller marks some members, and then splits each block into its
/// marked and unmarked members, in time proportional to the number of marks (Valmari, 2012).
/// </summary>
internal sealed class RefinablePartition
{
    /// <summary>The members. Each block is a range of this array, with its marked members at the front.</summary>
    private readonly int[] _members;

    // Valmari has an array for each field. Here the fields that are read together share a struct, for the cache.
    private readonly MemberInfo[] _infos;
    private readonly BlockRange[] _blocks;

    /// <summary>A stack of the blocks that have a marked member.</summary>
    private readonly int[] _touched;
    private int _touchedCount;

    /// <param name="blocks">The initial block of each member. The blocks are numbered from 0, with no gaps.</param>
    public RefinablePartition(int[] blocks)
    {
        int memberCount = blocks.Length;
        _members = new int[memberCount];
        _infos = new MemberInfo[memberCount];
        _blocks = new BlockRange[memberCount];
        _touched = new int[memberCount];

        // This is a counting sort by block. At first, End holds the size of the block.
        foreach (int block in blocks)
        {
            _blocks[block].End++;
        }

        int offset = 0;
        while (offset < memberCount)
        {
            int size = _blocks[Count].End;
            _blocks[Count] = new BlockRange(offset, offset);
            offset += size;
            Count++;
        }

        for (int member = 0; member < memberCount; member++)
        {
            ref BlockRange block = ref _blocks[blocks[member]];
            _infos[member].Block = blocks[member];
            _infos[member].Index = block.End;
            _members[block.End] = member;
            block.End++;
        }
    }

    /// <summary>The number of blocks.</summary>
    public int Count { get; private set; }

    public int BlockOf(int member) => _infos[member].Block;

    public ReadOnlySpan<int> MembersOf(int block) =>
        _members.AsSpan(_blocks[block].First, _blocks[block].End - _blocks[block].First);

    /// <summary>Marks a member. The member must not be marked already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int member)
    {
        ref MemberInfo info = ref _infos[member];
        ref BlockRange block = ref _blocks[info.Block];
        if (block.End - block.First == 1)
        {
            return;
        }

        if (block.FirstUnmarked == block.First)
        {
            _touched[_touchedCount] = info.Block;
            _touchedCount++;
        }

        // Swap the member with the first unmarked member of its block.
        int oldIndex = info.Index;
        int newIndex = block.FirstUnmarked;
        int displaced = _members[newIndex];
        _members[oldIndex] = displaced;
        _infos[displaced].Index = oldIndex;
        _members[newIndex] = member;
        info.Index = newIndex;
        block.FirstUnmarked = newIndex + 1;
    }

    /// <summary>
    /// Separates the marked members of each block from the others, and clears the marks. The smaller half becomes a new
    /// block, and the larger half keeps the old number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split()
    {
        while (_touchedCount > 0)
        {
            _touchedCount--;
            ref BlockRange block = ref _blocks[_touched[_touchedCount]];
            int first = block.First;
            int middle = block.FirstUnmarked;
            int end = block.End;
            if (middle == end)
            {
                block.FirstUnmarked = first;
                continue;
            }

            int newBlock = Count;
            if (middle - first <= end - middle)
            {
                _blocks[newBlock] = new BlockRange(first, middle);
                block = new BlockRange(middle, end);
            }
            else
            {
                _blocks[newBlock] = new BlockRange(middle, end);
                block = new BlockRange(first, middle);
            }

            foreach (int member in MembersOf(newBlock))
            {
                _infos[member].Block = newBlock;
            }

            Count++;
        }
    }

    /// <summary>The block of a member, and the member's index in <see cref="_members"/>.</summary>
    private struct MemberInfo
    {
        public int Block;
        public int Index;
    }

    /// <summary>The range of <see cref="_members"/> that a block has. A new block has no marks.</summary>
    private struct BlockRange(int first, int end)
    {
        public readonly int First = first;
        public int FirstUnmarked = first;
        public int End = end;
    }
}

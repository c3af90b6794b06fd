using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>
/// Packs a sparse matrix into the form that <see cref="PackedRowCode"/> describes. It uses the first-fit-decreasing
/// method of Tarjan and Yao (1979): the fullest row goes first, and each row gets the lowest offset at which its cells
/// fall on free slots.
/// </summary>
/// <remarks>
/// Equal rows are stored only once. A slot therefore records its column and not its row, and two different rows must
/// not have the same offset.
/// </remarks>
internal sealed class RowDisplacement
{
    /// <summary>A row is stored as a sequence of cells, and a cell as its column and then its value.</summary>
    private const int CellLength = 2;

    private const int BitsPerWord = 64;
    private const int WordShift = 6;

    /// <summary>
    /// The search for an offset reads up to this many words from the word of the highest possible slot.
    /// </summary>
    private const int SpareWords = 3;

    private readonly SequenceInterner _distinctRows = new();

    /// <summary>For each row of the matrix, its number among the distinct rows.</summary>
    private readonly List<int> _distinctRowOf = [];
    private readonly List<int> _defaults = [];
    private readonly List<int> _currentRow = [];

    /// <summary>A bit for each slot that holds a cell.</summary>
    private ulong[] _usedSlots = [];

    /// <summary>A bit for each offset that a row has.</summary>
    private ulong[] _usedOffsets = [];

    /// <summary>Adds a cell to the current row. Cells must be added in ascending order of their columns.</summary>
    public void AddCell(int column, int value)
    {
        _currentRow.Add(column);
        _currentRow.Add(value);
    }

    /// <summary>Ends the current row. The cells that were not added have the default value.</summary>
    public void EndRow(int defaultValue)
    {
        _distinctRowOf.Add(_distinctRows.Intern(CollectionsMarshal.AsSpan(_currentRow)));
        _defaults.Add(defaultValue);
        _currentRow.Clear();
    }

    /// <summary>Adds a whole row. Its most common value becomes its default.</summary>
    public void AddRow(int[] row)
    {
        int mostCommon = row.CountBy(value => value).MaxBy(count => count.Value).Key;
        for (int column = 0; column < row.Length; column++)
        {
            if (row[column] != mostCommon)
            {
                AddCell(column, row[column]);
            }
        }

        EndRow(mostCommon);
    }

    public PackedTable Pack()
    {
        int[] offsets = new int[_distinctRows.Count];
        List<int> columns = [];
        List<int> values = [];
        IEnumerable<int> rows = Enumerable.Range(0, _distinctRows.Count);
        foreach (int row in rows.OrderByDescending(row => _distinctRows[row].Length))
        {
            // The empty row comes last. With an offset past all slots, every lookup in it gives the default.
            ReadOnlySpan<int> cells = _distinctRows[row];
            offsets[row] = cells.IsEmpty ? columns.Count : TakeFirstFreeOffset(cells, columns.Count);
            StoreCells(cells, offsets[row], columns, values);
        }

        int[] rowOffsets = [.. _distinctRowOf.Select(row => offsets[row])];
        return new PackedTable(rowOffsets, [.. _defaults], [.. columns], [.. values]);
    }

    private void StoreCells(ReadOnlySpan<int> cells, int offset, List<int> columns, List<int> values)
    {
        for (int index = 0; index < cells.Length; index += CellLength)
        {
            int column = cells[index];
            int slot = offset + column;
            while (columns.Count <= slot)
            {
                columns.Add(PackedRowCode.UnusedColumn);
                values.Add(PackedRowCode.UnusedValue);
            }

            columns[slot] = column;
            values[slot] = cells[index + 1];
            _usedSlots[slot >> WordShift] |= 1UL << slot;
        }
    }

    /// <summary>
    /// Finds the lowest offset at which a row fits, and marks it as used. It tests 64 offsets at once.
    /// </summary>
    private int TakeFirstFreeOffset(ReadOnlySpan<int> cells, int slotCount)
    {
        int lastColumn = cells[^CellLength];
        int wordCount = ((slotCount + lastColumn) >> WordShift) + SpareWords;
        if (_usedSlots.Length < wordCount)
        {
            Array.Resize(ref _usedSlots, 2 * wordCount);
            Array.Resize(ref _usedOffsets, 2 * wordCount);
        }

        for (int word = 0; ; word++)
        {
            // Bit b is set if the row cannot have the offset 64 * word + b.
            ulong conflicts = _usedOffsets[word];
            for (int index = 0; index < cells.Length && conflicts != ulong.MaxValue; index += CellLength)
            {
                conflicts |= UsedSlotsFrom((word << WordShift) + cells[index]);
            }

            if (conflicts != ulong.MaxValue)
            {
                int bit = BitOperations.TrailingZeroCount(~conflicts);
                _usedOffsets[word] |= 1UL << bit;
                return (word << WordShift) + bit;
            }
        }
    }

    /// <summary>The bits of the 64 slots that start at a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong UsedSlotsFrom(int slot)
    {
        int word = slot >> WordShift;
        int shift = slot & (BitsPerWord - 1);

        // C# takes a shift count modulo 64, so the left shift, which may be by 64, is done in two steps.
        return (_usedSlots[word] >> shift) | (_usedSlots[word + 1] << 1 << (BitsPerWord - 1 - shift));
    }
}

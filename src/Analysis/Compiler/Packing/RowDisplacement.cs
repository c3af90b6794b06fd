using System.Numerics;
using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Analysis.Compiler.Packing;

/// <summary>
/// Packs a sparse matrix by first fit, fullest row first (Tarjan and Yao, 1979). Equal rows are stored once.
/// </summary>
internal sealed class RowDisplacement
{
    /// <summary>The distinct rows, each as column, value, column, value.</summary>
    private readonly SequenceInterner _distinct = new();

    private readonly List<int> _rows = [];
    private readonly List<int> _defaults = [];
    private readonly List<int> _cells = [];
    private ulong[] _occupied = [];
    private ulong[] _usedOffsets = [];

    /// <summary>Adds a cell to the row at hand. Columns ascend.</summary>
    public void AddCell(int column, int value)
    {
        _cells.Add(column);
        _cells.Add(value);
    }

    public void EndRow(int defaultValue)
    {
        _rows.Add(_distinct.Intern(CollectionsMarshal.AsSpan(_cells)));
        _defaults.Add(defaultValue);
        _cells.Clear();
    }

    /// <summary>Adds a whole row, whose commonest value becomes its default.</summary>
    public void AddRow(int[] row)
    {
        int commonest = row.CountBy(value => value).MaxBy(count => count.Value).Key;
        foreach ((int column, int value) in row.Index().Where(cell => cell.Item != commonest))
        {
            AddCell(column, value);
        }

        EndRow(commonest);
    }

    public PackedTable Pack()
    {
        int[] offsets = new int[_distinct.Count];
        List<int> columns = [];
        List<int> values = [];
        foreach (int row in Enumerable.Range(0, _distinct.Count).OrderByDescending(row => _distinct[row].Length))
        {
            ReadOnlySpan<int> cells = _distinct[row];
            int offset = offsets[row] = cells.IsEmpty ? columns.Count : Place(cells, columns.Count);
            for (int at = 0; at < cells.Length; at += 2)
            {
                int index = offset + cells[at];
                while (columns.Count <= index)
                {
                    columns.Add(-1);
                    values.Add(0);
                }

                (columns[index], values[index]) = (cells[at], cells[at + 1]);
                _occupied[index >> 6] |= 1UL << index;
            }
        }

        return new PackedTable([.. _rows.Select(row => offsets[row])], [.. _defaults], [.. columns], [.. values]);
    }

    // Tries 64 offsets at a time.
    private int Place(ReadOnlySpan<int> cells, int length)
    {
        int words = ((length + cells[^2]) >> 6) + 3;
        if (_occupied.Length < words)
        {
            Array.Resize(ref _occupied, 2 * words);
            Array.Resize(ref _usedOffsets, 2 * words);
        }

        for (int word = 0; ; word++)
        {
            ulong clashes = _usedOffsets[word];
            for (int at = 0; at < cells.Length && clashes != ulong.MaxValue; at += 2)
            {
                (int first, int shift) = (word + (cells[at] >> 6), cells[at] & 63);
                clashes |= (_occupied[first] >> shift) | (_occupied[first + 1] << 1 << (63 - shift));
            }

            if (clashes != ulong.MaxValue)
            {
                int bit = BitOperations.TrailingZeroCount(~clashes);
                _usedOffsets[word] |= 1UL << bit;
                return (word << 6) + bit;
            }
        }
    }
}

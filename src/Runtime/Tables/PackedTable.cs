using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// A sparse matrix stored by row displacement (Tarjan and Yao, 1979). Rows overlap in one array, and a cell that is
/// not stored has its row's default.
/// </summary>
/// <param name="offsets">The slot of each row's column 0. Rows that differ never have the same offset.</param>
/// <param name="defaults">Each row's default.</param>
/// <param name="columns">The column of the value in each slot, or -1 if the slot is unused.</param>
/// <param name="values">The value in each slot.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PackedTable(
    ReadOnlySpan<int> offsets,
    ReadOnlySpan<int> defaults,
    ReadOnlySpan<int> columns,
    ReadOnlySpan<int> values
)
{
    internal int[] Offsets { get; } = offsets.ToArray();

    internal int[] Defaults { get; } = defaults.ToArray();

    internal int[] Columns { get; } = columns.ToArray();

    internal int[] Values { get; } = values.ToArray();

    internal int RowCount => Offsets.Length;

    /// <summary>The value of a cell, as <see cref="PackedRowCode"/> describes.</summary>
    internal int this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int slot = Offsets[row] + column;
            int[] slotColumns = Columns;
            return (uint)slot < (uint)slotColumns.Length && slotColumns[slot] == column ? Values[slot] : Defaults[row];
        }
    }

    /// <summary>Whether a cell has a value of its own, and not its row's default.</summary>
    internal bool Stores(int row, int column)
    {
        int slot = Offsets[row] + column;
        return (uint)slot < (uint)Columns.Length && Columns[slot] == column;
    }
}

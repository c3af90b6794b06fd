namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Lets a driver run over a long input with no allocation. It has one reusable cell for each height of the stack, so a
/// push overwrites the stacks that were there before. A stack that must last is taken with
/// <see cref="ParseStack.Snapshot"/>.
/// </summary>
/// <remarks>
/// Loading and taking a snapshot both copy only the entries that have changed since the last of them, so their cost
/// does not grow with the height of the stack.
/// </remarks>
internal sealed class ScratchStack
{
    private readonly List<Cell> _cells = [];

    /// <summary>This many cells, from the bottom, are equal to their <see cref="Cell.Twin"/>.</summary>
    private int _unchangedCount;

    /// <summary>A stack of cells with the same entries as an immutable stack.</summary>
    public ParseStack Load(ParseStack stack)
    {
        Cell top = CellAt(stack.Height);
        for (ParseStack? rest = stack; rest is not null && !IsLoaded(rest); rest = rest.Below)
        {
            _cells[rest.Height].Set(rest.Top);
            _cells[rest.Height].Twin = rest;
        }

        _unchangedCount = stack.Height + 1;
        return top;
    }

    private bool IsLoaded(ParseStack stack) =>
        stack.Height < _unchangedCount && ReferenceEquals(_cells[stack.Height].Twin, stack);

    private Cell CellAt(int height)
    {
        while (height >= _cells.Count)
        {
            _cells.Add(new Cell(this, _cells.Count == 0 ? null : _cells[^1]));
        }

        return _cells[height];
    }

    private Cell Overwrite(int height, int value)
    {
        Cell cell = CellAt(height);
        cell.Set(value);
        _unchangedCount = Math.Min(_unchangedCount, height);
        return cell;
    }

    /// <summary>No driver replaces the bottom of its stack, so at least one cell is unchanged.</summary>
    private ParseStack SnapshotUpTo(int height)
    {
        while (_unchangedCount <= height)
        {
            Cell cell = _cells[_unchangedCount];
            cell.Twin = _cells[_unchangedCount - 1].Twin!.Push(cell.Top);
            _unchangedCount++;
        }

        return _cells[height].Twin!;
    }

    private sealed class Cell(ScratchStack owner, Cell? below) : ParseStack(top: 0, below)
    {
        /// <summary>The immutable stack that had the same entries when it was last loaded or taken.</summary>
        public ParseStack? Twin { get; set; }

        public void Set(int value) => Top = value;

        public override ParseStack Push(int value) => owner.Overwrite(Height + 1, value);

        public override ParseStack Snapshot() => owner.SnapshotUpTo(Height);
    }
}

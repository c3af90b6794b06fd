using System.Runtime.CompilerServices;

namespace Parsergen.Runtime.Tables;

/// <summary>
/// The action and goto tables unpacked into matrices. A packed lookup has a branch that the processor cannot predict,
/// and a lookup in a matrix has none.
/// </summary>
/// <remarks>
/// The matrices are stored column by column, and a column is known by the index of its first cell. So a lookup adds the
/// state to that index, and need not wait for a multiplication.
/// </remarks>
internal readonly struct DenseLrCells : ILrCells
{
    /// <summary>Larger matrices would take too long to fill, and would not fit in a processor's cache.</summary>
    private const int MaxCells = 1 << 18;

    private readonly Cell[] _actions;
    private readonly int[] _gotos;
    private readonly int _stateCount;

    public DenseLrCells(PackedLrCells packed)
    {
        _stateCount = packed.StateCount;
        _actions = new Cell[_stateCount * packed.TerminalCount];
        _gotos = new int[_stateCount * packed.NonterminalCount];
        for (int state = 0; state < _stateCount; state++)
        {
            for (int terminal = 0; terminal < packed.TerminalCount; terminal++)
            {
                LrMove move = packed.Action(state, terminal);
                int target = move.IsReduce ? ColumnOf(move.Target) : move.Target;
                _actions[ColumnOf(terminal) + state] = new Cell(target, (short)move.Length, (short)move.Alternative);
            }

            for (int nonterminal = 0; nonterminal < packed.NonterminalCount; nonterminal++)
            {
                _gotos[ColumnOf(nonterminal) + state] = packed.Goto(state, nonterminal);
            }
        }
    }

    /// <summary>Whether the matrices would be small enough, and each move would fit in a cell.</summary>
    public static bool CanHold(PackedLrCells packed) =>
        (long)packed.StateCount * (packed.TerminalCount + packed.NonterminalCount) <= MaxCells
        && packed.Reductions.All(move => move.Length <= short.MaxValue && move.Alternative <= short.MaxValue);

    public int ColumnOf(int terminal) => terminal * _stateCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LrMove Action(int state, int column)
    {
        ref readonly Cell cell = ref _actions[column + state];
        return new LrMove(cell.Target, cell.Length, cell.Alternative);
    }

    public int Goto(int state, int column) => _gotos[column + state];

    /// <summary>An <see cref="LrMove"/> in 8 bytes.</summary>
    private readonly record struct Cell(int Target, short Length, short Alternative);
}

namespace Parsergen.Runtime.Tables;

/// <summary>
/// The action and goto tables unpacked into one matrix, with a row for each state and a column for each symbol. A
/// packed lookup has a branch that the processor cannot predict, and a lookup in this matrix has none.
/// </summary>
internal readonly struct DenseLrCells : ILrCells
{
    /// <summary>A larger matrix would not fit in a processor's cache.</summary>
    private const int MaxCells = 1 << 18;

    private readonly short[] _cells;
    private readonly int _width;

    public DenseLrCells(PackedLrCells packed)
    {
        int stateCount = packed.StateCount;
        int terminalCount = packed.TerminalCount;
        _width = packed.SymbolCount;
        _cells = new short[stateCount * _width];
        for (int state = 0; state < stateCount; state++)
        {
            for (int symbol = 0; symbol < _width; symbol++)
            {
                int cell = symbol < terminalCount ? packed.Action(state, symbol) : packed.Goto(state, symbol);
                _cells[(state * _width) + symbol] = (short)cell;
            }
        }
    }

    /// <summary>Whether the matrix would be small enough, and each of its values would fit in a short.</summary>
    public static bool CanHold(PackedLrCells packed, int productionCount) =>
        (long)packed.StateCount * packed.SymbolCount <= MaxCells
        && packed.StateCount <= short.MaxValue
        && LrActionCode.Reduce(productionCount) >= -short.MaxValue;

    public int Action(int state, int terminal) => _cells[(state * _width) + terminal];

    public int Goto(int state, int nonterminal) => _cells[(state * _width) + nonterminal];
}

using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Tables;

/// <summary>Reads the action and goto tables in the packed form that generated code carries.</summary>
internal readonly struct PackedLrCells : ILrCells
{
    private readonly PackedTable _actions;
    private readonly PackedTable _gotos;

    public PackedLrCells(PackedTable actions, PackedTable gotos, ProductionTable productions, int terminalCount)
    {
        _actions = actions;
        _gotos = gotos;
        TerminalCount = terminalCount;
        Reductions = new LrMove[productions.Count];
        for (int production = 0; production < Reductions.Length; production++)
        {
            int column = SymbolCode.RowOf(productions.Heads[production], terminalCount);
            int length = productions.LengthOf(production);
            Reductions[production] = new LrMove(column, length, productions.Alternatives[production]);
        }
    }

    /// <summary>The move that reduces by each production.</summary>
    public LrMove[] Reductions { get; }

    public int TerminalCount { get; }

    public int NonterminalCount => _gotos.RowCount;

    public int StateCount => _actions.RowCount;

    public int ColumnOf(int terminal) => terminal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LrMove Action(int state, int column)
    {
        int action = _actions[state, column];
        return LrActionCode.IsReduce(action) ? Reductions[LrActionCode.ProductionOf(action)] : LrMove.Of(action);
    }

    public int Goto(int state, int column) => _gotos[column, state];
}

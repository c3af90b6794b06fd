using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Tables;

/// <summary>Reads the action and goto tables in the packed form that generated code carries.</summary>
internal readonly struct PackedLrCells(PackedTable actions, PackedTable gotos, int terminalCount) : ILrCells
{
    public int TerminalCount => terminalCount;

    public int SymbolCount => terminalCount + gotos.RowCount;

    public int StateCount => actions.RowCount;

    public int Action(int state, int terminal) => actions[state, terminal];

    public int Goto(int state, int nonterminal) => gotos[SymbolCode.RowOf(nonterminal, terminalCount), state];
}

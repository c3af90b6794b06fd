namespace Parsergen.Runtime.Tables;

/// <summary>
/// How the fast LR loop reads its tables. The implementations are structs, so the JIT compiles the loop once for each
/// and makes no interface call.
/// </summary>
internal interface ILrCells
{
    /// <summary>The number by which <see cref="Action"/> knows a terminal.</summary>
    int ColumnOf(int terminal);

    /// <summary>The action for a lookahead. It may be the state's default reduction.</summary>
    LrMove Action(int state, int column);

    /// <summary>The state after a reduction, whose <see cref="LrMove.Target"/> is the column.</summary>
    int Goto(int state, int column);
}

namespace Parsergen.Runtime.Tables;

/// <summary>
/// How the fast LR loop reads its tables. The implementations are structs, so the JIT compiles the loop once for each
/// and makes no interface call.
/// </summary>
internal interface ILrCells
{
    /// <summary>The <see cref="LrActionCode"/> for a lookahead. It may be the state's default reduction.</summary>
    int Action(int state, int terminal);

    int Goto(int state, int nonterminal);
}

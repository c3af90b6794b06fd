namespace Parsergen.Runtime.Tables;

/// <summary>A cell of the action table, with all that the fast LR loop needs to carry it out.</summary>
/// <remarks>
/// Each step of the loop waits for the one before it, so its speed is set by the number of lookups that depend on each
/// other. A cell that only named a production would add one to each reduction.
/// </remarks>
/// <param name="Target">The state that a shift enters, or the goto column of a reduction's nonterminal.</param>
/// <param name="Length">The number of states that a reduction pops, or a negative code for any other action.</param>
/// <param name="Alternative">The <see cref="AlternativeCode"/> of a reduction.</param>
internal readonly record struct LrMove(int Target, int Length, int Alternative)
{
    private const int ShiftLength = -1;
    private const int AcceptLength = -2;
    private const int ErrorLength = -3;

    public bool IsReduce => Length >= 0;

    public bool IsShift => Length == ShiftLength;

    public bool IsAccept => Length == AcceptLength;

    /// <summary>Decodes an <see cref="LrActionCode"/> that is no reduction.</summary>
    public static LrMove Of(int action)
    {
        if (LrActionCode.IsShift(action))
        {
            return new LrMove(LrActionCode.StateOf(action), ShiftLength, AlternativeCode.None);
        }

        return new LrMove(0, action == LrActionCode.Accept ? AcceptLength : ErrorLength, AlternativeCode.None);
    }
}

using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Tables;

/// <summary>
/// The LR action table as a textbook has it. The packed table gives a state's default reduction for every lookahead
/// that it does not store. This table reduces only on the reduction's own lookaheads, so it finds an error at once.
/// </summary>
/// <param name="actions">The packed action table.</param>
/// <param name="defaultSets">For each state, the index at which its set starts in <paramref name="sets"/>.</param>
/// <param name="sets">The lookaheads of the default reductions. See <see cref="TerminalSetCode"/>.</param>
internal readonly struct ExactLrActions(PackedTable actions, int[] defaultSets, int[] sets)
{
    /// <summary>The <see cref="LrActionCode"/> for a terminal or for <see cref="SymbolCode.NoToken"/>.</summary>
    public int this[int state, int terminal]
    {
        get
        {
            if (terminal == SymbolCode.NoToken)
            {
                return LrActionCode.Error;
            }

            bool hasAction =
                actions.Stores(state, terminal) || TerminalSetCode.Contains(sets, defaultSets[state], terminal);
            return hasAction ? actions[state, terminal] : LrActionCode.Error;
        }
    }
}

using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// Chooses among the actions that compete for one cell of the ACTION table, by Bison's rules. The result depends only
/// on those actions and their precedences, so the cell does not have to belong to a table.
/// </summary>
/// <remarks>
/// <para>
/// Precedence compares a reduction with the shift, and never with another reduction. The reductions meet the shift in
/// the order of the grammar. Once one of them has removed the shift, the later ones have nothing to be compared with,
/// so they stay in the cell. If several actions stay, the default is the shift, or else the earliest production. An
/// error from <c>%nonassoc</c> overrides the default.
/// </para>
/// <para>
/// A table calls this class only for the cells in which precedence matters, because calling it for millions of cells
/// would be slow. <see cref="ActionRow"/> applies the same defaults to whole sets of terminals, so a change of the
/// defaults must be made in both. A property test checks that they agree on every cell.
/// </para>
/// </remarks>
internal static class ConflictResolver
{
    /// <summary>Decides what a parser does in one cell.</summary>
    /// <param name="hasShift">
    /// Whether the cell has a shift. Accepting counts as a shift of the end of the input.
    /// </param>
    /// <param name="terminal">The precedence of the cell's terminal, or null if it has none.</param>
    /// <param name="reductions">The productions that the cell reduces by, in the order of the grammar.</param>
    /// <param name="outcomes">
    /// Receives the result of <see cref="Compare"/> for each reduction, or <see cref="LrActionKind.None"/> for a
    /// reduction that met no shift. The caller provides this space so that a decision allocates nothing.
    /// </param>
    public static Decision Resolve(
        bool hasShift,
        Precedence? terminal,
        ReadOnlySpan<Production> reductions,
        Span<LrActionKind> outcomes
    )
    {
        bool shiftStays = hasShift;
        bool isError = false;
        Production? earliestStaying = null;
        int stayingCount = 0;
        for (int index = 0; index < reductions.Length; index++)
        {
            LrActionKind outcome = shiftStays ? Compare(reductions[index].Precedence, terminal) : LrActionKind.None;
            outcomes[index] = outcome;
            if (outcome == LrActionKind.Error)
            {
                isError = true;
            }

            if (RemovesShift(outcome))
            {
                shiftStays = false;
            }

            if (!RemovesReduction(outcome))
            {
                earliestStaying ??= reductions[index];
                stayingCount++;
            }
        }

        if (shiftStays)
        {
            return new Decision(LrActionKind.Shift, Reduction: null, IsUnresolved: stayingCount > 0);
        }

        if (isError)
        {
            return new Decision(LrActionKind.Error, Reduction: null, IsUnresolved: stayingCount > 1);
        }

        LrActionKind action = earliestStaying is null ? LrActionKind.None : LrActionKind.Reduce;
        return new Decision(action, earliestStaying, IsUnresolved: stayingCount > 1);
    }

    /// <summary>Compares one reduction with the shift of a terminal.</summary>
    /// <returns>
    /// The action that wins, or <see cref="LrActionKind.Error"/> if <c>%nonassoc</c> forbids both, or
    /// <see cref="LrActionKind.None"/> if precedence does not decide.
    /// </returns>
    public static LrActionKind Compare(Precedence? production, Precedence? terminal)
    {
        if (production is not { } ofReduction || terminal is not { } ofShift)
        {
            return LrActionKind.None;
        }

        if (ofReduction.Level != ofShift.Level)
        {
            return ofReduction.Level > ofShift.Level ? LrActionKind.Reduce : LrActionKind.Shift;
        }

        return ofShift.Associativity switch
        {
            Associativity.Left => LrActionKind.Reduce,
            Associativity.Right => LrActionKind.Shift,
            Associativity.Forbidden => LrActionKind.Error,
            _ => LrActionKind.None,
        };
    }

    /// <summary>Whether a result of <see cref="Compare"/> removes the reduction from the cell.</summary>
    public static bool RemovesReduction(LrActionKind outcome) => outcome is LrActionKind.Shift or LrActionKind.Error;

    private static bool RemovesShift(LrActionKind outcome) => outcome is LrActionKind.Reduce or LrActionKind.Error;
}

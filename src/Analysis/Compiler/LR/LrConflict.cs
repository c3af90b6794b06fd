using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>Two actions that are left in one cell of the ACTION table.</summary>
/// <param name="State">The row of the cell.</param>
/// <param name="Terminal">The column of the cell.</param>
/// <param name="Reduction">A production that the cell reduces by.</param>
/// <param name="Rival">
/// A later production that the cell also reduces by. It is null if the other action is to shift or to accept.
/// </param>
public sealed record LrConflict(LrState State, Symbol Terminal, Production Reduction, Production? Rival)
    : Conflict(Rival is null ? ConflictKind.ShiftReduce : ConflictKind.ReduceReduce, Terminal)
{
    /// <inheritdoc/>
    public override ImmutableArray<Production> Productions => Rival is null ? [Reduction] : [Reduction, Rival];
}

using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>Two actions in one cell.</summary>
/// <param name="State">The cell's row.</param>
/// <param name="Terminal">The cell's column.</param>
/// <param name="Reduction">The earliest production that the cell reduces by.</param>
/// <param name="Rival">A later one; null if the rival is to shift, or to accept.</param>
public sealed record LrConflict(LrState State, Symbol Terminal, Production Reduction, Production? Rival)
    : Conflict(Rival is null ? ConflictKind.ShiftReduce : ConflictKind.ReduceReduce, Terminal);

/// <summary>A shift/reduce conflict that precedence has settled, as a shift, a reduction or an error.</summary>
public sealed record Settlement(LrState State, Symbol Terminal, Production Reduction, LrActionKind Outcome);

using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>A shift/reduce conflict that precedence has resolved.</summary>
/// <param name="State">The row of the cell.</param>
/// <param name="Terminal">The column of the cell.</param>
/// <param name="Reduction">The production that competed with the shift.</param>
/// <param name="Outcome">The action that won, or an error if <c>%nonassoc</c> removed both.</param>
public sealed record PrecedenceResolution(LrState State, Symbol Terminal, Production Reduction, LrActionKind Outcome);

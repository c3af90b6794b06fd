using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>What a parser does in one cell of the ACTION table, as <see cref="ConflictResolver"/> decides it.</summary>
/// <param name="Action">Shift, reduce or error. It is <see cref="LrActionKind.None"/> for an empty cell.</param>
/// <param name="Reduction">The production to reduce by, or null if the action is not a reduction.</param>
/// <param name="IsUnresolved">
/// Whether several actions are left in the cell. The cell then has a conflict, and the action is only its default.
/// </param>
internal readonly record struct Decision(LrActionKind Action, Production? Reduction, bool IsUnresolved);

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Editing;

/// <summary>New lines that replace consecutive lines of a file. Either list may be empty.</summary>
/// <param name="Line">
/// The number, from 1, of the first line that is replaced, or of the line after the new ones.
/// </param>
/// <param name="Old">The lines that are removed.</param>
/// <param name="New">The lines that are added.</param>
internal sealed record LineChange(int Line, ImmutableArray<string> Old, ImmutableArray<string> New);

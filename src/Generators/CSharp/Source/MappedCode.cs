namespace Parsergen.Generators.CSharp.Source;

/// <summary>The author's C#, with the <c>#line</c> that sends the compiler and the debugger to the grammar.</summary>
/// <param name="Directive">The directive, or null if the grammar's path is unknown or cannot be written in one.</param>
/// <param name="Code">The code, indented so that its columns are the same as in the grammar.</param>
internal sealed record MappedCode(string? Directive, string Code);

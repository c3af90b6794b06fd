using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>The C# of an action.</summary>
/// <param name="Location">The code between the braces.</param>
/// <param name="IsExpression">Whether the code is one expression. Otherwise it is statements.</param>
public sealed record ActionCode(Location Location, bool IsExpression);

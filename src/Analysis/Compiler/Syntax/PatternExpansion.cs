using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>The result of <see cref="PatternSyntax.Expand"/>.</summary>
/// <param name="Expression">What the pattern matches, or null if the pattern is invalid.</param>
/// <param name="Diagnostics">The error of an invalid pattern, or the warnings about a valid one.</param>
public sealed record PatternExpansion(RegularExpression? Expression, ImmutableArray<Diagnostic> Diagnostics);

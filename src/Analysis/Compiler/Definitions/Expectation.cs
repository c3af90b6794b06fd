using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>A declared number of conflicts, as in <c>%expect 1</c>.</summary>
/// <param name="Count">The number of conflicts.</param>
/// <param name="Location">The directive.</param>
public sealed record Expectation(int Count, Location Location);

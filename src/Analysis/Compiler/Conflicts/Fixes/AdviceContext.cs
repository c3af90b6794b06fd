using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>What an <see cref="Adviser"/> works with, apart from the tables.</summary>
/// <param name="Limits">The bounds on all the trials together.</param>
/// <param name="Tools">The functions that read an edited grammar and list its words.</param>
/// <param name="Examples">
/// Null if examples are turned off. The fixes that depend on examples are then not offered.
/// </param>
internal sealed record AdviceContext(Limits Limits, FixTools Tools, ExampleFinder? Examples);

using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A rule or a directive: one of the top-level parts of a grammar file.</summary>
/// <param name="Location">The whole declaration.</param>
public abstract record DeclarationSyntax(Location Location);

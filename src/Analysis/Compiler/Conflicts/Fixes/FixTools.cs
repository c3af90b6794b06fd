using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes;

/// <summary>Reads an edited text in the notation of the original. Returns null if the text has errors.</summary>
public delegate ParserDefinition? GrammarReader(SourceFile file, Dialect dialect, DiagnosticBag diagnostics);

/// <summary>
/// Lists the words of a grammar up to a length, shortest first. A word is the texts of its terminals.
/// </summary>
public delegate IEnumerable<ImmutableArray<string>> WordLister(
    ParserDefinition definition,
    int maxLength,
    Limits limits
);

/// <summary>
/// What is needed from outside the compiler to try a fix: a reader for the edited text, and sentences to run the parser
/// on. The readers and the toolkit both depend on the compiler, so it cannot call them directly.
/// </summary>
public sealed record FixTools(GrammarReader Read, WordLister ListWords);

using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>One occurrence of a quoted text, such as <c>'if'</c> or <c>"select"i</c>.</summary>
/// <param name="Location">The literal with its quotes and its suffix.</param>
/// <param name="Value">The decoded literal, or null if it is invalid.</param>
/// <param name="Error">Why the literal is invalid, or null if it is valid.</param>
public sealed record LiteralSyntax(Location Location, LiteralValue? Value, Diagnostic? Error) : SymbolSyntax(Location);

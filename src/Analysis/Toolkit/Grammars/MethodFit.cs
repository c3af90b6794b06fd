using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>Says whether a parsing method can parse a grammar without conflicts.</summary>
/// <param name="Method">The parsing method.</param>
/// <param name="Fits">Whether there is no conflict. Null if a limit was reached before the answer was known.</param>
/// <param name="Obstacle">One of the conflicts, if the grammar does not fit the method.</param>
/// <param name="ByPrecedence">Whether the grammar fits only because precedence declarations resolve conflicts.</param>
public sealed record MethodFit(ParsingMethod Method, bool? Fits, Conflict? Obstacle = null, bool ByPrecedence = false);

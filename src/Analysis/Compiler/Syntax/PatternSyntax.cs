using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>Returns the expression to put where a pattern uses a fragment.</summary>
/// <param name="name">The fragment's name, as the pattern writes it.</param>
/// <param name="ignoreCase">Whether the pattern ignores case at that point.</param>
/// <param name="depth">How many groups and uses of fragments are open at that point, including this use.</param>
public delegate RegularExpression FragmentLookup(NameSyntax name, bool ignoreCase, int depth);

/// <summary>What a lexer rule or a fragment matches. The fragments that it uses are not resolved.</summary>
/// <remarks>
/// A pattern has no single regular expression, because the meaning of a fragment depends on where it is used. For
/// example, <c>[^a]</c> excludes <c>A</c> too inside a pattern that ignores case. So each notation for patterns derives
/// a record from this one, and the binder asks it for the expression in each context.
/// </remarks>
public abstract record PatternSyntax(Location Location)
{
    /// <summary>Builds the pattern's regular expression, with each fragment replaced by what it matches.</summary>
    /// <param name="fragments">Is called for each use of a fragment, from left to right.</param>
    /// <param name="ignoreCase">Whether this is a fragment that is used where case is ignored.</param>
    /// <param name="depth">How many groups and uses of fragments are open around this pattern.</param>
    /// <exception cref="LimitReachedException">The groups nest too deeply.</exception>
    public abstract PatternExpansion Expand(FragmentLookup fragments, bool ignoreCase, int depth);
}

using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>
/// The clause <c>%until ']' level ']'</c>, which gives the text that ends a token. A part that is not written is null.
/// </summary>
/// <param name="Location">The whole clause.</param>
/// <param name="Before">The literal before the group's name. In a clause with no group it is the only literal.</param>
/// <param name="Group">A named group of the token's pattern, whose text must occur again.</param>
/// <param name="After">The literal after the group's name.</param>
public sealed record UntilSyntax(Location Location, LiteralSyntax? Before, NameSyntax? Group, LiteralSyntax? After);

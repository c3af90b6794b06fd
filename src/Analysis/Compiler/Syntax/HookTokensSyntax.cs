using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary><c>%token Indent Dedent</c> declares tokens that have no pattern. The hook makes them.</summary>
/// <param name="Location">The whole directive.</param>
/// <param name="Names">The tokens.</param>
/// <param name="Alias">What messages call the token. Null if there is no <c>%as</c> clause.</param>
public sealed record HookTokensSyntax(Location Location, ImmutableArray<NameSyntax> Names, LiteralSyntax? Alias)
    : DeclarationSyntax(Location);

using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary><c>%soft Name 'get' 'set'</c> lists keywords that may also be used as names.</summary>
/// <param name="Location">The whole directive.</param>
/// <param name="NameToken">The token that matches names.</param>
/// <param name="Keywords">The keywords that may stand for that token.</param>
public sealed record SoftKeywordsSyntax(Location Location, NameSyntax NameToken, ImmutableArray<SymbolSyntax> Keywords)
    : DeclarationSyntax(Location);

using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Syntax;

/// <summary>A precedence line, such as <c>%left '+' '-'</c>. A later line binds more tightly.</summary>
/// <param name="Location">The whole directive.</param>
/// <param name="Associativity">How two operators of this line group when one follows the other.</param>
/// <param name="Members">Tokens, and new names that only <c>%prec</c> uses.</param>
public sealed record PrecedenceSyntax(
    Location Location,
    Associativity Associativity,
    ImmutableArray<SymbolSyntax> Members
) : DeclarationSyntax(Location);

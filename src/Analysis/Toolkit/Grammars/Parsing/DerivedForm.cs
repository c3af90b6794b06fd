using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>A sentential form in a derivation that <see cref="RewriteSearch"/> has found.</summary>
/// <param name="Symbols">The symbols.</param>
/// <param name="Rule">The number, from 1, of the production that led to this form. Null for the first form.</param>
/// <param name="Position">The position at which that production was applied.</param>
public sealed record DerivedForm(ImmutableArray<Symbol> Symbols, int? Rule, int Position);

using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Core.Sets;

/// <summary>Two productions of one nonterminal that a strong LL(k) parser predicts on the same lookahead.</summary>
public sealed record StrongLlClash(Production One, Production Other, ImmutableArray<Symbol> Lookahead);

using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LL;

/// <summary>A cell of the LL(1) table with more than one production.</summary>
public sealed record LlConflict(ConflictKind Kind, Symbol Terminal, ImmutableArray<Production> Productions)
    : Conflict(Kind, Terminal)
{
    public Symbol Nonterminal => Productions[0].Head;
}

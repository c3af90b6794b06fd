using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LL;

/// <summary>A cell of the LL(1) table that has more than one production.</summary>
/// <param name="Kind">Whether the conflict is first/first or first/follow.</param>
/// <param name="Terminal">The column of the cell.</param>
/// <param name="Productions">The productions in the cell, in the order of the grammar.</param>
public sealed record LlConflict(ConflictKind Kind, Symbol Terminal, ImmutableArray<Production> Productions)
    : Conflict(Kind, Terminal)
{
    /// <inheritdoc/>
    public override ImmutableArray<Production> Productions { get; } = Productions;

    /// <summary>The row of the cell.</summary>
    public Symbol Nonterminal => Productions[0].Head;
}

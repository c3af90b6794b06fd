using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>A whole sentence, with the tree that one choice in a conflict leads to.</summary>
/// <param name="Sentence">The terminals of the sentence.</param>
/// <param name="Dot">The number of terminals that the parser has read when it must choose.</param>
/// <param name="Constituents">The nonterminals of the tree, including helpers, in post-order.</param>
/// <param name="Focus">The index of the constituent that the choice is about, or <see cref="NoFocus"/>.</param>
/// <param name="Tree">The tree in terms of the author's rules, without helpers.</param>
public sealed record Reading(
    ImmutableArray<Symbol> Sentence,
    int Dot,
    ImmutableArray<Constituent> Constituents,
    int Focus,
    ParseTree Tree
)
{
    /// <summary>The <see cref="Focus"/> of a reading whose choice is to accept, which involves no production.</summary>
    public const int NoFocus = -1;
}

/// <summary>One use of a production in a <see cref="Reading"/>.</summary>
/// <param name="Production">The production that is used.</param>
/// <param name="Start">The position in the sentence of the first terminal that it covers.</param>
/// <param name="End">The position after the last terminal that it covers.</param>
public readonly record struct Constituent(Production Production, int Start, int End);

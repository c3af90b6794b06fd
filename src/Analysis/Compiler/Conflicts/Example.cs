using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>One use of a production, and the terminals of the sentence that it covers.</summary>
public readonly record struct Constituent(Production Production, int Start, int End);

/// <summary>A whole sentence, with the tree that one choice in a conflict leads to.</summary>
/// <param name="Sentence">Its terminals.</param>
/// <param name="Dot">How many of them come before the choice.</param>
/// <param name="Constituents">Its nonterminals, helpers too, in post-order.</param>
/// <param name="Focus">The constituent that the choice is about, or -1 if the choice is to accept.</param>
/// <param name="Tree">The tree, in the author's rules.</param>
public sealed record Reading(
    ImmutableArray<Symbol> Sentence,
    int Dot,
    ImmutableArray<Constituent> Constituents,
    int Focus,
    ParseTree Tree
);

/// <summary>
/// What shows a conflict: a reading for each choice. One is null if no sentence makes that choice right, as happens
/// under LR(0) and SLR(1), or if the shortest is too long to show.
/// </summary>
/// <param name="First">The reduction, or the earlier production.</param>
/// <param name="Second">The shift, or the later production.</param>
public sealed record Example(Reading? First, Reading? Second)
{
    /// <summary>Whether the readings are two trees of one sentence.</summary>
    public bool IsAmbiguous =>
        First is not null
        && Second is not null
        && First.Sentence.SequenceEqual(Second.Sentence)
        && !First.Constituents.SequenceEqual(Second.Constituents);

    /// <summary>The weakest stronger method that does not have the conflict, if there is one.</summary>
    public ParsingMethod? SettledBy { get; init; }

    /// <summary>Whether the steps ran out before it was known if LR(1) has the conflict.</summary>
    public bool MethodIsUnknown { get; init; }

    /// <summary>Whether the readings are missing because the search reached its limit.</summary>
    public bool RanOutOfSteps { get; init; }

    public ImmutableArray<Symbol>? Sentence => (First ?? Second)?.Sentence;
}

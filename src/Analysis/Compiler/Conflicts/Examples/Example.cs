using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// An example of a conflict, which has a reading for each of the two choices. A reading is null if its choice is right
/// in no sentence, as can happen under LR(0) and SLR(1). It is also null if its sentence is too long to show.
/// </summary>
/// <param name="First">The reading for the reduction, or for the earlier production.</param>
/// <param name="Second">The reading for the shift, or for the later production.</param>
public sealed record Example(Reading? First, Reading? Second)
{
    /// <summary>Whether the readings are two different trees of one sentence.</summary>
    public bool IsAmbiguous =>
        First is not null
        && Second is not null
        && First.Sentence.SequenceEqual(Second.Sentence)
        && !First.Constituents.SequenceEqual(Second.Constituents);

    /// <summary>The weakest LR method that does not have the conflict, or null if no such method is known.</summary>
    public ParsingMethod? SettledBy { get; init; }

    /// <summary>Whether the steps ran out before it was known whether LR(1) has the conflict.</summary>
    public bool MethodIsUnknown { get; init; }

    /// <summary>Whether the readings are missing because the search reached its limit.</summary>
    public bool RanOutOfSteps { get; init; }

    /// <summary>The sentence of the first reading that exists, or null if both are missing.</summary>
    public ImmutableArray<Symbol>? Sentence => (First ?? Second)?.Sentence;
}

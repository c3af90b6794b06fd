using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The terminals on which the states of an automaton reduce. LR(0), SLR(1) and LALR(1) have the same states, and differ
/// only in these sets. The sets may be shared, so a caller must copy one before changing it.
/// </summary>
internal abstract class Lookaheads
{
    /// <summary>Returns a set for each of a state's reductions, in the same order.</summary>
    public abstract ReadOnlySpan<BitSet> OfReductions(LrState state);

    /// <summary>Returns a set for each kernel item, or null if the items of this method have no lookaheads.</summary>
    public abstract BitSet[]? OfKernel(LrState state);
}

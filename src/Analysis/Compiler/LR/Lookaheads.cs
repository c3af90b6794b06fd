using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The terminals on which an automaton reduces. This is all that the LR methods differ in, LR(1) apart.
/// </summary>
internal abstract class Lookaheads
{
    /// <summary>A set for each of a state's reductions.</summary>
    public abstract ReadOnlySpan<BitSet> OfReductions(LrState state);

    /// <summary>A set for each kernel item; null if the method's items have none.</summary>
    public abstract BitSet[]? OfKernel(LrState state);
}

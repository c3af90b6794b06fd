using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// LALR(1) lookaheads, by the relations of DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets"
/// (1982). <see cref="NonterminalTransitions"/> defines the relations.
/// </summary>
/// <remarks>
/// The code departs from the paper in these ways:
/// <list type="bullet">
/// <item>
/// The lookback relation is not stored, because it has a pair for every transition and every production of that
/// transition's nonterminal. Each pair is found when the Follow sets are known, and is used at once.
/// </item>
/// <item>
/// The paper's Digraph algorithm unites the sets during one recursive traversal. <see cref="Digraph.Close"/> finds the
/// strongly connected components first, without recursion, so that a long chain cannot overflow the stack.
/// </item>
/// <item>
/// A cycle in the reads relation is not reported, although it shows that the grammar is not LR(k). The table is still
/// built, and its conflicts are reported like any others.
/// </item>
/// <item>
/// No state is reached by shifting the end of the input. A state that accepts reads that terminal directly instead.
/// </item>
/// <item>
/// Every reduction gets its lookaheads, even in a state that has no LR(0) conflict, and so does every kernel item if a
/// caller asks. Reports show these sets.
/// </item>
/// </list>
/// </remarks>
internal sealed class LalrLookaheads : Lookaheads
{
    private readonly NonterminalTransitions _gotos;

    /// <summary>Follow(p, A) for each transition on a nonterminal.</summary>
    private readonly BitSet[] _follow;

    /// <summary>For each state, the lookaheads of each of its reductions.</summary>
    private readonly BitSet[][] _ofReductions;

    /// <summary>For each state, the lookaheads of each of its kernel items. They are computed on first use.</summary>
    private BitSet[][]? _ofKernels;

    public LalrLookaheads(ItemSpace items, ImmutableArray<LrState> states)
    {
        BitSet nullable = Derivable.Nullable(items.Grammar);
        _gotos = new NonterminalTransitions(items, states);
        BitSet[] read = _gotos.Reads(nullable).Close(_gotos.DirectReads());
        _follow = _gotos.Includes(nullable).Close(read);
        _ofReductions = _gotos.ReductionLookaheads(_follow);
    }

    public override ReadOnlySpan<BitSet> OfReductions(LrState state) => _ofReductions[state.Index];

    public override BitSet[] OfKernel(LrState state)
    {
        _ofKernels ??= _gotos.KernelLookaheads(_follow);
        return _ofKernels[state.Index];
    }
}

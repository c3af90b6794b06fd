using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>LALR(1) lookaheads, by the relations of DeRemer and Pennello (1982).</summary>
internal sealed class LalrLookaheads : Lookaheads
{
    private readonly NonterminalTransitions _gotos;
    private readonly BitSet[] _follow;
    private readonly BitSet[][] _reductions;
    private BitSet[][]? _kernels;

    public LalrLookaheads(ItemSpace items, ImmutableArray<LrState> states)
    {
        BitSet nullable = Derivable.Nullable(items.Grammar);
        _gotos = new NonterminalTransitions(items, states);
        BitSet[] read = _gotos.Reads(nullable).Close(_gotos.DirectReads());
        _follow = _gotos.Includes(nullable).Close(read);
        _reductions = _gotos.LookBack(_follow);
    }

    public override ReadOnlySpan<BitSet> OfReductions(LrState state) => _reductions[state.Index];

    public override BitSet[] OfKernel(LrState state) => (_kernels ??= _gotos.KernelLookaheads(_follow))[state.Index];
}

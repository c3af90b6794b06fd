using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>The lookaheads of LR(0) and SLR(1), which depend only on the head of the production.</summary>
internal sealed class SimpleLookaheads(Func<Symbol, BitSet> lookaheadsOfHead) : Lookaheads
{
    /// <summary>LR(0) reduces on every terminal.</summary>
    public static SimpleLookaheads Lr0(Grammar grammar)
    {
        var allTerminals = new BitSet(grammar.TerminalCount, Enumerable.Range(0, grammar.TerminalCount));
        return new SimpleLookaheads(_ => allTerminals);
    }

    /// <summary>SLR(1) reduces on the FOLLOW set of the head.</summary>
    public static SimpleLookaheads Slr1(Grammar grammar) => new(new FirstFollow(grammar).Follow);

    public override ReadOnlySpan<BitSet> OfReductions(LrState state) =>
        state.Reductions.Select(production => lookaheadsOfHead(production.Head)).ToArray();

    public override BitSet[]? OfKernel(LrState state) => null;
}

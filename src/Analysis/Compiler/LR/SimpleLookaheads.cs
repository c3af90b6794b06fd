using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>Lookaheads that depend on a production's head alone.</summary>
internal sealed class SimpleLookaheads(Func<Symbol, BitSet> ofHead) : Lookaheads
{
    public static SimpleLookaheads Lr0(Grammar grammar)
    {
        var all = new BitSet(grammar.TerminalCount, Enumerable.Range(0, grammar.TerminalCount));
        return new SimpleLookaheads(_ => all);
    }

    public static SimpleLookaheads Slr1(Grammar grammar) => new(new FirstFollow(grammar).Follow);

    public override ReadOnlySpan<BitSet> OfReductions(LrState state) =>
        state.Reductions.Select(production => ofHead(production.Head)).ToArray();

    public override BitSet[]? OfKernel(LrState state) => null;
}

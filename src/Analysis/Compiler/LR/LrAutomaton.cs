using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The item sets of a grammar without its useless productions, and their lookaheads. Entry n starts in state n.
/// </summary>
public sealed class LrAutomaton
{
    private readonly Lookaheads _lookaheads;
    private ClosureLookaheads? _closure;

    private LrAutomaton(ParsingMethod method, ItemSpace items, ImmutableArray<LrState> states, Lookaheads lookaheads) =>
        (Method, Items, States, _lookaheads) = (method, items, states, lookaheads);

    public ParsingMethod Method { get; }

    public ItemSpace Items { get; }

    public Grammar Grammar => Items.Grammar;

    public ImmutableArray<LrState> States { get; }

    public static LrAutomaton Build(Grammar grammar, ParsingMethod method, Limits limits)
    {
        var items = new ItemSpace(Usefulness.Of(grammar).Reduced);
        if (method == ParsingMethod.Lr1)
        {
            var canonical = new Lr1Lookaheads(items);
            return new LrAutomaton(method, items, ItemSets.Lr1(items, canonical, limits), canonical);
        }

        return OnLr0(method, items, ItemSets.Lr0(items, limits));
    }

    /// <summary>The same LR(0) item sets with the lookaheads of another method. Neither may be LR(1).</summary>
    public LrAutomaton With(ParsingMethod method) => OnLr0(method, Items, States);

    public ReadOnlySpan<BitSet> LookaheadsOf(LrState state) => _lookaheads.OfReductions(state);

    /// <summary>A state's items, the kernel first, with their lookaheads under LALR(1) and LR(1).</summary>
    public IEnumerable<(int Item, BitSet? Lookaheads)> ItemsOf(LrState state)
    {
        List<int> closure = Items.Closure(state.Kernel.AsSpan());
        BitSet[]? sets = _lookaheads.OfKernel(state) is { } kernel
            ? (_closure ??= new ClosureLookaheads(Items, new FirstFollow(Grammar))).Spread(closure, kernel)
            : null;
        return closure.Select((item, at) => (item, sets?[at]));
    }

    public IEnumerable<int> ItemsShifting(LrState state, Symbol terminal) =>
        Items.Closure(state.Kernel.AsSpan()).Where(item => Items.Next(item) == terminal.Index);

    /// <summary>The symbol by which a state is entered; null for a start state.</summary>
    public Symbol? AccessingSymbol(LrState state) =>
        state.Index < Grammar.Entries.Length ? null : new Symbol(Items.Next(state.Kernel[0] - 1));

    private static LrAutomaton OnLr0(ParsingMethod method, ItemSpace items, ImmutableArray<LrState> states) =>
        new(
            method,
            items,
            states,
            method switch
            {
                ParsingMethod.Lr0 => SimpleLookaheads.Lr0(items.Grammar),
                ParsingMethod.Slr1 => SimpleLookaheads.Slr1(items.Grammar),
                ParsingMethod.Lalr1 => new LalrLookaheads(items, states),
                _ => throw new ArgumentOutOfRangeException(nameof(method)),
            }
        );
}

using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The states of an LR parser, with the lookaheads that one method gives them. Conflicts are not resolved here, but in
/// the <see cref="ActionTable"/>.
/// </summary>
public sealed class LrAutomaton
{
    private readonly Lookaheads _lookaheads;

    /// <summary>Only <see cref="ItemsOf"/> needs this, so it is created on first use.</summary>
    private ClosureLookaheads? _closureLookaheads;

    private LrAutomaton(ParsingMethod method, ItemSpace items, ImmutableArray<LrState> states, Lookaheads lookaheads)
    {
        Method = method;
        Items = items;
        States = states;
        _lookaheads = lookaheads;
    }

    public ParsingMethod Method { get; }

    public ItemSpace Items { get; }

    /// <summary>The grammar that the automaton was built for, without its useless productions.</summary>
    public Grammar Grammar => Items.Grammar;

    /// <summary>The states, each at its index. The start states come first: entry n starts in state n.</summary>
    public ImmutableArray<LrState> States { get; }

    public LrState this[StateId state] => States[state.Index];

    public static LrAutomaton Build(Grammar grammar, ParsingMethod method, Limits limits)
    {
        var items = new ItemSpace(Usefulness.Of(grammar).Reduced);
        if (method == ParsingMethod.Lr1)
        {
            var lookaheads = new Lr1Lookaheads(items);
            ImmutableArray<LrState> states = ItemSets.Lr1(items, lookaheads, limits);
            return new LrAutomaton(method, items, states, lookaheads);
        }

        return FromLr0States(method, items, ItemSets.Lr0(items, limits));
    }

    /// <summary>
    /// Returns an automaton with the same LR(0) states and the lookaheads of another method. LR(1) has states of its
    /// own, so neither method may be LR(1).
    /// </summary>
    public LrAutomaton With(ParsingMethod method) => FromLr0States(method, Items, States);

    /// <summary>Returns the lookaheads of each reduction of a state. The caller must not change these sets.</summary>
    public ReadOnlySpan<BitSet> LookaheadsOf(LrState state) => _lookaheads.OfReductions(state);

    /// <summary>Returns all items of a state, with the kernel first.</summary>
    public IEnumerable<ItemWithLookaheads> ItemsOf(LrState state)
    {
        List<int> closure = Items.Closure(state.KernelIndices);
        BitSet[]? ofClosure = null;
        if (_lookaheads.OfKernel(state) is { } ofKernel)
        {
            _closureLookaheads ??= new ClosureLookaheads(Items, new FirstFollow(Grammar));
            ofClosure = _closureLookaheads.Spread(closure, ofKernel);
        }

        return closure.Select((item, index) => new ItemWithLookaheads(new LrItem(item), ofClosure?[index]));
    }

    /// <summary>Returns the items of a state that have a terminal after the dot.</summary>
    public LrItem[] ItemsShifting(LrState state, Symbol terminal)
    {
        List<int> shifting = Items
            .Closure(state.KernelIndices)
            .FindAll(item => Items.NextSymbols[item] == terminal.Index);
        return [.. shifting.Select(item => new LrItem(item))];
    }

    /// <summary>Returns the symbol of every transition into a state, or null for a start state.</summary>
    public Symbol? AccessingSymbol(LrState state) =>
        state.Index < Grammar.Entries.Length ? null : Items.SymbolBeforeDot(state.Kernel[0]);

    private static LrAutomaton FromLr0States(ParsingMethod method, ItemSpace items, ImmutableArray<LrState> states)
    {
        Lookaheads lookaheads = method switch
        {
            ParsingMethod.Lr0 => SimpleLookaheads.Lr0(items.Grammar),
            ParsingMethod.Slr1 => SimpleLookaheads.Slr1(items.Grammar),
            ParsingMethod.Lalr1 => new LalrLookaheads(items, states),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
        return new LrAutomaton(method, items, states, lookaheads);
    }
}

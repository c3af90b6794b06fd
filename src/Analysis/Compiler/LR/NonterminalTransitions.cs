using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The transitions (p, A) of an LR(0) automaton on nonterminals, numbered, and the relations between them.
/// </summary>
internal sealed class NonterminalTransitions
{
    private static readonly Comparer<Production> InOrder = Comparer<Production>.Create(
        (one, other) => one.Index - other.Index
    );

    private readonly ItemSpace _items;
    private readonly Grammar _grammar;
    private readonly ImmutableArray<LrState> _states;
    private readonly List<(LrState From, Symbol Symbol, LrState To)> _all = [];

    /// <summary>Added to a place in a state's symbols, gives the number of that transition.</summary>
    private readonly int[] _offsets;

    public NonterminalTransitions(ItemSpace items, ImmutableArray<LrState> states)
    {
        (_items, _grammar, _states) = (items, items.Grammar, states);
        _offsets = new int[states.Length];
        foreach (LrState state in states)
        {
            int first = state.FirstGoto(_grammar);
            _offsets[state.Index] = _all.Count - first;
            for (int at = first; at < state.Symbols.Length; at++)
            {
                _all.Add((state, new Symbol(state.Symbols[at]), states[state.Targets[at]]));
            }
        }
    }

    /// <summary>DR(p, A): the terminals that can be shifted straight after the transition.</summary>
    public BitSet[] DirectReads()
    {
        var shifts = new BitSet?[_states.Length];
        return [.. _all.Select(transition => (shifts[transition.To.Index] ??= transition.To.Shifts(_grammar)).Clone())];
    }

    /// <summary>(p, A) reads (r, C) if A leads from p to r, and C is nullable.</summary>
    public Digraph Reads(BitSet nullable)
    {
        var reads = new Digraph(_all.Count);
        for (int transition = 0; transition < _all.Count; transition++)
        {
            LrState to = _all[transition].To;
            for (int at = to.FirstGoto(_grammar); at < to.Symbols.Length; at++)
            {
                if (nullable.Contains(to.Symbols[at]))
                {
                    reads.Add(transition, _offsets[to.Index] + at);
                }
            }
        }

        return reads;
    }

    /// <summary>(p, A) includes (q, B) if B -> β A γ, β leads from q to p, and γ is nullable.</summary>
    public Digraph Includes(BitSet nullable)
    {
        // For each production, the first position whose symbol is a nonterminal with only nullable ones after it.
        int[] tails = [.. _grammar.AllProductions.Select(production => TailStart(production.Body, nullable))];
        var includes = new Digraph(_all.Count);
        for (int transition = 0; transition < _all.Count; transition++)
        {
            foreach (Production production in _grammar.ProductionsOf(_all[transition].Symbol))
            {
                LrState state = _all[transition].From;
                int tail = tails[production.Index];
                for (int position = 0; tail < production.Body.Length && position < production.Body.Length; position++)
                {
                    int at = state.Find(production.Body[position].Index);
                    if (position >= tail)
                    {
                        includes.Add(_offsets[state.Index] + at, transition);
                    }

                    state = _states[state.Targets[at]];
                }
            }
        }

        return includes;
    }

    /// <summary>LA(q, A -> ω): the union of Follow(p, A) over the states p from which ω leads to q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BitSet[][] LookBack(BitSet[] follow)
    {
        BitSet[][] lookaheads =
        [
            .. _states.Select(state => BitSet.Many(state.Reductions.Length, _grammar.TerminalCount)),
        ];
        // The states with the most transitions are those where productions start, so the first step is looked up directly.
        int[] successors = new int[_grammar.SymbolCount];
        for (int transition = 0; transition < _all.Count; transition++)
        {
            LrState from = _all[transition].From;
            if (transition == 0 || from != _all[transition - 1].From)
            {
                for (int at = 0; at < from.Symbols.Length; at++)
                {
                    successors[from.Symbols[at]] = from.Targets[at];
                }
            }

            foreach (Production production in _grammar.ProductionsOf(_all[transition].Symbol))
            {
                LrState state = from;
                for (int at = 0; at < production.Body.Length; at++)
                {
                    state = _states[at == 0 ? successors[production.Body[0].Index] : state.Goto(production.Body[at])];
                }

                int reduction = state.Reductions.Length == 1 ? 0 : state.Reductions.BinarySearch(production, InOrder);
                lookaheads[state.Index][reduction].UnionWith(follow[transition]);
            }
        }

        return lookaheads;
    }

    /// <summary>The same for every kernel item, complete or not. A parser needs none of these; a reader does.</summary>
    public BitSet[][] KernelLookaheads(BitSet[] follow)
    {
        BitSet[][] lookaheads = [.. _states.Select(state => BitSet.Many(state.Kernel.Length, _grammar.TerminalCount))];
        for (int transition = 0; transition < _all.Count; transition++)
        {
            foreach (Production production in _grammar.ProductionsOf(_all[transition].Symbol))
            {
                (LrState state, int item) = (_all[transition].From, _items.FirstItem(production));
                foreach (Symbol symbol in production.Body)
                {
                    state = _states[state.Goto(symbol)];
                    lookaheads[state.Index][state.Kernel.BinarySearch(++item)].UnionWith(follow[transition]);
                }
            }
        }

        foreach (LrState state in _states.Where(state => _items.ProductionOf(state.Kernel[0]) is null))
        {
            lookaheads[state.Index][0].Add(Symbol.End.Index);
        }

        return lookaheads;
    }

    private int TailStart(ImmutableArray<Symbol> body, BitSet nullable)
    {
        int start = body.Length;
        while (
            start > 0
            && !_grammar.IsTerminal(body[start - 1])
            && (start == body.Length || nullable.Contains(body[start].Index))
        )
        {
            start--;
        }

        return start;
    }
}

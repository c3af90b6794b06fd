using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// Numbers the transitions of an LR(0) automaton on nonterminals, and builds the sets and relations that
/// <see cref="LalrLookaheads"/> needs. As in DeRemer and Pennello, (p, A) is the transition from state p on A.
/// </summary>
internal sealed class NonterminalTransitions
{
    private readonly ItemSpace _items;
    private readonly Grammar _grammar;
    private readonly ImmutableArray<LrState> _states;

    /// <summary>The transitions, each at its number. The transitions from one state are adjacent.</summary>
    private readonly List<Transition> _transitions = [];

    /// <summary>
    /// For each state, what to add to an index into its own transitions to get a transition's number.
    /// </summary>
    private readonly int[] _offsets;

    public NonterminalTransitions(ItemSpace items, ImmutableArray<LrState> states)
    {
        _items = items;
        _grammar = items.Grammar;
        _states = states;
        _offsets = new int[states.Length];
        foreach (LrState state in states)
        {
            int firstGoto = state.FirstGoto(_grammar);
            _offsets[state.Index] = _transitions.Count - firstGoto;
            for (int index = firstGoto; index < state.Symbols.Length; index++)
            {
                _transitions.Add(new Transition(state, new Symbol(state.Symbols[index]), states[state.Targets[index]]));
            }
        }
    }

    /// <summary>Returns DR(p, A) for each transition: the terminals that can be shifted directly after it.</summary>
    public BitSet[] DirectReads()
    {
        var shiftsOfState = new BitSet?[_states.Length];
        var directReads = new BitSet[_transitions.Count];
        for (int number = 0; number < directReads.Length; number++)
        {
            LrState target = _transitions[number].To;
            shiftsOfState[target.Index] ??= target.Shifts(_grammar);
            directReads[number] = shiftsOfState[target.Index]!.Clone();
        }

        return directReads;
    }

    /// <summary>Builds the reads relation: (p, A) reads (r, C) if A leads from p to r, and C is nullable.</summary>
    public Digraph Reads(BitSet nullable)
    {
        var reads = new Digraph(_transitions.Count);
        for (int number = 0; number < _transitions.Count; number++)
        {
            LrState target = _transitions[number].To;
            for (int index = target.FirstGoto(_grammar); index < target.Symbols.Length; index++)
            {
                if (nullable.Contains(target.Symbols[index]))
                {
                    reads.Add(number, _offsets[target.Index] + index);
                }
            }
        }

        return reads;
    }

    /// <summary>
    /// Builds the includes relation: (p, A) includes (q, B) if there is a production B -> β A γ such that β leads from
    /// q to p, and γ is nullable.
    /// </summary>
    public Digraph Includes(BitSet nullable)
    {
        int[] tailStarts = [.. _grammar.AllProductions.Select(production => TailStart(production.Body, nullable))];
        var includes = new Digraph(_transitions.Count);
        for (int number = 0; number < _transitions.Count; number++)
        {
            Transition transition = _transitions[number];
            foreach (Production production in _grammar.ProductionsOf(transition.Symbol))
            {
                int tailStart = tailStarts[production.Index];
                if (tailStart == production.Body.Length)
                {
                    continue;
                }

                LrState state = transition.From;
                for (int position = 0; position < production.Body.Length; position++)
                {
                    int index = state.IndexOfTransition(production.Body[position]);
                    if (position >= tailStart)
                    {
                        includes.Add(_offsets[state.Index] + index, number);
                    }

                    state = _states[state.Targets[index]];
                }
            }
        }

        return includes;
    }

    /// <summary>
    /// Returns the lookaheads of each reduction of each state, by the lookback relation: LA(q, A -> ω) is the union of
    /// Follow(p, A) over the states p from which ω leads to q.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BitSet[][] ReductionLookaheads(BitSet[] follow)
    {
        BitSet[][] lookaheads =
        [
            .. _states.Select(state => BitSet.Many(state.Reductions.Length, _grammar.TerminalCount)),
        ];

        // The states in which productions start have the most transitions. So the transitions of p are copied to an
        // array that is indexed by symbol, and the first step of each production needs no binary search.
        int[] targetsBySymbol = new int[_grammar.SymbolCount];
        for (int number = 0; number < _transitions.Count; number++)
        {
            LrState source = _transitions[number].From;
            bool isNewSource = number == 0 || source != _transitions[number - 1].From;
            if (isNewSource)
            {
                for (int index = 0; index < source.Symbols.Length; index++)
                {
                    targetsBySymbol[source.Symbols[index]] = source.Targets[index];
                }
            }

            foreach (Production production in _grammar.ProductionsOf(_transitions[number].Symbol))
            {
                ImmutableArray<Symbol> body = production.Body;
                LrState state = body.IsEmpty ? source : _states[targetsBySymbol[body[0].Index]];
                for (int position = 1; position < body.Length; position++)
                {
                    state = _states[state.Goto(body[position]).Index];
                }

                lookaheads[state.Index][state.IndexOfReduction(production)].UnionWith(follow[number]);
            }
        }

        return lookaheads;
    }

    /// <summary>
    /// Returns the lookaheads of each kernel item of each state. The item A -> α • β gets the union of Follow(p, A)
    /// over the states p from which α leads to its state. A parser does not need these sets, but reports show them.
    /// </summary>
    public BitSet[][] KernelLookaheads(BitSet[] follow)
    {
        BitSet[][] lookaheads = [.. _states.Select(state => BitSet.Many(state.Kernel.Length, _grammar.TerminalCount))];
        for (int number = 0; number < _transitions.Count; number++)
        {
            foreach (Production production in _grammar.ProductionsOf(_transitions[number].Symbol))
            {
                LrState state = _transitions[number].From;
                LrItem item = _items.FirstItem(production);
                foreach (Symbol symbol in production.Body)
                {
                    state = _states[state.Goto(symbol).Index];
                    item = item.MoveDotRight();
                    lookaheads[state.Index][state.IndexInKernel(item)].UnionWith(follow[number]);
                }
            }
        }

        // The items of an entry belong to no transition. They have the lowest indices, so they come first in a kernel.
        foreach (LrState state in _states)
        {
            bool hasEntryItem = _items.ProductionOf(state.Kernel[0]) is null;
            if (hasEntryItem)
            {
                lookaheads[state.Index][0].Add(Symbol.End.Index);
            }
        }

        return lookaheads;
    }

    /// <summary>
    /// Returns the position at which the tail of a body starts. The tail consists of the nonterminals that have only
    /// nullable symbols after them. If the tail is empty, the result is the length of the body.
    /// </summary>
    private int TailStart(ImmutableArray<Symbol> body, BitSet nullable)
    {
        int start = body.Length;
        while (start > 0 && !_grammar.IsTerminal(body[start - 1]))
        {
            start--;
            if (!nullable.Contains(body[start].Index))
            {
                break;
            }
        }

        return start;
    }

    private readonly record struct Transition(LrState From, Symbol Symbol, LrState To);
}

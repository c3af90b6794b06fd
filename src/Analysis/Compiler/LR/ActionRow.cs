using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>What one state does on each terminal, once Bison's precedence rules have been applied.</summary>
public sealed class ActionRow
{
    private readonly Grammar _grammar;
    private readonly BitSet[] _lookaheads;
    private readonly List<Settlement> _settlements = [];

    internal ActionRow(LrAutomaton automaton, LrState state)
    {
        (_grammar, State) = (automaton.Grammar, state);
        Shifts = state.Shifts(_grammar);
        _lookaheads = automaton.LookaheadsOf(state).ToArray();
        if (!_grammar.SoftKeywords.IsEmpty)
        {
            PreferKeywords(automaton);
        }

        for (int reduction = 0; reduction < _lookaheads.Length; reduction++)
        {
            if (state.Reductions[reduction].Precedence is not null && _lookaheads[reduction].Overlaps(Shifts))
            {
                Settle(state.Reductions[reduction], _lookaheads[reduction] = _lookaheads[reduction].Clone());
            }
        }
    }

    public LrState State { get; }

    /// <summary>The terminals still shifted, and the end of the input if the state accepts.</summary>
    public BitSet Shifts { get; }

    public IReadOnlyList<Settlement> Settlements => _settlements;

    /// <summary>
    /// Counted as Bison counts: in each cell, one for a shift, and one for each reduction after the first.
    /// </summary>
    public IEnumerable<LrConflict> Conflicts()
    {
        if (_lookaheads.Length == 0 || (_lookaheads.Length == 1 && !_lookaheads[0].Overlaps(Shifts)))
        {
            yield break;
        }

        BitSet taken = Shifts.Clone();
        var contested = new BitSet(_grammar.TerminalCount);
        foreach (BitSet lookaheads in _lookaheads)
        {
            contested.UnionWith(taken.Intersection(lookaheads));
            taken.UnionWith(lookaheads);
        }

        foreach (Symbol terminal in Grammar.Members(contested))
        {
            Production[] reductions = [.. ReductionsOn(terminal)];
            if (Shifts.Contains(terminal.Index))
            {
                yield return new LrConflict(State, terminal, reductions[0], Rival: null);
            }

            foreach (Production rival in reductions.Skip(1))
            {
                yield return new LrConflict(State, terminal, reductions[0], rival);
            }
        }
    }

    /// <summary>Every pair of reductions that share a cell, and not only the pairs that Bison counts.</summary>
    internal IEnumerable<LrConflict> Clashes() =>
        Conflicts()
            .Select(conflict => conflict.Terminal)
            .Distinct()
            .SelectMany(terminal =>
                ReductionsOn(terminal)
                    .SelectMany(
                        (one, at) =>
                            ReductionsOn(terminal)
                                .Skip(at + 1)
                                .Select(other => new LrConflict(State, terminal, one, other))
                    )
            );

    /// <summary>Every action in a cell. A parser takes the first: the shift, or else the earliest production.</summary>
    public IEnumerable<LrAction> Cell(Symbol terminal)
    {
        if (_settlements.Any(settled => settled.Terminal == terminal && settled.Outcome == LrActionKind.Error))
        {
            yield return new LrAction(LrActionKind.Error);
        }

        if (Shifts.Contains(terminal.Index))
        {
            yield return terminal == Symbol.End
                ? new(LrActionKind.Accept)
                : new(LrActionKind.Shift, State.Goto(terminal));
        }

        foreach (Production production in ReductionsOn(terminal))
        {
            yield return new LrAction(LrActionKind.Reduce, production.Index);
        }
    }

    /// <summary>By terminal, the action that a parser takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LrAction[] Chosen()
    {
        var row = new LrAction[_grammar.TerminalCount];
        for (int reduction = _lookaheads.Length - 1; reduction >= 0; reduction--)
        {
            foreach (int terminal in _lookaheads[reduction])
            {
                row[terminal] = new LrAction(LrActionKind.Reduce, State.Reductions[reduction].Index);
            }
        }

        for (int at = State.FirstGoto(_grammar) - 1; at >= 0; at--)
        {
            if (Shifts.Contains(State.Symbols[at]))
            {
                row[State.Symbols[at]] = new LrAction(LrActionKind.Shift, State.Targets[at]);
            }
        }

        if (State.Accepts)
        {
            row[Symbol.End.Index] = new LrAction(LrActionKind.Accept);
        }

        foreach (Settlement settled in _settlements.Where(settled => settled.Outcome == LrActionKind.Error))
        {
            row[settled.Terminal.Index] = new LrAction(LrActionKind.Error);
        }

        return row;
    }

    /// <summary>
    /// The reduction that fills most of a chosen row, which a parser may also take in the empty cells: it then finds
    /// the error a few steps later, but before the next shift. None if the row has no reduction.
    /// </summary>
    public LrAction DefaultOf(LrAction[] chosen) =>
        State
            .Reductions.Select(production => new LrAction(LrActionKind.Reduce, production.Index))
            .Select(action => (Action: action, Count: chosen.AsSpan().Count(action)))
            .Where(reduction => reduction.Count > 0)
            .OrderByDescending(reduction => reduction.Count)
            .FirstOrDefault()
            .Action;

    private IEnumerable<Production> ReductionsOn(Symbol terminal) =>
        State.Reductions.Where((_, reduction) => _lookaheads[reduction].Contains(terminal.Index));

    /// <summary>Where a soft keyword could be either, drops the actions that read it as a name.</summary>
    private void PreferKeywords(LrAutomaton automaton)
    {
        bool MakesName(Production? production) =>
            production is not null && _grammar[production.Head].SoftFor is not null;
        for (int reduction = 0; reduction < _lookaheads.Length; reduction++)
        {
            _lookaheads[reduction] = _lookaheads[reduction].Clone();
        }

        BitSet[] naming = [.. _lookaheads.Where((_, reduction) => MakesName(State.Reductions[reduction]))];
        foreach (
            int terminal in naming is []
                ? []
                : _lookaheads.Where(set => !ReferenceEquals(set, naming[0])).SelectMany(set => set).Concat(Shifts)
        )
        {
            naming[0].Remove(terminal);
        }

        foreach ((Symbol keyword, Symbol name) in _grammar.SoftKeywords)
        {
            BitSet[] reducing = [.. _lookaheads.Where(set => set.Contains(keyword.Index))];
            if (
                reducing is not []
                && Shifts.Contains(keyword.Index)
                && automaton
                    .States[State.Goto(keyword)]
                    .Kernel.All(item => MakesName(automaton.Items.ProductionOf(item)))
            )
            {
                Shifts.Remove(keyword.Index);
            }

            foreach (
                BitSet set in reducing.Where(set =>
                    set.Contains(name.Index)
                    && (Shifts.Contains(keyword.Index) || reducing.Any(other => !other.Contains(name.Index)))
                )
            )
            {
                set.Remove(keyword.Index);
            }
        }
    }

    private void Settle(Production production, BitSet lookaheads)
    {
        foreach (Symbol terminal in Grammar.Members(lookaheads.Intersection(Shifts)))
        {
            LrActionKind outcome = Compare(production.Precedence, _grammar[terminal].Precedence);
            if (outcome is LrActionKind.Reduce or LrActionKind.Error)
            {
                Shifts.Remove(terminal.Index);
            }

            if (outcome is LrActionKind.Shift or LrActionKind.Error)
            {
                lookaheads.Remove(terminal.Index);
            }

            if (outcome != LrActionKind.None)
            {
                _settlements.Add(new Settlement(State, terminal, production, outcome));
            }
        }
    }

    private static LrActionKind Compare(Precedence? production, Precedence? terminal) =>
        (production, terminal) switch
        {
            ({ } reduce, { } shift) when reduce.Level > shift.Level => LrActionKind.Reduce,
            ({ } reduce, { } shift) when reduce.Level < shift.Level => LrActionKind.Shift,
            (not null, { Associativity: Associativity.Left }) => LrActionKind.Reduce,
            (not null, { Associativity: Associativity.Right }) => LrActionKind.Shift,
            (not null, { Associativity: Associativity.Forbidden }) => LrActionKind.Error,
            _ => LrActionKind.None,
        };
}

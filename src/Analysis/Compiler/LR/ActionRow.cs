using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// One row of the ACTION table: what a state does on each terminal, after <see cref="SoftKeywordFilter"/> and
/// <see cref="PrecedenceFilter"/> have removed the actions that lose. A cell that still has several is a conflict.
/// </summary>
/// <remarks>
/// The row does not store its cells. It stores one set of terminals for the shifts, and one for each reduction.
/// </remarks>
public sealed class ActionRow
{
    private readonly Grammar _grammar;

    /// <summary>For each reduction of the state, the terminals on which the row still has that reduction.</summary>
    private readonly BitSet[] _lookaheads;

    internal ActionRow(LrAutomaton automaton, LrState state)
    {
        _grammar = automaton.Grammar;
        _lookaheads = automaton.LookaheadsOf(state).ToArray();
        State = state;
        Shifts = state.Shifts(_grammar);
        if (!_grammar.SoftKeywords.IsEmpty)
        {
            SoftKeywordFilter.Apply(automaton, state, Shifts, _lookaheads);
        }

        Resolutions = PrecedenceFilter.Apply(_grammar, state, Shifts, _lookaheads);
    }

    public LrState State { get; }

    /// <summary>
    /// The terminals that the row still shifts. The set has the end of the input if the state accepts.
    /// </summary>
    public BitSet Shifts { get; }

    /// <summary>The shift/reduce conflicts that precedence has resolved, by production and then by terminal.</summary>
    public IReadOnlyList<PrecedenceResolution> Resolutions { get; }

    /// <summary>
    /// Returns the unresolved conflicts as Bison counts them. In a cell with several actions, the shift is one
    /// conflict, and each reduction after the first is another.
    /// </summary>
    public IEnumerable<LrConflict> Conflicts()
    {
        foreach (Symbol terminal in TerminalsInConflict())
        {
            List<Production> reductions = ReductionsOn(terminal);
            if (Shifts.Contains(terminal.Index))
            {
                yield return new LrConflict(State, terminal, reductions[0], Rival: null);
            }

            for (int later = 1; later < reductions.Count; later++)
            {
                yield return new LrConflict(State, terminal, reductions[0], reductions[later]);
            }
        }
    }

    /// <summary>
    /// Returns a conflict for every pair of reductions that share a cell. <see cref="Conflicts"/> has only the pairs
    /// that include the cell's first reduction.
    /// </summary>
    internal IEnumerable<LrConflict> AllReduceReducePairs()
    {
        foreach (Symbol terminal in TerminalsInConflict())
        {
            List<Production> reductions = ReductionsOn(terminal);
            for (int earlier = 0; earlier < reductions.Count; earlier++)
            {
                for (int later = earlier + 1; later < reductions.Count; later++)
                {
                    yield return new LrConflict(State, terminal, reductions[earlier], reductions[later]);
                }
            }
        }
    }

    /// <summary>
    /// Returns every action in a cell: an error from <c>%nonassoc</c>, then the shift, then the reductions in the order
    /// of the grammar. A parser takes the first of them.
    /// </summary>
    public IEnumerable<LrAction> Cell(Symbol terminal)
    {
        if (Resolutions.Any(resolution => resolution.Terminal == terminal && resolution.Outcome == LrActionKind.Error))
        {
            yield return LrAction.Error;
        }

        if (Shifts.Contains(terminal.Index))
        {
            yield return terminal == Symbol.End ? LrAction.Accept : LrAction.Shift(State.Goto(terminal));
        }

        foreach (Production production in ReductionsOn(terminal))
        {
            yield return LrAction.Reduce(production);
        }
    }

    /// <summary>Returns the action that a parser takes on each terminal, at the index of that terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LrAction[] Chosen()
    {
        // The actions are written in the reverse of the order of Cell, so the first action of a cell is written last.
        var row = new LrAction[_grammar.TerminalCount];
        for (int reduction = _lookaheads.Length - 1; reduction >= 0; reduction--)
        {
            var reduce = LrAction.Reduce(State.Reductions[reduction]);
            foreach (int terminal in _lookaheads[reduction])
            {
                row[terminal] = reduce;
            }
        }

        int firstGoto = State.FirstGoto(_grammar);
        for (int transition = 0; transition < firstGoto; transition++)
        {
            int terminal = State.Symbols[transition];
            if (Shifts.Contains(terminal))
            {
                row[terminal] = LrAction.Shift(new StateId(State.Targets[transition]));
            }
        }

        if (State.Accepts)
        {
            row[Symbol.End.Index] = LrAction.Accept;
        }

        foreach (PrecedenceResolution resolution in Resolutions)
        {
            if (resolution.Outcome == LrActionKind.Error)
            {
                row[resolution.Terminal.Index] = LrAction.Error;
            }
        }

        return row;
    }

    /// <summary>
    /// Returns the default reduction of the row, which is the earliest of those that fill the most cells. A parser may
    /// also take it in the empty cells. It then finds the error a few steps later, but still before the next shift.
    /// </summary>
    /// <param name="chosen">The result of <see cref="Chosen"/>.</param>
    /// <returns><see cref="LrAction.None"/> if no cell reduces.</returns>
    public LrAction DefaultOf(LrAction[] chosen)
    {
        LrAction mostCommon = LrAction.None;
        int maxCount = 0;
        foreach (Production production in State.Reductions)
        {
            var reduce = LrAction.Reduce(production);
            int count = chosen.AsSpan().Count(reduce);
            if (count > maxCount)
            {
                mostCommon = reduce;
                maxCount = count;
            }
        }

        return mostCommon;
    }

    /// <summary>Returns the terminals whose cells have several actions, in the order of the table's columns.</summary>
    private IEnumerable<Symbol> TerminalsInConflict()
    {
        // Most rows have at most one reduction, and these are checked without building any set.
        bool hasNoConflict = _lookaheads.Length == 0 || (_lookaheads.Length == 1 && !_lookaheads[0].Overlaps(Shifts));
        if (hasNoConflict)
        {
            return [];
        }

        BitSet occupied = Shifts.Clone();
        var inConflict = new BitSet(_grammar.TerminalCount);
        foreach (BitSet lookaheads in _lookaheads)
        {
            inConflict.UnionWith(occupied.Intersection(lookaheads));
            occupied.UnionWith(lookaheads);
        }

        return Grammar.Members(inConflict);
    }

    private List<Production> ReductionsOn(Symbol terminal)
    {
        List<Production> reductions = [];
        for (int reduction = 0; reduction < _lookaheads.Length; reduction++)
        {
            if (_lookaheads[reduction].Contains(terminal.Index))
            {
                reductions.Add(State.Reductions[reduction]);
            }
        }

        return reductions;
    }
}

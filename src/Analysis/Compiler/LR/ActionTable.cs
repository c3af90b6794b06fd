using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>The ACTION table of an LR automaton, whose transitions on nonterminals are the GOTO table.</summary>
public sealed class ActionTable
{
    public ActionTable(LrAutomaton automaton)
    {
        Automaton = automaton;
        Rows = [.. automaton.States.Select(state => new ActionRow(automaton, state))];
        Reachable = FindReachable();
    }

    public LrAutomaton Automaton { get; }

    public Grammar Grammar => Automaton.Grammar;

    public ImmutableArray<ActionRow> Rows { get; }

    /// <summary>
    /// The states that precedence has not cut off. Like Bison, we count only these and their conflicts.
    /// </summary>
    public BitSet Reachable { get; }

    /// <summary>There can be very many, so they come lazily.</summary>
    public IEnumerable<LrConflict> Conflicts => Reachable.SelectMany(state => Rows[state].Conflicts());

    private BitSet FindReachable()
    {
        var waiting = new Stack<int>(Enumerable.Range(0, Grammar.Entries.Length));
        var reached = new BitSet(Rows.Length, waiting);
        while (waiting.TryPop(out int index))
        {
            (LrState state, BitSet shifts) = (Rows[index].State, Rows[index].Shifts);
            int firstGoto = state.FirstGoto(Grammar);
            for (int at = 0; at < state.Symbols.Length; at++)
            {
                if ((at >= firstGoto || shifts.Contains(state.Symbols[at])) && reached.Add(state.Targets[at]))
                {
                    waiting.Push(state.Targets[at]);
                }
            }
        }

        return reached;
    }
}

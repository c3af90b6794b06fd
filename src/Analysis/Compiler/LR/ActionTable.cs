using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The ACTION table of an LR automaton. The GOTO table is not stored apart: it is the automaton's transitions on
/// nonterminals.
/// </summary>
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

    /// <summary>The row of each state, at the index of that state.</summary>
    public ImmutableArray<ActionRow> Rows { get; }

    /// <summary>
    /// The indices of the states that a parser can reach. A state is unreachable if every path to it needs a shift that
    /// a row has removed. As in Bison, only the reachable states and their conflicts are counted.
    /// </summary>
    public BitSet Reachable { get; }

    /// <summary>The conflicts of the reachable states. There can be very many, so they are found on demand.</summary>
    public IEnumerable<LrConflict> Conflicts => Reachable.SelectMany(state => Rows[state].Conflicts());

    public ActionRow this[StateId state] => Rows[state.Index];

    private BitSet FindReachable()
    {
        var waiting = new Stack<int>(Enumerable.Range(0, Grammar.Entries.Length));
        var reached = new BitSet(Rows.Length, waiting);
        while (waiting.TryPop(out int index))
        {
            LrState state = Rows[index].State;
            BitSet shifts = Rows[index].Shifts;
            int firstGoto = state.FirstGoto(Grammar);
            for (int transition = 0; transition < state.Symbols.Length; transition++)
            {
                bool isInTable = transition >= firstGoto || shifts.Contains(state.Symbols[transition]);
                if (isInTable && reached.Add(state.Targets[transition]))
                {
                    waiting.Push(state.Targets[transition]);
                }
            }
        }

        return reached;
    }
}

using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Tests.Analysis.Compiler.LR;

/// <summary>What soft keywords and precedence do to one row of the ACTION table.</summary>
public class ActionRowTests
{
    private const string SoftLeft = "%token Name /[a-z]+/\n%soft Name 'left'\n";

    [Fact]
    public void A_reduction_before_a_soft_keyword_beats_shifting_it_as_a_name()
    {
        ActionTable table = TableOf(SoftLeft + "S -> T 'left' 'join' T ;\nT -> Name | Name Name ;");

        CellAfter(table, ["any Name"], "left").ShouldBe([LrActionKind.Reduce]);
        CellAfter(table, ["any Name"], "Name").ShouldBe([LrActionKind.Shift]);
    }

    [Fact]
    public void A_soft_keyword_becomes_a_name_only_if_nothing_else_fits()
    {
        ActionTable table = TableOf(SoftLeft + "S -> 'left' '(' ')' | Name '(' ')' | Name '=' ;");

        CellAfter(table, ["left"], "(").ShouldBe([LrActionKind.Shift]);
        CellAfter(table, ["left"], "=").ShouldBe([LrActionKind.Reduce]);
    }

    [Fact]
    public void Shifting_a_soft_keyword_beats_a_reduction_before_a_name()
    {
        ActionTable table = TableOf(SoftLeft + "S -> A Name | 'left' ';' ;\nA -> ;");

        CellAfter(table, [], "left").ShouldBe([LrActionKind.Shift]);
        CellAfter(table, [], "Name").ShouldBe([LrActionKind.Reduce]);
    }

    [Fact]
    public void Resolutions_are_listed_by_production_and_then_by_terminal()
    {
        ActionTable table = TableOf(
            """
            %right 'a' 'b'
            S -> A 'a' | A 'b' | B 'a' | B 'b' | 'x' 'a' | 'x' 'b' ;
            A -> 'x' %prec 'a' ;
            B -> 'x' %prec 'a' ;
            """
        );
        Grammar grammar = table.Grammar;

        RowAfter(table, ["x"])
            .Resolutions.Select(resolution =>
                grammar[resolution.Reduction.Head].Name + grammar[resolution.Terminal].Name
            )
            .ShouldBe(["Aa", "Ab", "Ba", "Bb"]);
        table.Conflicts.ShouldBeEmpty();
    }

    [Fact]
    public void Every_cell_of_a_table_is_what_the_resolver_decides_for_it() =>
        Gen.Select(RandomGrammars.Levels, RandomGrammars.Bnf, (levels, rules) => levels + rules)
            .Such(ParsingMethod.Lalr1, model => model.Conflicts.Count > 0)
            .Holds(200, text =>
            {
                ActionTable table = TableOf(text);
                foreach (ActionRow row in table.Rows)
                {
                    for (int terminal = 0; terminal < table.Grammar.TerminalCount; terminal++)
                    {
                        var symbol = new Symbol(terminal);
                        DecisionIn(table, row, symbol).ShouldBe(Resolve(table.Automaton, row.State, symbol), text);
                    }
                }
            });

    private static Decision Resolve(LrAutomaton automaton, LrState state, Symbol terminal)
    {
        BitSet[] lookaheads = automaton.LookaheadsOf(state).ToArray();
        Production[] reductions = [.. state.Reductions.Where((_, index) => lookaheads[index].Contains(terminal.Index))];
        bool hasShift = state.Shifts(automaton.Grammar).Contains(terminal.Index);
        var outcomes = new LrActionKind[reductions.Length];
        return ConflictResolver.Resolve(hasShift, automaton.Grammar[terminal].Precedence, reductions, outcomes);
    }

    private static Decision DecisionIn(ActionTable table, ActionRow row, Symbol terminal)
    {
        LrAction action = row.Chosen()[terminal.Index];
        return new Decision(
            action.Kind == LrActionKind.Accept ? LrActionKind.Shift : action.Kind,
            action.Kind == LrActionKind.Reduce ? action.ProductionIn(table.Grammar) : null,
            IsUnresolved: row.Conflicts().Any(conflict => conflict.Terminal == terminal)
        );
    }

    private static ActionTable TableOf(string text) => ((LrModel)Load.Model(text, ParsingMethod.Lalr1)).Table;

    private static IEnumerable<LrActionKind> CellAfter(ActionTable table, string[] path, string terminal) =>
        RowAfter(table, path).Cell(table.Grammar.Named(terminal)).Select(action => action.Kind);

    /// <summary>Returns the row of the state that the named symbols lead to from the start state.</summary>
    private static ActionRow RowAfter(ActionTable table, string[] path)
    {
        ActionRow row = table[StateId.Start];
        foreach (string symbol in path)
        {
            row = table[row.State.Goto(table.Grammar.Named(symbol))];
        }

        return row;
    }
}

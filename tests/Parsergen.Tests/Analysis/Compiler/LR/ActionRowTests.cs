using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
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
            .Settlements.Select(resolution =>
                grammar[resolution.Reduction.Head].Name + grammar[resolution.Terminal].Name
            )
            .ShouldBe(["Aa", "Ab", "Ba", "Bb"]);
        table.Conflicts.ShouldBeEmpty();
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

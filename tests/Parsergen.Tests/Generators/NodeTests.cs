using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Runtime;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Generators;

/// <summary>The places, identities and names of nodes, and visits of them.</summary>
public class NodeTests
{
    private const string Declarations = """
        %using System.Linq
        %skip Space /\s+/
        Mods -> flag:Flag ;
        Flag -> 'pub'? ;

        """;

    [Theory]
    [InlineData("Decl -> Mods 'fn' ;", "pub fn\n\n\nfn", "4:9 4:9")]
    [InlineData("Decl -> 'fn' Mods ;", "fn pub\nfn\n\n", "2:9 2:9")]
    [InlineData("Decl -> 'fn' Mods ';' ;", "fn pub;\nfn\n;", "2:10 2:10")]
    public void An_empty_node_lies_inside_its_parent(string rule, string input, string places) =>
        CSharpCompiler
            .Evaluate(
                $"%start File\n{Declarations}File -> Decl* ;\n{rule}",
                $$"""
                string.Join(" ", System.Linq.Enumerable.Select(
                    System.Linq.Enumerable.Where(new TestParser().Parse(@"{{input}}").Value.Descendants(), node => node.Text == ""),
                    node => $"{node.Line}:{node.Span.Start}"))
                """
            )
            .ShouldBe(places);

    [Fact]
    public void An_action_sees_an_empty_node_inside_its_alternative() =>
        CSharpCompiler
            .Evaluate(
                $"%start File\n{Declarations}File<int> -> lines:Decl* {{ lines[1] }} ;\nDecl<int> -> mods:Mods 'fn' {{ mods.Flag.Line }} ;",
                """new TestParser().Parse("pub fn\n\n\nfn").Value"""
            )
            .ShouldBe(4);

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void A_node_that_an_action_was_given_is_the_one_in_the_tree(ParsingMethod method)
    {
        const string Grammar = """
            Root -> kept:Keep other:Keep ;
            Keep<TestSyntax.Leaf> -> '(' one:(two:Leaf) ')' { (object)one == two && one.Parent is null ? one : null! } ;
            Leaf -> 'x' ;
            """;

        // The parent is asked for before anything has walked down to the node.
        const string Expression = """
            new TestParser().Parse("(x)(x)").Value is var root
            && root.Other.Parent!.Parent == root
            && root.Children[0].Node!.Children[1].Node == root.Kept
            && root.Children[1].Node!.Children[1].Node == root.Other
            """;

        CSharpCompiler.Evaluate(Grammar, Expression, method).ShouldBe(true);
    }

    [Fact]
    public void A_node_that_a_typed_start_rule_returns_has_its_parent() =>
        CSharpCompiler
            .Evaluate(
                "S<TestSyntax.A> -> a:A { a } ;\nA -> 'x' ;",
                """new TestParser().Parse("x").Value.Parent!.RuleName"""
            )
            .ShouldBe("S");

    [Fact]
    public void The_default_token_is_empty()
    {
        Token<JsonTokenKind> token = default;

        (token.Text, token.LeadingTrivia, token.ToString(), token.Chars.Length).ShouldBe(("", "", "", 0));
        (token.Line, token.Column, token.CopyTo([])).ShouldBe((1, 1, 0));
        Should.Throw<FormatException>(() => token.Parse<double>());
    }

    [Fact]
    public void A_visitor_that_calls_itself_for_ever_gets_a_bounded_number_of_threads()
    {
        int threads = 0;
        int Visit(int node) => StackGuard.Continue(node, next => ++threads + Visit(next));

        Should.Throw<InsufficientExecutionStackException>(() => Visit(0)).Message.ShouldContain("Descendants()");

        threads.ShouldBe(16);
        StackGuard.Continue(1, node => node).ShouldBe(1);
    }

    [Theory]
    [InlineData(
        "A -> B #Add | 'a' ;\nB -> 'b' #Add | 'c' ;",
        "(2,6): note PG1306: the class of #Add in 'B' is called BAdd"
    )]
    [InlineData("A -> B #B | 'a' ;\nB -> 'b' ;", "(1,6): note PG1306: the class of #B in 'A' is called AB")]
    [InlineData("A -> a ;\na -> 'b' ;", "(2,1): note PG1306: the class of the rule 'a' is called ANode")]
    [InlineData("Name -> name:'n' ;", "(1,9): note PG1306: the property of the label 'name' is called NameToken")]
    public void A_class_or_a_property_that_gets_another_name_has_a_note(string grammar, string note)
    {
        using var box = new Sandbox();
        box.Write("g.pg", grammar);

        box.Run("check", "g.pg").Error.ShouldContain(note);
        box.Run("generate", "g.pg").Error.ShouldContain(note);
    }

    [Fact]
    public void Names_and_types_that_are_not_cls_compliant_give_no_warning() =>
        CSharpCompiler
            .Evaluate(
                "%start N S\nN<uint> -> 'a' 'A' { 1u } ;\nS -> aB:N ab:Ab _1:AB ;\nAb -> '_' ;\nAB -> '1' ;",
                """new TestParser().Parse("aA").Value"""
            )
            .ShouldBe(1u);
}

using Parsergen.Analysis.Compiler.Definitions;

namespace Parsergen.Tests.Analysis.Compiler.Binding;

/// <summary>Grammars that are bound from a root file and further files.</summary>
public class MultiFileBindingTests
{
    private const string Sums = """
        %fragment Digit /[0-9]/
        %skip Space / +/
        %token Number /{Digit}+/
        %left '+'
        Sum -> Sum '+' Sum | Atom ;
        Atom -> Number ;
        """;

    [Fact]
    public void The_root_uses_the_tokens_fragments_and_rules_of_another_file()
    {
        var grammar = new BoundGrammar("%token Cell /[A-Z]{Digit}/\nLine -> Cell '=' Sum | Number ;", Sums);

        grammar.Findings.ShouldBeEmpty();
        grammar.BuildModel()!.Conflicts.ShouldBeEmpty();
        grammar.Parse("A1 = 2 + 3").ShouldBe("(Line 'A1' '=' (Sum (Sum (Atom '2')) '+' (Sum (Atom '3'))))");
        grammar.TargetsOf("Digit").ShouldBe(["Fragment Digit import1.pg:1", "Fragment Digit import1.pg:1"]);
    }

    [Fact]
    public void A_rule_of_the_root_overrides_an_imported_one_in_both_files()
    {
        var grammar = new BoundGrammar("Line -> Sum ;\nAtom -> '#' Number ;", Sums);

        grammar.Findings.ShouldBeEmpty();
        grammar.Rules.ShouldBe(["Line -> Sum", "Atom -> '#' Number", "Sum -> Sum '+' Sum | Atom"]);
        grammar.TargetsOf("Atom").ShouldBe(["Rule Atom root.pg:2"]);
        grammar.Parse("#1").ShouldBe("(Line (Sum (Atom '#' '1')))");
    }

    [Fact]
    public void An_overridden_rule_declares_no_literal_and_has_no_error()
    {
        var grammar = new BoundGrammar("S -> 'a' ;", "S -> 'b' Lost ;");

        grammar.Findings.ShouldBeEmpty();
        grammar.LexerRules.ShouldBe(["'a'"]);
    }

    [Fact]
    public void The_options_come_from_the_root()
    {
        const string Import =
            "%grammar Other\n%namespace N\n%using System\n%parser ll1\n%start T\n%expect 3\nT -> 't' ;";
        var grammar = new BoundGrammar("%parser lr1\nS -> T ;", Import);
        ParserDefinition definition = grammar.Definition;

        grammar.Findings.ShouldBeEmpty();
        definition.Name.ShouldBe("root");
        definition.Method.ShouldBe(ParsingMethod.Lr1);
        definition.Entries.Select(entry => definition[entry].Name).ShouldBe(["S"]);
        definition.Namespace.ShouldBeNull();
        definition.Usings.ShouldBeEmpty();
        definition.ExpectedShiftReduce.ShouldBeNull();
    }

    [Fact]
    public void A_root_with_no_rule_can_start_at_an_imported_one() =>
        new BoundGrammar("%start Atom", Sums).Parse("1").ShouldBe("(Atom '1')");

    [Fact]
    public void A_token_of_the_root_wins_a_tie_even_if_its_offset_is_greater()
    {
        var grammar = new BoundGrammar("S -> H | Id ;\nH -> Hex ;\n%token Hex /[a-f]+/", "%token Id /[a-z]+/");

        grammar.LexerRules.ShouldBe(["Hex", "Id"]);
        grammar.Parse("bed").ShouldBe("(S (H 'bed'))");
    }

    [Fact]
    public void Each_diagnostic_names_its_own_file() =>
        new BoundGrammar("S -> T Lost ;", "T -> Gone ;\n%token X /(/", "\n\nU -> ) ;").Findings.ShouldBe(
            ["PG1010 Lost root.pg:1", "PG1010 Gone import1.pg:1", "PG1101 ( import1.pg:2", "PG1001 ) import2.pg:3"],
            ignoreOrder: true
        );

    [Fact]
    public void Errors_at_the_same_offset_of_two_files_are_both_reported() =>
        new BoundGrammar("S -> '' T ;", "T -> '' ;").Findings.ShouldBe(
            ["PG1004 '' root.pg:1", "PG1004 '' import1.pg:1"],
            ignoreOrder: true
        );

    [Fact]
    public void A_rule_that_two_imports_declare_is_an_error_that_names_both_files()
    {
        var grammar = new BoundGrammar("S -> T ;", "T -> 'a' ;", "\nT -> 'b' ;");

        grammar.Findings.ShouldBe(["PG1011 T import2.pg:2"]);
        grammar.Diagnostics.InSourceOrder.Single().Message.ShouldBe("'T' is already a rule, on line 1 of import1.pg");
    }

    [Fact]
    public void A_rule_with_a_syntax_error_in_one_file_is_not_called_undefined_in_another() =>
        new BoundGrammar("S -> T ;", "T -> ) ;").Findings.ShouldBe(["PG1001 ) import1.pg:1"]);
}

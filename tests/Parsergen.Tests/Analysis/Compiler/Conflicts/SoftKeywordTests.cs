using CsCheck;
using Parsergen.Analysis.Compiler.Conflicts.Keywords;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

/// <summary>Either a soft keyword can be every name, or there is a warning with an input that shows why not.</summary>
public class SoftKeywordTests
{
    private const string Words = "%skip Space / /\n%token Name /[a-z]+/\n%soft Name 'left'\n";

    [Theory]
    [InlineData("S -> T ('left' 'join' T)? ';' ;\nT -> Name Name? ;", "lalr1", "(5,6)", "Name 'left' ';'")]
    [InlineData("S -> 'left' Name | Name '=' Name ;", "ll1", "(4,20)", "'left' '=' Name")]
    [InlineData("S -> 'left' '(' ')' | Name '(' ')' '=' ;", "lr1", "(4,23)", "'left' '(' ')' '='")]
    public void A_name_that_the_keyword_hides_gets_a_warning(string rules, string method, string place, string lost)
    {
        using var box = new Sandbox();
        box.Write("g.pg", Words + rules);

        foreach (
            Outcome outcome in new[]
            {
                box.Run("check", "g.pg", "--method", method),
                box.Run("generate", "g.pg", "--parser", method),
            }
        )
        {
            outcome.Status.ShouldBe(0);
            outcome.Error.ShouldStartWith($"g.pg{place}: warning PG2008");
            outcome.Error.ShouldContain($"rejected:    {lost}\n");
        }
    }

    [Theory]
    // LALR(1) merges the states after '!', and so lets 'left' follow a B after '<' too.
    [InlineData("S -> '<' (A Name | B ';') | '>' (B 'left' | A '?') ;\nA -> '!' ;\nB -> '!' ;", "lalr1", "lr1")]
    [InlineData("S -> 'left' Name | Name '=' Name ;", "ll1", "lalr1")]
    public void A_method_that_loses_no_input_is_named(string rules, string method, string cure)
    {
        using var box = new Sandbox();
        box.Write("g.pg", Words + rules);

        box.Run("check", "g.pg", "--method", method).Error.ShouldContain($"use: %parser {cure}\n");

        box.Write("g.pg", $"%parser {cure}\n{Words}{rules}");
        box.Run("check", "g.pg").Error.ShouldBeEmpty();
    }

    [Fact]
    public void The_report_has_the_warning_too()
    {
        using var box = new Sandbox();
        box.Write("g.pg", Words + "S -> T ('left' 'join' T)? ';' ;\nT -> Name Name? ;");

        box.Run("report", "g.pg", "-o", "g.html");

        box.Read("g.html").ShouldContain("PG2008");
    }

    [Theory]
    [InlineData("S -> 'left' Name | Name '=' Name ;")]
    [InlineData("S -> Name Name? 'left'? ;")]
    [InlineData("S -> ('left' '(' S? ')' | Name '(' S? ')') ';' ;")]
    public void A_keyword_that_loses_no_input_gets_none(string rules)
    {
        using var box = new Sandbox();

        box.Run("check", box.Write("g.pg", Words + rules)).Error.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("S -> 'left'+ | 'left'* Name ;", "ll1")]
    [InlineData("S -> A ('left' ';' | Name) | ';' 'left' '!'? ;\nA -> ';' ;", "lalr1")]
    public void A_conflict_that_a_soft_keyword_hides_gets_a_warning(string rules, string method)
    {
        using var box = new Sandbox();

        Outcome soft = box.Run("check", box.Write("soft.pg", Words + rules), "--method", method);
        Outcome strict = box.Run(
            "check",
            box.Write("strict.pg", Words.Replace("%soft", "//") + rules),
            "--method",
            method
        );

        soft.Error.ShouldContain("warning PG2008: even as a keyword, 'left'");
        (soft.Status, strict.Status).ShouldBe((0, 1));
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    [InlineData(ParsingMethod.Lr1)]
    public void No_sentence_is_lost_without_a_warning_and_each_example_is_lost(ParsingMethod method)
    {
        Gen<string> symbol = Gen.OneOf("n", "n", "n", "'a'", "'a'", "'b'", "'c'", "S", "A", "B");
        List<string> grammars = RandomGrammars
            .EbnfOver(symbol)
            .Select(rules => $"%token n /n/\n%soft n 'a' 'b'\n{rules}")
            .Such(text => Load.TryClean(text, method) is { } model && Oracle.Words(model.Grammar, 3).Count >= 6)
            .Draw(100);
        int warned = 0;

        foreach (string text in grammars)
        {
            ParserModel model = Load.Model(text, method);
            var parser = new TableParser(model);
            bool Accepts(string word) => parser.Run(new SourceFile("input", word).Whole, maxErrors: 0).Errors.IsEmpty;
            HiddenName[] found = [.. SoftKeywordCheck.Find(model, Limits.Default)];
            warned += found.Length > 0 ? 1 : 0;

            foreach (HiddenName hidden in found)
            {
                string word = string.Concat(hidden.Sentence.Select(terminal => model.Grammar[terminal].Name));
                Accepts(word).ShouldBeFalse(text);
                Accepts(word.Remove(hidden.Position, 1).Insert(hidden.Position, "n")).ShouldBeTrue(text);
            }

            if (found.Length > 0 && SoftKeywordCheck.MethodThatLosesNothing(model, Limits.Default) is { } cure)
            {
                var cured = new TableParser(Load.Model(text, cure));
                foreach (HiddenName hidden in found)
                {
                    string word = string.Concat(hidden.Sentence.Select(terminal => model.Grammar[terminal].Name));
                    cured.Run(new SourceFile("input", word).Whole, maxErrors: 0).Errors.ShouldBeEmpty(text);
                }
            }

            if (found.Length == 0 && !HiddenConflicts.Of(model, Limits.Default).Any())
            {
                Oracle.Words(model.Grammar, 5).Where(word => !Accepts(word)).ShouldBeEmpty(text);
            }
        }

        warned.ShouldBeInRange(3, grammars.Count - 3);
    }
}

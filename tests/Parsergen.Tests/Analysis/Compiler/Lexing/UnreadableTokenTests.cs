using CsCheck;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Tests.Analysis.Compiler.Lexing;

public class UnreadableTokenTests
{
    private const string Strings = """
        %token Quote   '"' %push Text
        %token Unquote '"' %in Text %pop
        %token Chars   /[a-z]+/ %in Text
        %token Hole    '{' %in Text %push Default
        %token EndHole '}' %pop

        """;

    [Theory]
    [InlineData("S -> Quote (Chars | Hole S EndHole)* Unquote ;")]
    [InlineData("S -> (Quote | Unquote | Chars | Hole | EndHole)* ;")]
    [InlineData("S -> V Quote V (Hole V EndHole)? Unquote ;\nV -> Chars | '1' ;")]
    [InlineData("S -> Open Chars Unquote ;\nOpen -> Quote | Open Hole EndHole ;")]
    [InlineData("S -> EndHole Quote Chars Hole EndHole Unquote ;")]
    [InlineData("%skip Tick '`' %push Text\nS -> Chars Unquote | Quote Hole EndHole ;")]
    [InlineData("%more Tick '`' %push Text\nS -> Unquote | Quote Chars Hole EndHole ;")]
    [InlineData("%soft Chars 'if'\nS -> 'if' Quote Chars Hole EndHole Unquote ;")]
    [InlineData("%token Hooked\nS -> Hooked Chars Unquote | Quote Hole EndHole ;")]
    public void A_token_that_some_input_can_have_there_gets_no_warning(string rules) =>
        Load.Diagnostics(Strings + rules).ShouldBeEmpty();

    [Theory]
    [InlineData("S -> Chars | Quote Chars Unquote ;", "Chars")]
    [InlineData("S -> Quote (Chars ++ ',') Unquote ;", "','")]
    [InlineData("S -> Quote Hole S EndHole '!' | '1' ;", "'!'")]
    [InlineData("S -> Quote Unquote Unquote? ;", "Unquote")]
    [InlineData("S -> '1' | A ;\nA -> B ;\nB -> B '2' | Chars ;", "Chars")]
    [InlineData("S -> Quote A Unquote | '1' A ;\nA -> B ;\nB -> Chars ;", "A")]
    [InlineData("%start S T\nS -> Quote T ;\nT -> Chars | Quote ;\n", null)]
    [InlineData("%token Lost '?' %in Nowhere\nS -> '1' Lost? ;", "Lost")]
    public void The_warning_marks_the_one_use_that_cannot_work(string rules, string? marked) =>
        Load.Diagnostics(Strings + rules)
            .Where(found => found.StartsWith("PG1107", StringComparison.Ordinal))
            .ShouldBe(marked is null ? [] : [$"PG1107 {marked}"]);

    [Theory]
    [InlineData("S -> Quote Chars ',' Unquote ;", "%token Literal1 ',' %in Default Text", "\"a,\"")]
    [InlineData("S -> Quote Chars Unquote Chars ;", "%in Default", "\"a\"b", "%token Chars /[a-z]+/ ")]
    public void The_advice_repairs_the_grammar(string rules, string advice, string input, string declaration = "")
    {
        WarningOf(Strings + rules).Notes[^1].ShouldEndWith(advice);

        Load.Parse($"{Strings}{declaration}{advice}\n{rules}", input).ShouldStartWith("(S");
    }

    [Fact]
    public void A_literal_that_two_tokens_share_is_pointed_to_the_other()
    {
        Diagnostic warning = WarningOf(Strings + "S -> '\"' Chars '\"' ;");

        warning.Message.ShouldBe("'\"' cannot be read here: the lexer is in mode Text");
        warning.Notes[^1].ShouldEndWith("Write Unquote in its place.");
    }

    [Theory]
    [InlineData("grammars/parsergen.pg")]
    [InlineData("samples/Greetings/Greetings.pg")]
    public void The_grammars_that_have_modes_get_no_warning(string path) =>
        Load.Diagnostics(Repository.Read(path)).ShouldBeEmpty();

    // Each token is one letter, and the grammar has one sentence. That sentence is so short that the analysis follows
    // its whole stack of modes, and is exact.
    [Fact]
    public void A_grammar_gets_a_warning_exactly_if_its_sentence_is_rejected()
    {
        Gen<string> clauses = Gen.Select(
            Gen.OneOf("Default", "M", "N", "Default M", "Default N", "M N", "Default M N"),
            Gen.OneOf("", "%pop", "%push M", "%push N", "%push Default"),
            (modes, change) => $"%in {modes} {change}"
        );
        Gen.Select(clauses.Array[3], Gen.String[Gen.Char["abc"], 4, 4])
            .Holds(150, drawn => ShouldWarnExactlyIfRejected(drawn.Item1, drawn.Item2));
    }

    private static void ShouldWarnExactlyIfRejected(string[] clauses, string word)
    {
        IEnumerable<string> tokens = "abc".Zip(clauses, (letter, clause) => $"%token {letter} '{letter}' {clause}\n");
        string rules = $"S -> {word[0]} T {word[3]} ;\nT -> {word[1]} {word[2]} ;";
        string grammar = "%skip Space ' ' %in Default M N\n" + string.Concat(tokens) + rules;
        var diagnostics = new DiagnosticBag();
        var parser = new TableParser(Load.TryModel(grammar, method: null, diagnostics)!);

        int warningCount = diagnostics.InSourceOrder.Count(found => found.Code == DiagnosticCode.TokenInOtherMode);
        int errorCount = parser.Run(new SourceFile("input", word).Whole, maxErrors: 0).Errors.Length;
        warningCount.ShouldBe(errorCount, grammar);
    }

    private static Diagnostic WarningOf(string grammar)
    {
        var diagnostics = new DiagnosticBag();
        Load.TryModel(grammar, method: null, diagnostics);
        return diagnostics.InSourceOrder.Single(found => found.Code == DiagnosticCode.TokenInOtherMode);
    }
}

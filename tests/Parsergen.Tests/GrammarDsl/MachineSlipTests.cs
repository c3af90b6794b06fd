using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl;
using static Parsergen.Tests.GrammarDsl.Readings;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>A mistake that blocks an automaton's moves gets one warning, which names the cause.</summary>
public class MachineSlipTests
{
    private const string Finite = "initial q0\nq0 a -> q1\nq1 a -> q2\n";

    [Theory]
    [InlineData("p a, e -> p, A\np b, A -> q, e", "'e' is read as a stack symbol, not as the empty word")]
    [InlineData("stack Z\np a, Z -> p, A Z\np a, e -> p, A\np b, A -> q, e", "'e' is read as a stack symbol, not")]
    [InlineData("p b, A -> q, ε\np a, Z -> p, A Z", "'Z' is read as a symbol to pop, but the stack starts empty")]
    [InlineData("stack Z A\np a, A -> q, ε", "'A' is read as a symbol to pop, but the stack starts as 'Z A'")]
    [InlineData("p a, ε -> q, ε\nq b, A -> q, ε\nq a, Z -> q, A Z", "'Z' is read as a symbol that is never on")]
    [InlineData("stack Z\nq a, Z -> q, ε", "'p' is read as a state that no move starts from")]
    [InlineData("stack Z₀\np a, Z0 -> p, A Z0\np b, A -> q, ε", "'Z₀' is read as another stack symbol than 'Z0'")]
    [InlineData("stack Z0\np a, Z0 -> p, Z_0\np b, Z0 -> q, ε", "'Z_0' is read as another stack symbol than 'Z0'")]
    [InlineData("stack z\np a, Z -> p, Z Z", "'z' is read as another stack symbol than 'Z'")]
    [InlineData("stack Z\np a, Z -> q1, pop", "'pop' is read as a symbol to push, not as an operation")]
    [InlineData("stack Z\np a, Z -> p, push Z", "'push' is read as a symbol to push")]
    [InlineData("stack Z\np a, Z -> p, empiler(Z)", "'empiler(Z)' is read as a symbol to push")]
    [InlineData("p a, ε -> q1, ε\nq₁ b, ε -> q1, ε", "'q₁' is read as another state than 'q1'")]
    public void A_pushdown_automaton_names_what_blocks_it(string lines, string message)
    {
        string text = $"initial p\n{lines}";

        Doubts(text, Notation.Pda).ShouldHaveSingleItem().Message.ShouldStartWith(message);
        ShouldReadAs(Written(text, Notation.Pda), text, Notation.Pda);
    }

    [Theory]
    [InlineData("p a, ε -> p, A\np b, e -> q, ε", "e")]
    [InlineData("p a, '#' -> q, ε", "'#'")]
    public void A_popped_symbol_that_nothing_pushes_is_reported_in_quotes_too(string lines, string symbol)
    {
        string text = $"initial p\n{lines}";

        Doubts(text, Notation.Pda).ShouldHaveSingleItem().Notes[0].ShouldEndWith($"write: stack {symbol}");
        ShouldHaveNoDoubt($"stack {symbol}\n{text}", Notation.Pda);
    }

    [Theory]
    [InlineData("p ε, ε -> q, $\nq a, ε -> q, A\nq b, A -> q, ε\nq ε, $ -> f, ε")]
    [InlineData("stack S\np ε, S -> p, s S\np ε, S -> p, e\np s, s -> p, ε\np e, e -> p, ε\np x, S -> p, ε")]
    [InlineData("stack S\np ε, S -> p, push S pop\np push, push -> p, ε\np pop, pop -> p, ε")]
    [InlineData("stack A Z\np a, A Z -> p, ε")]
    [InlineData("stack Z")]
    public void An_ordinary_pushdown_automaton_gets_no_warning(string lines) =>
        ShouldHaveNoDoubt($"initial p\n{lines}", Notation.Pda);

    [Theory]
    [InlineData("q₁ b -> q0", "q₁", "q1")]
    [InlineData("Q1 b -> q0", "Q1", "q1")]
    [InlineData("q2 b -> Q1", "Q1", "q1")]
    [InlineData("q0 b -> q_1\nq_1 b -> q0", "q_1", "q1")]
    [InlineData("q0 b -> q_{1}", "q_{1}", "q1")]
    [InlineData("states q₁", "q1", "q₁")]
    public void A_second_spelling_of_a_state_is_doubted(string lines, string marked, string usual)
    {
        string text = Finite + lines;

        Doubts(text, Notation.Fa)[0].Message.ShouldBe($"'{marked}' is read as another state than '{usual}'");
        ShouldDoubt(text, marked, $"'{marked}'", Notation.Fa);
        ShouldHaveNoDoubt(Written(text, Notation.Fa), Notation.Fa);
    }

    [Theory]
    [InlineData("q0 b -> Q1\nQ1 b -> q0")]
    [InlineData("states q1 q₁\nq₁ b -> q0")]
    [InlineData("q0 b -> 1_12 11_2 q1'")]
    public void States_that_are_meant_to_differ_get_no_warning(string lines) =>
        ShouldHaveNoDoubt(Finite + lines, Notation.Fa);

    [Fact]
    public void A_final_state_is_matched_with_its_other_spelling() =>
        Doubts(Finite + "final q₂", Notation.Fa)
            .ShouldHaveSingleItem()
            .Message.ShouldBe("'q₂' is read as another state than 'q2'");

    [Fact]
    public void No_state_is_suggested_if_several_are_as_near() =>
        Doubts(Finite + "final q₃", Notation.Fa).ShouldHaveSingleItem().Message.ShouldEndWith("is in no move");

    [Theory]
    [InlineData(Notation.Fa, "initial q0\nδ(q0, 0) = {q0, q1}", Severity.Error, ": q0 0 -> q0 q1")]
    [InlineData(Notation.Fa, "initial q0\ndelta(q0,a)=q1, # first", Severity.Error, ": q0 a -> q1")]
    [InlineData(Notation.Fa, "initial q0\nδ(q0, a) = ∅", Severity.Error, "write no line.")]
    [InlineData(Notation.Fa, "δ(q0, 0) = {q0, q1}\ninitial q0", Severity.Warning, ": q0 0 -> q0 q1")]
    [InlineData(Notation.Pda, "initial p\nδ(p, a, Z) = {(q, A Z)}", Severity.Error, ": p a, Z -> q, A Z")]
    [InlineData(Notation.Pda, "initial p\nδ(p, a, Z) = {(q, ε), (p, Z)}", Severity.Error, "is: p a, Z -> q, ε")]
    public void An_equation_is_shown_as_a_move(Notation notation, string text, Severity severity, string advice)
    {
        var diagnostics = new DiagnosticBag();

        LanguageReader.Read(new SourceFile("f", text), notation, Limits.Default, diagnostics);

        Diagnostic diagnostic = diagnostics.Drain().ShouldHaveSingleItem();
        diagnostic.Severity.ShouldBe(severity);
        diagnostic.Notes[0].ShouldEndWith(advice);
    }
}

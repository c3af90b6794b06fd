using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl.Course;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.Analysis.Toolkit;

public class TransformTests
{
    [Theory]
    [InlineData(Transform.RemoveEpsilon)]
    [InlineData(Transform.RemoveUnit)]
    [InlineData(Transform.RemoveUseless)]
    [InlineData(Transform.Proper)]
    [InlineData(Transform.Cnf)]
    [InlineData(Transform.Gnf)]
    [InlineData(Transform.RemoveLeftRecursion)]
    [InlineData(Transform.LeftFactor)]
    public void A_transform_keeps_the_language_reaches_its_form_and_reads_back(Transform transform) =>
        RandomLanguages.Grammars.Holds(200, text => CheckTransform(transform, text));

    [Theory]
    [InlineData("S -> a S b | ε", "remove-epsilon", "S' -> S | ε / S -> a S b | a b")]
    [InlineData("S -> A | b c / A -> S | a", "remove-unit", "S -> b c | a / A -> a | b c")]
    [InlineData("S -> A B | a c / A -> a / B -> B b", "remove-useless", "S -> a c")]
    [InlineData(
        "S -> A a | b / A -> A c | S d",
        "remove-left-recursion",
        "S -> A a | b / A -> b d A' / A' -> c A' | a d A' | ε"
    )]
    [InlineData("S -> i e t S | i e t S e S | a", "left-factor", "S -> i e t S S' | a / S' -> ε | e S")]
    [InlineData("S -> S a | b", "gnf", "S -> b | b S' / S' -> a | a S'")]
    [InlineData("S -> S a", "cnf", "%start S")]
    public void A_result_is_the_textbook_s(string rules, string step, string result) =>
        Course.Run("transform", rules, step).Output.ShouldBe(Course.Text(result) + "\n");

    [Fact]
    public void Forty_optional_parts_have_a_small_normal_form_but_no_small_form_without_epsilon()
    {
        IEnumerable<int> parts = Enumerable.Range(0, 40);
        string startRule = $"S -> {string.Join(' ', parts.Select(n => $"A{n}"))}";
        string rules = startRule + string.Concat(parts.Select(n => $" / A{n} -> t{n} | ε"));
        Course.Read(Course.Text(rules)).Apply(Transform.Cnf, Quiet).Productions.Length.ShouldBeLessThan(2000);
        Outcome refused = Course.Run("transform", rules, "remove-epsilon");
        (refused.Status, refused.Output).ShouldBe((3, ""));
        refused.Error.ShouldContain("--max-rules");
    }

    [Fact]
    public void Recursion_on_which_substitution_is_exponential_has_a_small_result()
    {
        string rules = string.Concat(
            Enumerable.Range(0, 30).Select(n => $"A{n} -> A{(n + 29) % 30} a | A{(n + 29) % 30} b | c\n")
        );
        Course.Read(rules).Apply(Transform.RemoveLeftRecursion, Quiet).Productions.Length.ShouldBeLessThan(200);
    }

    [Theory]
    [InlineData("S -> a S | b", "chomskyType", "3", "A -> a B")]
    [InlineData("S -> a S | S b | ε", "chomskyType", "2", "rule 2, S -> S b, leans")]
    [InlineData("S -> a B | ε / a B -> a b", "chomskyType", "1", "rule 3, a B -> a b")]
    [InlineData("S -> a B S | ε / a B -> a b", "chomskyType", "0", "rule 2, S -> ε, shortens")]
    [InlineData("S -> a T | c / T -> S b", "selfEmbedding", "true", "S ⇒+ a S b")]
    [InlineData("S -> a S N | c / N -> ε", "finite", "false", "S ⇒+ a S N")]
    [InlineData("S -> S N | c / N -> ε", "cycleFree", "false", "S ⇒+ S")]
    [InlineData("S -> a b | U / U -> U u", "empty", "false", "it has ab")]
    public void A_property_has_its_witness(string rules, string key, string value, string witness)
    {
        Outcome analysis = Course.Json("analyze", rules);
        analysis[key].ShouldBe(value);
        analysis.Json.GetProperty("witnesses").GetProperty(key).GetString()!.ShouldContain(witness);
    }

    [Theory]
    [InlineData("S -> a S N | c / N -> ε", "selfEmbedding", "false")]
    [InlineData("S -> S N | c | U / N -> ε / U -> a U", "finite", "true")]
    public void Empty_and_useless_parts_count_for_nothing(string rules, string key, string value) =>
        Course.Json("analyze", rules)[key].ShouldBe(value);

    [Theory]
    [InlineData("S -> A B / A B -> a", "cnf", "A B -> a has more than one symbol on its left")]
    [InlineData("S -> a S b | ε", "minimize", "S -> a S b is neither")]
    public void The_wrong_kind_of_grammar_is_refused_by_its_rule(string rules, string step, string message) =>
        Course.Run("transform", rules, step).Error.ShouldContain(message);

    private static void CheckTransform(Transform transform, string text)
    {
        PhraseGrammar before = Course.Read(text);
        PhraseGrammar result = before.Apply(transform, new StepLog(Limits.Default, isShown: true));
        PhraseGrammar after = new Language.OfGrammar(result).Reread().ToPhraseGrammar(Quiet);

        Oracle.Words(after.ToGrammar(), 4).ShouldBeTheWords(Oracle.Words(before.ToGrammar(), 4));
        HasFormOf(transform, after).ShouldBeTrue(string.Join('\n', CourseWriter.Write(after)));
    }

    /// <summary>Whether a grammar has the form that a transform promises.</summary>
    private static bool HasFormOf(Transform transform, PhraseGrammar grammar)
    {
        Grammar bnf = grammar.ToGrammar();
        var form = new GrammarForm(grammar);
        bool isReduced = Usefulness.Of(bnf).Reduced.Productions.Length == bnf.Productions.Length;
        return transform switch
        {
            Transform.RemoveEpsilon => form.Has(Shape.EpsilonFree),
            Transform.RemoveUnit => form.Has(Shape.UnitFree),
            Transform.RemoveUseless => isReduced,
            Transform.Proper => isReduced && form.Has(Shape.EpsilonFree) && form.Has(Shape.UnitFree),
            Transform.Cnf => isReduced && form.Has(Shape.Chomsky),
            Transform.Gnf => isReduced && form.Has(Shape.Greibach),
            Transform.RemoveLeftRecursion => Recursion.Left(bnf, Derivable.Nullable(bnf)).IsEmpty,
            _ => IsLeftFactored(bnf),
        };
    }

    private static bool IsLeftFactored(Grammar grammar) =>
        grammar
            .Productions.CountBy(production => (production.Head, production.Body.FirstOrDefault()))
            .All(count => count.Value == 1);
}

using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Conflicts.Messages;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

public class ConflictTests
{
    /// <summary>The trees of a sentence are counted only if it has at most this many terminals.</summary>
    private const int MaxLengthForOracle = 12;

    private static readonly Limits FewSteps = new(MaxSteps: 20_000);

    [Theory]
    [InlineData("E -> E + E | E * E | nb", "nb + nb + nb")]
    [InlineData("S -> if c then S | if c then S else S | go", "if c then if c then go else go")]
    [InlineData("S -> A x | B x / A -> c / B -> c", "c x")]
    [InlineData("S -> S | x", "x")]
    [InlineData("S -> A B / A -> a | a b / B -> b c | c", "a b c")]
    public void An_ambiguity_is_proved_by_a_shortest_sentence(string rules, string sentence)
    {
        ParserModel model = Course.Model(rules);
        Example[] examples = [.. model.Conflicts.Select(new ExampleFinder(model, Limits.Default).For)];

        examples.ShouldAllBe(example => example.IsAmbiguous);
        model.Grammar.Spell(examples[0].Sentence!).ShouldBe(sentence);
    }

    [Theory]
    [InlineData("V -> n | T / T -> n [ e ]", "first/first", "n", "It can start with 'n', by T -> n [ e ]")]
    [InlineData("S -> A a b / A -> a | ε", "first/follow", "a", "It can be empty, and 'a' can follow, by S -> A a b")]
    [InlineData("S -> a b | a c", "first/first", "a", "S' -> b | c")]
    [InlineData("S -> S a | b", "first/first", "b", "S' -> a S' | ε")]
    public void An_LL1_conflict_has_its_kind_token_and_reason(
        string rules,
        string kind,
        string token,
        string explanation
    )
    {
        Outcome outcome = Course.Json("check", rules, "--method", "ll1");

        outcome["conflicts"].ShouldStartWith($$"""[{"kind":"{{kind}}","token":"{{token}}",""");
        outcome["conflicts"].ShouldContain("\"ambiguous\":false");
        outcome.Error.ShouldContain(explanation);
    }

    [Theory]
    [InlineData("S -> a E c | a F d | b F c | b E d / E -> e / F -> e", "lalr1", "LR(1) settles it")]
    [InlineData("S -> m T p | T q | m n q / T -> n", "slr1", "LALR(1) settles it")]
    [InlineData("S -> A y z | k y w / A -> k", "lalr1", "lr1 would not settle it")]
    [InlineData("S -> A y z | B y w / A -> k / B -> k", "lalr1", "lr1 would not settle it")]
    public void A_conflict_with_no_ambiguity_says_which_method_resolves_it(
        string rules,
        string method,
        string verdict
    ) => Course.Run("check", rules, "--method", method).Error.ShouldContain(verdict);

    [Fact]
    public void With_no_budget_there_is_still_an_example()
    {
        const string Rules = "S -> A x X | B x Y / A -> k / B -> k / X -> a | c c / Y -> b | c c";

        Course.Json("check", Rules)["conflicts"].ShouldContain("""true,"example":["k","x","c","c"]""");
        Course.Json("check", Rules, "--max-steps", "1")["conflicts"].ShouldContain("""false,"example":["k","x","a"]""");
    }

    [Fact]
    public void An_exponentially_long_example_is_not_written_out()
    {
        string doubling = string.Concat(Enumerable.Range(0, 40).Select(n => $" / A{n} -> A{n + 1} A{n + 1}"));

        Course.Run("check", $"S -> S + S | A0{doubling} / A40 -> a").Error.ShouldContain("too long to show");
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lr0)]
    [InlineData(ParsingMethod.Slr1)]
    [InlineData(ParsingMethod.Lalr1)]
    [InlineData(ParsingMethod.Lr1)]
    public void Every_example_is_a_sentence_and_every_claimed_ambiguity_has_two_trees(ParsingMethod method) =>
        RandomGrammars
            .Bnf.Such(method, model => model.Conflicts.Count > 0)
            .Holds(80, text =>
            {
                ParserModel model = Load.Model(text, method);
                var finder = new ExampleFinder(model, FewSteps);
                foreach (Example example in model.Conflicts.Take(5).Select(finder.For))
                {
                    example.Sentence.ShouldNotBeNull();
                    int minTrees = example.IsAmbiguous ? 2 : 1;
                    foreach (Reading? reading in new[] { example.First, example.Second })
                    {
                        if (reading is not null && reading.Sentence.Length <= MaxLengthForOracle)
                        {
                            Oracle.Trees(model.Grammar, reading.Sentence).ShouldBeGreaterThanOrEqualTo(minTrees);
                        }
                    }
                }
            });

    [Fact]
    public void Each_reading_has_the_conflict_s_token_at_its_dot() =>
        RandomGrammars
            .Ebnf.Such(ParsingMethod.Lalr1, model => model.Conflicts.Count > 0)
            .Holds(100, text =>
            {
                ParserModel model = Load.Model(text);
                var finder = new ExampleFinder(model, FewSteps);
                foreach (LrConflict conflict in model.Conflicts.Take(5).Cast<LrConflict>())
                {
                    Reading[] readings = [finder.For(conflict).First!, finder.For(conflict).Second!];

                    readings.ShouldAllBe(reading =>
                        reading.Sentence.ElementAtOrDefault(reading.Dot) == conflict.Terminal
                    );
                    readings[0].Constituents[readings[0].Focus].Production.ShouldBe(conflict.Reduction);
                }
            });

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void No_explanation_names_a_helper(ParsingMethod method) =>
        RandomGrammars
            .Ebnf.Such(method, model => model.Conflicts.Count > 0)
            .Holds(150, text =>
            {
                string[] lines = Explain(text, method);

                lines.ShouldNotBeEmpty();
                lines.ShouldAllBe(line =>
                    !line.Contains('‹') && !line.Contains("rest of") && !Regex.IsMatch(line, @"\bmore ['(A-Z]")
                );
            });

    [Theory]
    [InlineData("S -> 'a'* 'a' ;")]
    [InlineData("S -> ('a' ** 'a') 'a' ;")]
    [InlineData("S -> ('a' | 'b')* 'a' | 'c' ;")]
    [InlineData("S -> S 'a' | 'b' | ;")]
    public void One_cause_is_shown_once(string text) => Diagnose(text, ParsingMethod.Ll1).ShouldHaveSingleItem();

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void No_two_explanations_say_the_same(ParsingMethod method) =>
        RandomGrammars
            .Ebnf.Such(method, model => model.Conflicts.Count > 1)
            .Holds(60, text =>
                Diagnose(text, method, examples: false)
                    .Select(diagnostic =>
                        $"{diagnostic.Location.Span} {diagnostic.Message} {string.Join('\n', diagnostic.Notes)}"
                    )
                    .ShouldBeUnique()
            );

    private static string[] Explain(string text, ParsingMethod method) =>
        [.. Diagnose(text, method).SelectMany(diagnostic => diagnostic.Notes.Prepend(diagnostic.Message))];

    private static List<Diagnostic> Diagnose(string text, ParsingMethod method, bool examples = true)
    {
        var diagnostics = new DiagnosticBag();
        var explainer = new ConflictExplainer(Load.Model(text, method), FewSteps)
        {
            FindsExamples = examples,
            FixTools = FrontEnds.FixToolsFor(FewSteps),
        };
        foreach (ExplainedConflict conflict in explainer.Explain(includeDeclared: true))
        {
            diagnostics.Add(conflict.Diagnostic);
        }

        return diagnostics.Drain();
    }
}

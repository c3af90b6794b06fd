using System.Numerics;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl;
using Parsergen.Runtime.ContextFree;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.Runtime;

public class ContextFreeTests
{
    private static readonly ContextFreeGrammar Sums = new(
        "E",
        new GrammarRule("E", "E", "+", "E"),
        new GrammarRule("E", "n")
    );

    [Fact]
    public void Trees_are_counted_without_being_listed()
    {
        ParseForest forest = new EarleyParser(Sums).Parse(
            string.Join('+', Enumerable.Repeat('n', 41)).Select(letter => $"{letter}")
        );
        $"{forest.TreeCount}".ShouldBe("2622127042276492108820");
        forest.Trees().Take(50).Select(tree => tree.ToString()).Distinct().Count().ShouldBe(50);
    }

    [Fact]
    public void A_tree_has_its_rule_and_children_and_a_rejection_its_place()
    {
        DerivationTree tree = new EarleyParser(Sums).Parse(["n", "+", "n"]).Trees().Single();
        (tree.ToString(), tree.Rule, tree.Children[1].Symbol, tree.Children[2].ToString()).ShouldBe(
            ("(E (E n) + (E n))", Sums.Rules[0], "+", "(E n)")
        );
        ParseForest rejected = new EarleyParser(Sums).Parse(["n", "+", "x", "n"]);
        (rejected.Accepted, rejected.WordsRead, rejected.Expected.Single(), rejected.Trees().Count()).ShouldBe(
            (false, 2, "n", 0)
        );
    }

    [Fact]
    public void A_long_right_recursion_takes_linear_space()
    {
        var list = new ContextFreeGrammar("L", new GrammarRule("L", "a", "L"), new GrammarRule("L"));
        long size = 0;
        ParseForest forest = new EarleyParser(list).Parse([.. Enumerable.Repeat(1, 100_000)], grown => size = grown);
        (forest.Trees().Single().ToString().Length, size < 2_000_000).ShouldBe((600_003, true));
    }

    [Fact]
    public void CYK_fills_the_textbook_s_table_and_refuses_other_forms()
    {
        CykChart chart = new CykParser(
            new(
                "S",
                new GrammarRule("S", "A", "B"),
                new GrammarRule("A", "a"),
                new GrammarRule("B", "b"),
                new GrammarRule("B", "B", "B")
            )
        ).Parse(["a", "b", "b"]);
        (chart[1, 2].Single(), chart.Tree?.ToString()).ShouldBe(("B", "(S (A a) (B (B b) (B b)))"));
        chart.ToString().ShouldEndWith("1 | A  B  B\n     2 | S  B\n     3 | S");
        Should.Throw<ArgumentException>(() => new CykParser(Sums)).Message.ShouldContain("E -> E + E");
    }

    [Fact]
    public void Earley_counts_lists_and_expects_as_the_oracle_does() => RandomLanguages.Grammars.Holds(60, text =>
        {
            Grammar grammar = Course.Read(text).ToGrammar();
            (var parser, var tokenizer, HashSet<string> prefixes) = (
                new ChartParser(grammar, grammar.Start, Limits.Default),
                new Tokenizer(grammar.Symbols.Take(grammar.TerminalCount), InputStyle.Letters),
                Oracle.Prefixes(grammar, 4)
            );
            foreach (
                string word in Oracle.AllWords(
                    3,
                    string.Concat(grammar.Terminals.SkipLast(1).Select(terminal => grammar[terminal].Name))
                )
            )
            {
                ForestRun run = parser.Earley(tokenizer.Read(new SourceFile("in", word).Whole));
                int trees = Oracle.Trees(grammar, [.. word.Select(letter => grammar.Named($"{letter}"))], most: 9);
                (
                    (int)BigInteger.Min(run.TreeCount ?? 9, 9),
                    run.Trees.Take(9).Select(tree => string.Concat(tree.Nodes)).Distinct().Count()
                ).ShouldBe((trees, trees), word);
                foreach (InputError error in run.Errors)
                {
                    error
                        .Expected.Except(["$"])
                        .ShouldBeTheWords(
                            "abc"
                                .Select(next => $"{next}")
                                .Where(next => prefixes.Contains(word[..error.Location.Span.Start] + next))
                        );
                }
            }
        });

    [Fact]
    public void Every_engine_gives_a_grammar_the_same_words() => RandomLanguages.Grammars.Holds(60, text =>
        {
            Language language = Read(text, Notation.Cfg);
            PhraseGrammar grammar = language.ToPhraseGrammar(Quiet);
            HashSet<string> words = Oracle.Words(grammar.ToGrammar(), 4);
            PhraseGrammar normal = grammar.Apply(Transform.Cnf, Quiet, keepsTerminals: true);
            (var cyk, var tokenizer) = (
                new ChartParser(normal.ToGrammar(), normal.Start, Limits.Default),
                new Tokenizer(grammar.Symbols.Take(grammar.TerminalCount), InputStyle.Letters)
            );
            Location[] inputs = [.. Oracle.AllWords(4).Select(word => new SourceFile("in", word).Whole)];
            language.Words().ShouldBeTheWords(words);
            new Language.OfPushdown(language.File, language.ToPushdown(Quiet).ByFinalState("S"))
                .Reread()
                .Words()
                .ShouldBeTheWords(words);
            inputs
                .Where(input => cyk.Cyk(tokenizer.Read(input)).Tree is not null)
                .Select(input => input.Text)
                .ShouldBeTheWords(words);
            var search = new RewriteSearch(normal, Limits.Default);
            inputs
                .Where(input =>
                    tokenizer.Read(input) is { Unknown: null } sentence
                    && search.Derive(sentence.Terminals)!.Value is not []
                )
                .Select(input => input.Text)
                .ShouldBeTheWords(words);
            new RandomWords(grammar, seed: 1).Draw(10, 4).Select(word => string.Concat(word)).ShouldBeSubsetOf(words);
        });

    [Theory]
    [InlineData("anbncn", "aaabbbccc", 0)]
    [InlineData("anbncn", "aaabbbcc", 1)]
    [InlineData("powers-of-two", "aaaa", 0)]
    [InlineData("powers-of-two", "aaa", 3)]
    public void Type_1_is_decided_and_type_0_says_when_it_cannot_tell(string name, string word, int status) =>
        Course
            .Run("parse", Repository.Read($"grammars/course/{name}.cfg"), "--text", word, "--max-steps", "50000")
            .Status.ShouldBe(status);

    [Theory]
    [InlineData("S -> a S b | ε", "T -> a T b | U / U -> ε", "null", "false")]
    [InlineData("S -> a S b | ε", "T -> a U b | ε / U -> a T b | ε", "true", "true")]
    [InlineData("S -> A A / A -> a | b", "S -> a a | a b | b a | b b", "true", "false")]
    [InlineData("S -> a S b | ε", "S -> a S b | a a b | ε", "false", "false")]
    public void Compare_tells_weak_from_strong_equivalence(string one, string other, string equal, string sameTrees)
    {
        using var box = new Sandbox();
        Outcome found = box.Run(
            "compare",
            box.Write("a.cfg", Course.Text(one)),
            box.Write("b.cfg", Course.Text(other)),
            "--format",
            "json"
        );
        (found["equal"], found["sameTrees"], found["witness"]).ShouldBe(
            (equal, sameTrees, equal == "false" ? """["a","a","b"]""" : "null")
        );
    }

    [Fact]
    public void The_shortest_ambiguous_word_is_found() =>
        Course.Json("words", "S -> i S | i S e S | x", "--ambiguous")["word"].ShouldBe("""["i","i","x","e","x"]""");
}

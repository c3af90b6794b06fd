using System.Text.RegularExpressions;
using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Parsing;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

/// <summary>Whatever is advised for a random grammar settles conflicts, and keeps its language and its trees.</summary>
public class RandomAdviceTests
{
    private const int Longest = 5;

    [Theory]
    [InlineData(Notation.Pg, ParsingMethod.Ll1, false)]
    [InlineData(Notation.Pg, ParsingMethod.Ll1, true)]
    [InlineData(Notation.Pg, ParsingMethod.Lalr1, false)]
    [InlineData(Notation.Pg, ParsingMethod.Lalr1, true)]
    [InlineData(Notation.Yacc, ParsingMethod.Ll1, false)]
    [InlineData(Notation.Yacc, ParsingMethod.Lalr1, false)]
    [InlineData(Notation.Cfg, ParsingMethod.Ll1, false)]
    [InlineData(Notation.Cfg, ParsingMethod.Lr0, false)]
    [InlineData(Notation.Cfg, ParsingMethod.Lalr1, false)]
    public void Each_fix_works_alone_and_with_the_others(Notation notation, ParsingMethod method, bool hasGroups) =>
        ShouldAllWork(hasGroups ? RandomGrammars.Ebnf : RandomGrammars.Bnf, notation, method);

    /// <summary>Here the tokens of operators have other uses too, so precedence could lose sentences.</summary>
    [Theory]
    [InlineData(Notation.Pg)]
    [InlineData(Notation.Yacc)]
    [InlineData(Notation.Cfg)]
    public void So_does_precedence_among_other_uses_of_its_tokens(Notation notation)
    {
        Gen<string> start = Gen.OneOf("A", "A", "A 'a' 'c'", "'b' A 'b'", "A | 'a' A 'b' 'b'", "B 'a' | A");
        Gen<string> form = Gen.OneOf(
            "A 'a' A",
            "A 'b' A",
            "'a' A",
            "'b' A",
            "'b' A 'a' A",
            "A 'a' A 'b' A",
            "A A",
            "A 'b'",
            "A B A",
            "B"
        );
        Gen<string> other = Gen.OneOf("'a' | 'b'", "A 'b' A", "'b' A", "'a' 'a'");
        Gen<string> grammars = Gen.Select(start, form.Array[1, 3], other, (top, forms, side) =>
            $"S -> {top} ;\nA -> {string.Join(" | ", forms.Distinct())} | 'c' ;\nB -> {side} ;\n"
        );

        ShouldAllWork(grammars, notation, ParsingMethod.Lalr1);
    }

    private static void ShouldAllWork(Gen<string> grammars, Notation notation, ParsingMethod method)
    {
        int applied = 0;
        grammars
            .Such(method, model => model.Conflicts.Count is > 0 and < 8)
            .Holds(20, text =>
            {
                CheckedGrammar given = Check(text, notation, method);
                foreach (string fix in given.Fixes)
                {
                    ShouldImprove(given, given.Follow(fix));
                    applied++;
                }

                if (given.Fixes.Length > 1)
                {
                    ShouldImprove(given, given.Follow());
                }
            });

        applied.ShouldBeGreaterThan(0);
    }

    private static CheckedGrammar Check(string text, Notation notation, ParsingMethod method) =>
        notation switch
        {
            Notation.Yacc => new($"%%\n{text.Replace("->", ":")}", notation, method),
            Notation.Cfg => new(Regex.Replace(text, "'| ;", ""), notation, method),
            _ => new($"%parser {method.Keyword}\n{text}"),
        };

    private static void ShouldImprove(CheckedGrammar given, CheckedGrammar edited)
    {
        string story = $"{given}\n{edited}";
        HashSet<string> words = Oracle.Words(given.Model.Grammar, Longest);
        edited.Outcome.Status.ShouldBeLessThan(2, story);
        Regex
            .Count(edited.Outcome.Error, "warning PG")
            .ShouldBeLessThanOrEqualTo(Regex.Count(given.Outcome.Error, "warning PG"), story);
        Oracle.Words(edited.Model.Grammar, Longest).ShouldBe(words, ignoreOrder: true, story);
        if (edited.Outcome.Status != 0)
        {
            // LR(1) has a copy of each remaining conflict in each copy of its state.
            (
                edited.Model.Method == ParsingMethod.Lr1 || edited.Model.Conflicts.Count < given.Model.Conflicts.Count
            ).ShouldBeTrue(story);
            return;
        }

        var parser = new TableParser(edited.Model);
        var chart = new ChartParser(
            BnfLowering.For(given.Model.Definition, ParsingMethod.Lalr1),
            given.Model.Grammar.Start,
            Limits.Default
        );
        var tokenizer = new Tokenizer(given.Model.Definition, () => given.Model.Lexer);
        HashSet<string> kept = [.. Rules(given).Intersect(Rules(edited)).Select(rule => rule.Split(' ')[0])];
        foreach (string word in words)
        {
            string input = given.Model.Definition.Dialect == Dialect.Pg ? word : string.Join(' ', word.ToCharArray());
            TableRun run = parser.Run(input);
            run.Errors.ShouldBeEmpty($"{word}\n{story}");
            ForestRun forest = chart.Earley(tokenizer.Read(new SourceFile("input", input).Whole));
            if (forest.TreeCount == 1)
            {
                Spans(run.Tree, edited.Model.Grammar, kept)
                    .ShouldBeSubsetOf(Spans(forest.Trees.First(), given.Model.Grammar, kept), $"{word}\n{story}");
            }
        }
    }

    private static IEnumerable<string> Rules(CheckedGrammar grammar) =>
        grammar.Model.Definition.AlternativesByRule().Select(rule => grammar.Model.Definition.Spell(rule.Key, rule));

    /// <summary>The nodes of some rules, each with the tokens that it covers.</summary>
    private static List<string> Spans(ParseTree tree, Grammar grammar, HashSet<string> rules) =>
        [
            .. tree
                .Nodes.Index()
                .Where(node => rules.Contains(grammar[node.Item.Symbol].Name))
                .Select(node =>
                {
                    int start = tree.Nodes.Take(node.Index).Count(before => before.Text is not null);
                    int length = tree
                        .Nodes.Skip(node.Index + 1)
                        .TakeWhile(inner => inner.Depth > node.Item.Depth)
                        .Count(inner => inner.Text is not null);
                    return $"{grammar[node.Item.Symbol].Name} {start}+{length}";
                }),
        ];
}

using System.Collections.Immutable;
using System.Text.RegularExpressions;
using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Jflap;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.Analysis.Toolkit;

public class RegularTests
{
    private static readonly string[] All = Oracle.AllWords(4);

    private static StepLog Shown => new(Limits.Default, isShown: true);

    [Fact]
    public void An_expression_keeps_its_words_round_every_edge() => RandomLanguages.Expressions.Holds(300, text =>
        {
            var regex = new Regex(
                $"^({text.Replace('+', '|').Replace("ε", "()").Replace("∅", "x")})$",
                RegexOptions.NonBacktracking
            );
            Language language = Read(text, Notation.Re);
            Language simple = language.Apply(Transform.Simplify, Shown);
            foreach (
                Language form in Forms(language)
                    .Append(simple)
                    .Append(new Language.OfAutomaton(language.File, language.ToAutomaton(Shown, Construction.Thompson)))
            )
            {
                form.Reread().Words().ShouldBeTheWords(All.Where(word => regex.IsMatch(word)));
            }

            simple.ToExpression(Quiet).Width.ShouldBeLessThanOrEqualTo(language.ToExpression(Quiet).Width);
        });

    [Fact]
    public void An_automaton_keeps_its_language_round_every_edge() => Automata.Holds(200, text =>
        {
            Language language = Read(text, Notation.Fa);
            Automaton automaton = language.ToAutomaton(Quiet);
            var runner = new AutomatonRunner(automaton, language.File);
            language
                .Words()
                .ShouldBeTheWords(All.Where(word => runner.Run(new SourceFile("in", word).Whole).Errors.IsEmpty));
            foreach (
                Language form in Forms(language)
                    .Concat(
                        new[]
                        {
                            Transform.RemoveEpsilon,
                            Transform.Determinize,
                            Transform.Complete,
                            Transform.Trim,
                            Transform.Minimize,
                        }.Select(step => language.Apply(step, Shown))
                    )
            )
            {
                Comparison.Of(form.Reread(), language, maxLength: null, Limits.Default).Equal.ShouldBe(true);
            }

            // Brzozowski's way to the minimal automaton.
            automaton
                .Minimized(Quiet)
                .Trimmed(Quiet)
                .StateCount.ShouldBe(
                    automaton
                        .Reversed(Quiet)
                        .Determinized(Quiet)
                        .Reversed(Quiet)
                        .Determinized(Quiet)
                        .Trimmed(Quiet)
                        .StateCount
                );
        });

    [Fact]
    public void Operations_and_witnesses_agree_with_sets_of_words() =>
        Gen.Select(Automata, Automata)
            .Holds(150, texts =>
            {
                (Language one, Language other) = (Read(texts.Item1, Notation.Fa), Read(texts.Item2, Notation.Fa));
                (HashSet<string> left, HashSet<string> right) = (one.Words(), other.Words());
                bool InStar(string word) =>
                    word == ""
                    || Enumerable.Range(1, word.Length).Any(cut => left.Contains(word[..cut]) && InStar(word[cut..]));
                one.Combine(Combination.Union, other, Shown).Reread().Words().ShouldBeTheWords(left.Union(right));
                one.Combine(Combination.Intersect, other, Shown)
                    .Reread()
                    .Words()
                    .ShouldBeTheWords(left.Intersect(right));
                one.Combine(Combination.Difference, other, Shown).Reread().Words().ShouldBeTheWords(left.Except(right));
                one.Combine(Combination.Concat, other, Shown)
                    .Reread()
                    .Words()
                    .ShouldBeTheWords(left.SelectMany(start => right.Select(end => start + end)).Intersect(All));
                one.Apply(Transform.Complement, Shown).Words().ShouldBeTheWords(All.Except(left));
                one.Apply(Transform.Reverse, Shown)
                    .Words()
                    .ShouldBeTheWords(left.Select(word => string.Concat(word.Reverse())));
                one.Apply(Transform.Star, Shown).Words().ShouldBeTheWords(All.Where(InStar));
                string? witness = Comparison.Of(one, other, maxLength: null, Limits.Default).OnlyFirst
                    is { Length: <= 4 } found
                    ? string.Concat(found)
                    : null;
                witness.ShouldBe(
                    left.Except(right)
                        .OrderBy(word => word.Length)
                        .ThenBy(word => word, StringComparer.Ordinal)
                        .FirstOrDefault()
                );
            });

    [Fact]
    public void A_loop_and_a_split_can_be_pumped_and_a_finite_language_is_counted() => Automata.Holds(200, text =>
        {
            Language language = Read(text, Notation.Fa);
            Automaton automaton = language.ToAutomaton(Quiet);
            var facts = new RegularFacts(
                automaton,
                new WordList(language, 5, Limits.Default)
                    .All.Select(word => (ImmutableArray<string>?)word)
                    .LastOrDefault(),
                Limits.Default
            );
            (facts.Split is not null || !(facts.Pumped?.Length >= facts.PumpingLength)).ShouldBeTrue();
            (facts.Loop is not null || facts.WordCount == language.Words().Count).ShouldBeTrue();
            foreach (
                (Pump pump, int times) in new[] { facts.Loop, facts.Split }
                    .OfType<Pump>()
                    .SelectMany(pump => new[] { (pump, 0), (pump, 3) })
            )
            {
                string word = string.Concat([
                    .. pump.Before,
                    .. Enumerable.Repeat(string.Concat(pump.Loop), times),
                    .. pump.After,
                ]);
                new AutomatonRunner(automaton, language.File)
                    .Run(new SourceFile("in", word).Whole)
                    .Errors.ShouldBeEmpty();
            }
        });

    [Theory]
    [InlineData(Transform.Prefixes, ",a,ab,abc")]
    [InlineData(Transform.Suffixes, ",c,bc,abc")]
    [InlineData(Transform.Factors, ",a,b,c,ab,bc,abc")]
    [InlineData(Transform.Subwords, ",a,b,c,ab,ac,bc,abc")]
    public void The_parts_of_words(Transform step, string words) =>
        Read("abc+cc∅", Notation.Re).Apply(step, Quiet).Words().ShouldBeTheWords(words.Split(','));

    [Theory]
    [InlineData("ε+aa*", "a*")]
    [InlineData("(a*b*)*", "(a+b)*")]
    [InlineData("a*(ba*)*", "(a+b)*")]
    [InlineData("(ε+a)a*∅+abc+abd", "ab(c+d)")]
    [InlineData("(a+b)*+a*b", "(a+b)*")]
    [InlineData(@"\+'le'*'le'*", @"\+'le'*")]
    public void Identities_shorten_an_expression(string text, string result) =>
        LanguageWriter.Write(Read(text, Notation.Re).Apply(Transform.Simplify, Quiet)).Single().ShouldBe(result);

    [Theory]
    [InlineData("(a+b)*abb", null)]
    [InlineData("(a+ab)(b+ε)", "ab")]
    [InlineData("b(a*)*", "b")]
    [InlineData("(aa*)*", "aa")]
    [InlineData("a*+b*", "")]
    public void A_shortest_word_that_matches_in_two_ways(string text, string? word) =>
        (
            new Positions(Read(text, Notation.Re).ToExpression(Quiet), Limits.Default).FindAmbiguity() is { } found
                ? string.Concat(found.Word)
                : null
        ).ShouldBe(word);

    [Fact]
    public void A_pattern_matches_the_lines_that_Regex_does() =>
        Gen.OneOf(
                "a",
                "b",
                " ",
                ".",
                "[^a]",
                "a*",
                "(a|b )+",
                "b{1,2}",
                "^",
                "$",
                @"\b",
                @"\B",
                @"\w",
                "|",
                @"\<",
                @"\>"
            )
            .Array[1, 4]
            .Select(string.Concat)
            .Holds(300, pattern =>
            {
                var regex = new Regex(pattern.Replace(@"\<", @"\b(?=\w)").Replace(@"\>", @"\b(?<=\w)"));
                Language language = (Language.OfExpression)Read(pattern, Notation.Ere) with
                {
                    Alphabet = [" ", "a", "b"],
                };
                string[] lines = [.. Oracle.AllWords(4, "ab ").Where(line => regex.IsMatch(line))];
                language.Words().ShouldBeTheWords(lines);
                Read(language.ToExpression(Quiet).Spell(), Notation.Re).Words().ShouldBeTheWords(lines);
            });

    [Fact]
    public void A_lexicon_is_minimal_and_gives_its_tags_back() =>
        Gen.Select(Gen.OneOf(All[1..]), Gen.OneOf("", "\tN", "\tV 3s"))
            .Array[1, 30]
            .Holds(100, entries =>
            {
                Language lexicon = Read(
                    string.Concat(entries.Select(entry => $"{entry.Item1}{entry.Item2}\n")),
                    Notation.Words
                );
                Automaton automaton = lexicon.Reread().ToAutomaton(Quiet);
                lexicon.Words().ShouldBeTheWords(entries.Select(entry => entry.Item1));
                automaton.StateCount.ShouldBe(automaton.Minimized(Quiet).Trimmed(Quiet).StateCount);
                new AutomatonRunner(automaton, lexicon.File)
                    .Run(new SourceFile("in", entries[0].Item1).Whole)
                    .Labels.ShouldBeTheWords(
                        entries
                            .Where(entry => entry.Item1 == entries[0].Item1 && entry.Item2 != "")
                            .Select(entry => entry.Item2[1..])
                    );
            });

    [Fact]
    public void A_construction_stops_at_the_limit()
    {
        using var box = new Sandbox();
        Outcome outcome = box.Run("transform", "re:(a+b)*a(a+b)^40", "determinize", "--max-states", "1000");
        (outcome.Status, outcome.Error).ShouldBe(
            (3, "re: error PG0004: the DFA passes the limit of 1,000 states (--max-states)\n")
        );
    }

    private static IEnumerable<Language> Forms(Language language)
    {
        Automaton automaton = language.ToAutomaton(Shown);
        return
        [
            new Language.OfAutomaton(language.File, automaton),
            .. new[] { Construction.Elimination, Construction.Arden }.Select(by => new Language.OfExpression(
                language.File,
                language.ToExpression(Shown, by),
                language.Letters
            )),
            .. new[] { true, false }
                .Select(rightward => new Language.OfGrammar(automaton.ToGrammar(rightward, language.File, Shown)))
                .SelectMany(grammar =>
                    new Language[] { grammar, new Language.OfAutomaton(language.File, grammar.ToAutomaton(Shown)) }
                ),
            Read(string.Join('\n', new JflapWriter(language, Quiet, new DiagnosticBag()).Write()), Notation.Jff),
        ];
    }
}

using System.Collections.Immutable;
using System.Text.RegularExpressions;
using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Jflap;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.Analysis.Toolkit;

public class RegularTests
{
    private const int MaxWordLength = 4;

    private static readonly string[] AllWords = Oracle.AllWords(MaxWordLength);

    private static readonly Transform[] TransformsThatKeepTheLanguage =
    [
        Transform.RemoveEpsilon,
        Transform.Determinize,
        Transform.Complete,
        Transform.Trim,
        Transform.Minimize,
    ];

    private static readonly Gen<string> Patterns = Gen.OneOf(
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
        .Select(string.Concat);

    /// <summary>A log that records steps, so that the code which makes them runs too.</summary>
    private static StepLog Recording => new(Limits.Default, isShown: true);

    [Fact]
    public void An_expression_keeps_its_words_round_every_edge() =>
        RandomLanguages.Expressions.Holds(300, CheckExpression);

    [Fact]
    public void An_automaton_keeps_its_language_round_every_edge() => Automata.Holds(200, CheckAutomaton);

    [Fact]
    public void Operations_and_witnesses_agree_with_sets_of_words() =>
        Gen.Select(Automata, Automata).Holds(150, texts => CheckOperations(texts.Item1, texts.Item2));

    [Fact]
    public void A_loop_and_a_split_can_be_pumped_and_a_finite_language_is_counted() =>
        Automata.Holds(200, CheckPumping);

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
    public void A_shortest_word_that_matches_in_two_ways(string text, string? word)
    {
        var positions = new Positions(Read(text, Notation.Re).ToExpression(Quiet), Limits.Default);

        TextOf(positions.FindAmbiguity()?.Word).ShouldBe(word);
    }

    [Fact]
    public void A_pattern_matches_the_lines_that_Regex_does() => Patterns.Holds(300, CheckPattern);

    [Fact]
    public void A_lexicon_is_minimal_and_gives_its_tags_back() =>
        Gen.Select(Gen.OneOf(AllWords[1..]), Gen.OneOf("", "\tN", "\tV 3s")).Array[1, 30].Holds(100, CheckLexicon);

    [Fact]
    public void A_construction_stops_at_the_limit()
    {
        using var box = new Sandbox();
        Outcome outcome = box.Run("transform", "re:(a+b)*a(a+b)^40", "determinize", "--max-states", "1000");
        (outcome.Status, outcome.Error).ShouldBe(
            (3, "re: error PG0004: the DFA passes the limit of 1,000 states (--max-states)\n")
        );
    }

    private static void CheckExpression(string text)
    {
        string pattern = text.Replace('+', '|').Replace("ε", "()").Replace("∅", "x");
        var regex = new Regex($"^({pattern})$", RegexOptions.NonBacktracking);
        Language language = Read(text, Notation.Re);
        Language simplified = language.Apply(Transform.Simplify, Recording);
        var thompson = new Language.OfAutomaton(language.File, language.ToAutomaton(Recording, Construction.Thompson));
        foreach (Language form in FormsOf(language).Append(simplified).Append(thompson))
        {
            form.Reread().Words().ShouldBeTheWords(AllWords.Where(word => regex.IsMatch(word)));
        }

        simplified.ToExpression(Quiet).Width.ShouldBeLessThanOrEqualTo(language.ToExpression(Quiet).Width);
    }

    private static void CheckAutomaton(string text)
    {
        Language language = Read(text, Notation.Fa);
        Automaton automaton = language.ToAutomaton(Quiet);
        var runner = new AutomatonRunner(automaton, language.File);
        language.Words().ShouldBeTheWords(AllWords.Where(word => Run(runner, word).Errors.IsEmpty));

        IEnumerable<Language> transformed = TransformsThatKeepTheLanguage.Select(transform =>
            language.Apply(transform, Recording)
        );
        foreach (Language form in FormsOf(language).Concat(transformed))
        {
            Comparison.Of(form.Reread(), language, maxLength: null, Limits.Default).Equal.ShouldBe(true);
        }

        // Brzozowski's algorithm also gives the minimal automaton.
        Automaton brzozowski = automaton.Reversed(Quiet).Determinized(Quiet).Reversed(Quiet).Determinized(Quiet);
        automaton.Minimized(Quiet).Trimmed(Quiet).StateCount.ShouldBe(brzozowski.Trimmed(Quiet).StateCount);
    }

    private static void CheckOperations(string firstText, string secondText)
    {
        Language first = Read(firstText, Notation.Fa);
        Language second = Read(secondText, Notation.Fa);
        HashSet<string> firstWords = first.Words();
        HashSet<string> secondWords = second.Words();
        HashSet<string> Combined(Combination combination) =>
            first.Combine(combination, second, Recording).Reread().Words();
        HashSet<string> Transformed(Transform transform) => first.Apply(transform, Recording).Words();

        Combined(Combination.Union).ShouldBeTheWords(firstWords.Union(secondWords));
        Combined(Combination.Intersect).ShouldBeTheWords(firstWords.Intersect(secondWords));
        Combined(Combination.Difference).ShouldBeTheWords(firstWords.Except(secondWords));
        IEnumerable<string> joined = firstWords.SelectMany(_ => secondWords, (prefix, suffix) => prefix + suffix);
        Combined(Combination.Concat).ShouldBeTheWords(joined.Intersect(AllWords));

        Transformed(Transform.Complement).ShouldBeTheWords(AllWords.Except(firstWords));
        Transformed(Transform.Reverse).ShouldBeTheWords(firstWords.Select(word => string.Concat(word.Reverse())));
        Transformed(Transform.Star).ShouldBeTheWords(AllWords.Where(word => IsInStar(word, firstWords)));

        // A longer witness is beyond the words that have been listed.
        ImmutableArray<string>? onlyFirst = Comparison.Of(first, second, maxLength: null, Limits.Default).OnlyFirst;
        string? witness = onlyFirst is { Length: <= MaxWordLength } ? TextOf(onlyFirst) : null;
        string? expected = firstWords
            .Except(secondWords)
            .OrderBy(word => word.Length)
            .ThenBy(word => word, StringComparer.Ordinal)
            .FirstOrDefault();
        witness.ShouldBe(expected);
    }

    private static void CheckPumping(string text)
    {
        Language language = Read(text, Notation.Fa);
        Automaton automaton = language.ToAutomaton(Quiet);
        ImmutableArray<string>[] words = [.. new WordList(language, 5, Limits.Default).All];
        var facts = new RegularFacts(automaton, words.Length == 0 ? null : words[^1], Limits.Default);
        if (facts.Pumped?.Length >= facts.PumpingLength)
        {
            facts.Split.ShouldNotBeNull();
        }

        if (facts.Loop is null)
        {
            facts.WordCount.ShouldBe(language.Words().Count);
        }

        var runner = new AutomatonRunner(automaton, language.File);
        foreach (Pump pump in new[] { facts.Loop, facts.Split }.OfType<Pump>())
        {
            Run(runner, Pumped(pump, times: 0)).Errors.ShouldBeEmpty();
            Run(runner, Pumped(pump, times: 3)).Errors.ShouldBeEmpty();
        }
    }

    private static void CheckPattern(string pattern)
    {
        var regex = new Regex(pattern.Replace(@"\<", @"\b(?=\w)").Replace(@"\>", @"\b(?<=\w)"));
        var expression = (Language.OfExpression)Read(pattern, Notation.Ere);
        Language language = expression with { Alphabet = [" ", "a", "b"] };
        string[] lines = [.. Oracle.AllWords(MaxWordLength, "ab ").Where(line => regex.IsMatch(line))];

        language.Words().ShouldBeTheWords(lines);
        Read(language.ToExpression(Quiet).Spell(), Notation.Re).Words().ShouldBeTheWords(lines);
    }

    /// <param name="entries">Each word, with a tab and its tag, or with an empty string.</param>
    private static void CheckLexicon((string Word, string TabAndTag)[] entries)
    {
        string text = string.Concat(entries.Select(entry => $"{entry.Word}{entry.TabAndTag}\n"));
        Language lexicon = Read(text, Notation.Words);
        Automaton automaton = lexicon.Reread().ToAutomaton(Quiet);
        lexicon.Words().ShouldBeTheWords(entries.Select(entry => entry.Word));
        automaton.StateCount.ShouldBe(automaton.Minimized(Quiet).Trimmed(Quiet).StateCount);

        string word = entries[0].Word;
        IEnumerable<string> tags = entries
            .Where(entry => entry.Word == word && entry.TabAndTag != "")
            .Select(entry => entry.TabAndTag[1..]);
        Run(new AutomatonRunner(automaton, lexicon.File), word).Labels.ShouldBeTheWords(tags);
    }

    /// <summary>A regular language as each conversion gives it.</summary>
    private static List<Language> FormsOf(Language language)
    {
        SourceFile file = language.File;
        Automaton automaton = language.ToAutomaton(Recording);
        List<Language> forms = [new Language.OfAutomaton(file, automaton)];
        foreach (Construction construction in new[] { Construction.Elimination, Construction.Arden })
        {
            forms.Add(
                new Language.OfExpression(file, language.ToExpression(Recording, construction), language.Letters)
            );
        }

        foreach (bool rightward in new[] { true, false })
        {
            var grammar = new Language.OfGrammar(automaton.ToPhraseGrammar(rightward, file, Recording));
            forms.Add(grammar);
            forms.Add(new Language.OfAutomaton(file, grammar.ToAutomaton(Recording)));
        }

        string jflap = string.Join('\n', new JflapWriter(language, Quiet, new DiagnosticBag()).Write());
        forms.Add(Read(jflap, Notation.Jff));
        return forms;
    }

    private static bool IsInStar(string word, HashSet<string> words) =>
        word == ""
        || Enumerable.Range(1, word.Length).Any(cut => words.Contains(word[..cut]) && IsInStar(word[cut..], words));

    private static string Pumped(Pump pump, int times) =>
        string.Concat([.. pump.Before, .. Enumerable.Repeat(string.Concat(pump.Loop), times), .. pump.After]);

    private static AutomatonRun Run(AutomatonRunner runner, string word) =>
        runner.Run(new SourceFile("in", word).Whole);

    private static string? TextOf(ImmutableArray<string>? word) => word is null ? null : string.Concat(word.Value);
}

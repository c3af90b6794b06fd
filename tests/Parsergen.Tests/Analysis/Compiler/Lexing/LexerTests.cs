using System.Text.RegularExpressions;
using CsCheck;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Tests.Analysis.Compiler.Lexing;

public class LexerTests
{
    private static readonly List<string> Texts = RandomPatterns.Text.Draw(60);

    [Fact]
    public void A_token_is_the_longest_prefix_that_Regex_matches_whole() =>
        RandomPatterns.Greedy.Holds(300, ShouldMatchLongestPrefix);

    [Fact]
    public void A_pattern_with_a_lazy_repeat_matches_what_Regex_finds() =>
        RandomPatterns.Lazy.Holds(300, ShouldMatchAsRegexDoes);

    [Theory]
    [InlineData(@"\w")]
    [InlineData(@"\s")]
    [InlineData(@"\D")]
    [InlineData(@"\p{Sc}")]
    [InlineData(@"\P{IsGreek}")]
    [InlineData(@"(?i:[k-sσ])")]
    public void A_set_has_the_members_that_it_has_in_Regex(string pattern)
    {
        const int ByteOrderMark = 0xFEFF;
        LexerTable table = TableOf(pattern)!;
        var regex = new Regex(pattern, RegexOptions.CultureInvariant);

        Enumerable
            .Range(0, char.MaxValue + 1)
            .Where(unit => !char.IsSurrogate((char)unit) && unit != ByteOrderMark)
            .Where(unit => regex.IsMatch($"{(char)unit}") != (FirstTokenLength(table, $"{(char)unit}") == 1))
            .ShouldBeEmpty();
    }

    [Fact]
    public void A_character_past_the_basic_plane_is_one_character() =>
        Load.Parse("%token Two /.[😀-🙏]/\nS -> Two ;", "𝐀😎").ShouldBe("(S '𝐀😎')");

    [Fact]
    public void The_longest_match_wins_then_a_literal_then_the_first_declared()
    {
        const string Grammar =
            "%skip Space / /\n%token Hex /[a-f]+/\n%token Id /[a-z]+/\nS -> (H | I | 'if'i)* ;\nH -> Hex ;\nI -> Id ;";

        Load.Parse(Grammar, "IF iffy if bed").ShouldBe("(S 'IF' (I 'iffy') 'if' (H 'bed'))");
    }

    [Fact]
    public void The_automaton_is_minimal() =>
        Load.Model("%token T /(a|b)*abb/\nS -> T ;").Lexer.Dfa.StateCount.ShouldBe(4);

    [Theory]
    [InlineData("[ab]*a[ab]{40}")]
    [InlineData("((a{1000}){1000}){1000}")]
    public void An_exponential_automaton_stops_at_the_limit(string pattern) =>
        Should.Throw<LimitReachedException>(() => TableOf(pattern)).Message.ShouldContain("--max-states");

    [Fact]
    public void Any_text_is_a_pattern_here_as_it_is_for_Regex_or_is_refused_by_name()
    {
        string[] pieces =
        [
            " ",
            .. @"a b A - - [ [ ] ] [^ -[ ( ) ) (?: (?i) (?-i: (?#c) (?<n> (?'1' (?<1a> (?<> (?) (?+i) (?I) | * +".Split(
                ' '
            ),
            .. @"{ } {2} {1,} {,2} {2,1} , # . : \- \] \d \W \b \0 \101 \8 \cA \c1 \x41 \e \< \p{Lu} \P{L}".Split(' '),
        ];
        string[] texts =
        [
            .. "abA-]{},#:<1 \0\b\u0001".SelectMany(first =>
                new[] { $"{first}", $"{first}a", $"{first}-", $"{first}]" }
            ),
        ];
        foreach (string pattern in Gen.OneOf(pieces).Array[1, 5].Select(parts => $"!{string.Concat(parts)}").Draw(3000))
        {
            string[] errors = Load.Diagnostics($"%token T /{pattern}/\nS -> T ;");

            // Only invalid patterns are compared. A .pg file has its own rule for where a class ends, and reads {Name}
            // as a fragment, and these differences give other diagnostics.
            if (errors.Any(error => !error.StartsWith("PG1101", StringComparison.Ordinal)))
            {
                continue;
            }

            bool isValid = errors.Length == 0;
            isValid.ShouldBe(Record.Exception(() => new Regex(pattern)) is null, pattern);
            if (isValid && TableOf(pattern) is { } table)
            {
                var regex = new Regex($@"\A(?:{pattern})\z");
                texts.ShouldAllBe(text => IsOneToken(table, $"!{text}") == regex.IsMatch($"!{text}"), pattern);
            }
        }
    }

    private static void ShouldMatchLongestPrefix(string pattern)
    {
        var whole = new Regex($@"\A(?:{pattern})\z", RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        LexerTable? table = TableOf(pattern);

        // A pattern that matches the empty string is refused.
        (table is null).ShouldBe(whole.IsMatch(""));
        if (table is null)
        {
            return;
        }

        foreach (string text in Texts)
        {
            int longest = Enumerable.Range(0, text.Length + 1).LastOrDefault(end => whole.IsMatch(text[..end]));
            FirstTokenLength(table, text).ShouldBe(longest, text);
        }
    }

    private static void ShouldMatchAsRegexDoes(string pattern)
    {
        var regex = new Regex($@"\A(?:{pattern})", RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        LexerTable table = TableOf(pattern)!;

        foreach (string text in Texts)
        {
            FirstTokenLength(table, text).ShouldBe(regex.Match(text).Length, text);
        }
    }

    /// <summary>Returns the table of a lexer that has one token, or null if the pattern is refused.</summary>
    private static LexerTable? TableOf(string pattern) =>
        Load.TryModel($"%token T /{pattern}/\nS -> T ;", method: null, new DiagnosticBag()) is { } model
            ? RuntimeTables.PackLexer(model.Definition, model.Lexer)
            : null;

    /// <summary>Returns the length of the token at the start of a text, or 0 if there is none.</summary>
    private static int FirstTokenLength(LexerTable table, string text)
    {
        var lexer = new TableLexer<char>(table, text, new ParserWorkspace());
        return lexer.Read() > 0 ? lexer.Finish : 0;
    }

    private static bool IsOneToken(LexerTable table, string text) => FirstTokenLength(table, text) == text.Length;
}

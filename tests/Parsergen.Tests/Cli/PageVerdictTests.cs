using System.Text.Json;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Workbench;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Cli;

/// <summary>A page gives the verdict that <c>parse</c> gives.</summary>
public sealed class PageVerdictTests : IDisposable
{
    private const string Accepted = "The input is accepted.";
    private const string Palindromes = "S → aSa | bSb | ε";
    private readonly Sandbox _box = new();

    public void Dispose() => _box.Dispose();

    [Theory]
    [InlineData(Palindromes, "abba")]
    [InlineData("E -> E + E | n", "n + n + n")]
    [InlineData("%nonassoc <\nE -> E < E | n", "n < n < n")]
    [InlineData("S -> S | S S | a | ε", "a a")]
    public void A_course_grammar_that_fits_no_table_is_no_error(string text, string input)
    {
        JsonElement page = Show(new Draft(text, Notation.Cfg, Input: input));
        string report = _box.Run("report", _box.Write("g.cfg", text), "--text", input).Output;

        page.GetProperty("html").GetString()!.ShouldContain(Accepted);
        page.GetProperty("html").GetString()!.ShouldContain("Tree 1");
        Severities(page).ShouldNotContain("error");
        report.ShouldContain(Accepted);
        report.ShouldNotContain("problem error");
    }

    [Fact]
    public void A_chosen_table_has_errors_and_says_why_it_rejects()
    {
        JsonElement page = Show(new Draft(Palindromes, Notation.Cfg, ParsingMethod.Lalr1, "abba"));

        Severities(page).ShouldContain("error");
        page.GetProperty("html").GetString()!.ShouldContain("valid input may be rejected");
    }

    [Theory]
    [InlineData(null)]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lr0)]
    [InlineData(ParsingMethod.Slr1)]
    [InlineData(ParsingMethod.Lalr1)]
    [InlineData(ParsingMethod.Lr1)]
    public void They_agree_on_random_course_grammars(ParsingMethod? method) =>
        RandomGrammars
            .Bnf.Such(ParsingMethod.Lalr1, _ => true)
            .Holds(5, rules =>
            {
                string text = Regex.Replace(rules, "'| ;", "");
                IEnumerable<string> words = Oracle
                    .Words(Load.Model(rules).Grammar, 4)
                    .OrderByDescending(word => word.Length);
                foreach (string word in words.Take(2).Concat(["", "abc"]))
                {
                    ShouldAgree(new Draft(text, Notation.Cfg, method, string.Join(' ', word.ToCharArray())));
                }
            });

    [Theory]
    [InlineData(Notation.Ere, "a.c", "abc")]
    [InlineData(Notation.Ere, "^[^a]+$", "xyz")]
    [InlineData(Notation.Ere, "^[^a]+$", "xaz")]
    [InlineData(Notation.Ere, "b", "abc")]
    [InlineData(Notation.Ere, "l'a", "l’a")]
    [InlineData(Notation.Re, "aΣ*", "ab")]
    [InlineData(Notation.Re, "(a+b)*abb", "babb")]
    [InlineData(Notation.Cfg, "%start S", "")]
    [InlineData(Notation.Cfg, "S -> a X", "a")]
    [InlineData(Notation.Cfg, Palindromes, "abxa")]
    [InlineData(Notation.Pg, "S -> 'a' S 'a' | ;", "aa")]
    [InlineData(Notation.Yacc, "%%\ns: 'a' s 'a' | ;", "a a")]
    public void They_agree_in_other_notations(Notation notation, string text, string input) =>
        ShouldAgree(new Draft(text, notation, Input: input));

    private static JsonElement Show(Draft draft)
    {
        var workbench = new WorkbenchApi(start: null, file: null, new Limits(MaxSteps: 5_000));
        return JsonDocument
            .Parse(workbench.Post("/view", draft with { View = "run" }, CancellationToken.None)!.Body)
            .RootElement;
    }

    private static IEnumerable<string?> Severities(JsonElement page) =>
        page.GetProperty("problems").EnumerateArray().Select(problem => problem.GetProperty("severity").GetString());

    private void ShouldAgree(Draft draft)
    {
        string[] options = draft.Method is { } method ? ["--method", method.Keyword] : [];
        string notation = $"{draft.Notation}".ToLowerInvariant();
        Outcome command = _box.Run([
            "parse",
            _box.Write("g", draft.Text),
            "--from",
            notation,
            "--text",
            draft.Input!,
            .. options,
        ]);

        string html = Show(draft).GetProperty("html").GetString()!;

        html.Contains(Accepted).ShouldBe(command.Status == 0, $"{draft}");
        Regex.Count(html, "problem error").ShouldBe(Regex.Count(command.Error, ": error PG"), $"{draft}");
    }
}

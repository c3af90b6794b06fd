using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>The parser generated from grammars/parsergen.pg against the one that ANTLR generated.</summary>
public class BootstrapTests
{
    private static readonly string[] Texts = [.. Repository.Files("*.pg").Select(Repository.Read)];

    [Fact]
    public void Both_split_every_grammar_in_the_repository_into_the_same_tokens_and_declarations()
    {
        Texts.Length.ShouldBeGreaterThan(5);
        foreach (string text in Texts)
        {
            var antlr = new Parsergen.GrammarDsl.Pg.PgSyntax(new SourceFile("g.pg", text), new DiagnosticBag());
            PgSyntax.File own = new PgParser().Parse(text).Value;

            TokensOf(own, text).ShouldBe(antlr.Stream.Tokens.Select(token => token.Text));
            own.Directives.Select(directive => $"{directive.GetType().Name}Context")
                .ShouldBe(antlr.Directives.Select(one => one.GetType().Name));
            own.Rules.Select(rule => rule.Alternatives.Count)
                .ShouldBe(antlr.Rules.Select(rule => rule.alternative().Length));
        }
    }

    [Fact]
    public void Both_give_the_same_verdict_on_damaged_grammars()
    {
        Gen<string> noise = Gen.OneOf(
            "",
            "",
            ";",
            "|",
            "(",
            ")",
            "{",
            "}",
            "'",
            "\"",
            "/",
            "/*",
            "%",
            "\n",
            "->",
            "<",
            ">",
            ":",
            "*",
            "#",
            "\\",
            "x",
            " ",
            "$\"",
            "%prec",
            "ε"
        );
        List<string> damaged = Gen.Select(
                Gen.OneOf(Texts),
                Gen.Int[0, 100_000],
                Gen.Int[0, 3],
                noise,
                (text, place, length, insert) =>
                    place % (text.Length - length) is var at ? text[..at] + insert + text[(at + length)..] : ""
            )
            .Draw(2500);
        var own = new PgParser();

        damaged.Count(text => !own.Validate(text)).ShouldBeInRange(500, 2000);
        foreach (string text in damaged)
        {
            own.Validate(text).ShouldBe(AntlrAccepts(text), text);
        }
    }

    // The tool has one token for all that lies between an action's braces.
    private static IEnumerable<string> TokensOf(PgSyntax.File file, string text)
    {
        int depth = 0;
        int codeStart = 0;
        foreach (Token<PgTokenKind> token in file.DescendantTokens())
        {
            depth -= token.Kind is PgTokenKind.CloseBrace or PgTokenKind.Format ? 1 : 0;
            if (depth == 0)
            {
                if (token.Kind == PgTokenKind.CloseBrace)
                {
                    yield return text[codeStart..token.Span.Start];
                }

                yield return token.Text;
                codeStart = token.Span.End;
            }

            depth += token.Kind is PgTokenKind.OpenBrace or PgTokenKind.OpenHole ? 1 : 0;
        }
    }

    private static bool AntlrAccepts(string text)
    {
        var diagnostics = new DiagnosticBag();
        _ = new Parsergen.GrammarDsl.Pg.PgSyntax(new SourceFile("g.pg", text), diagnostics);
        return !diagnostics.HasErrors;
    }
}

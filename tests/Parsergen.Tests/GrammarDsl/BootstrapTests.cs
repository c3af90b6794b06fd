using CsCheck;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Pg;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>Compares the parser generated from grammars/parsergen.pg with the one that ANTLR generated.</summary>
public class BootstrapTests
{
    private static readonly string[] Texts = [.. Repository.Files("*.pg").Select(Repository.Read)];

    [Fact]
    public void Both_split_every_grammar_in_the_repository_into_the_same_tokens_and_declarations()
    {
        Texts.Length.ShouldBeGreaterThan(5);
        foreach (string text in Texts)
        {
            var file = new SourceFile("g.pg", text);
            GrammarSyntax antlr = PgReader.ReadSyntax(file, new DiagnosticBag());
            PgSyntax.File own = new PgParser().Parse(text).Value;

            TokensOf(own, text).ShouldBe(new PgTokenStream(file).Tokens.Select(token => token.Text));
            own.Directives.Select(directive => directive.GetType().Name)
                .ShouldBe(antlr.Declarations.Where(declaration => declaration is not RuleSyntax).Select(NodeNameOf));
            own.Rules.Select(rule => rule.Alternatives.Count)
                .ShouldBe(antlr.Declarations.OfType<RuleSyntax>().Select(rule => rule.Alternatives.Length));
        }
    }

    [Fact]
    public void Both_give_the_same_verdict_on_mutated_grammars()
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
        List<string> mutated = Gen.Select(Gen.OneOf(Texts), Gen.Int[0, 100_000], Gen.Int[0, 3], noise, Replace)
            .Draw(2500);
        var own = new PgParser();

        mutated.Count(text => !own.Validate(text)).ShouldBeInRange(500, 2000);
        foreach (string text in mutated.Where(text => !LeavesBracketOpenInInterpolation(text)))
        {
            own.Validate(text).ShouldBe(AntlrAccepts(text), text);
        }
    }

    /// <summary>
    /// The tool leaves this mistake to the C# compiler. Modes cannot, because one token pops only one.
    /// </summary>
    private static bool LeavesBracketOpenInInterpolation(string text) =>
        new PgParser { RepairsErrors = false }
            .Parse(text)
            .Errors
            is [var error]
        && error.Found<PgTokenKind>().Text == "}"
        && error.ExpectedKinds<PgTokenKind>().Contains(PgTokenKind.CloseBracket);

    private static string Replace(string text, int randomOffset, int length, string replacement)
    {
        int start = randomOffset % (text.Length - length);
        return text[..start] + replacement + text[(start + length)..];
    }

    /// <summary>Returns the name that parsergen.pg gives to the node class of a directive.</summary>
    private static string NodeNameOf(DeclarationSyntax directive) =>
        directive switch
        {
            PrecedenceSyntax => "Level",
            SoftKeywordsSyntax => "Soft",
            _ => directive.GetType().Name.Replace("Syntax", ""),
        };

    /// <summary>Returns the tokens' texts. As in the ANTLR reader, all the code of an action is one token.</summary>
    private static IEnumerable<string> TokensOf(PgSyntax.File file, string text)
    {
        int depth = 0;
        int codeStart = 0;
        foreach (Token<PgTokenKind> token in file.DescendantTokens())
        {
            if (token.Kind is PgTokenKind.CloseBrace or PgTokenKind.Format)
            {
                depth--;
            }

            if (depth == 0)
            {
                if (token.Kind == PgTokenKind.CloseBrace)
                {
                    yield return text[codeStart..token.Span.Start];
                }

                yield return token.Text;
                codeStart = token.Span.End;
            }

            if (token.Kind is PgTokenKind.OpenBrace or PgTokenKind.OpenHole)
            {
                depth++;
            }
        }
    }

    private static bool AntlrAccepts(string text)
    {
        var diagnostics = new DiagnosticBag();
        PgReader.ReadSyntax(new SourceFile("g.pg", text), diagnostics);
        return !diagnostics.HasErrors;
    }
}

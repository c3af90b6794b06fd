using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Generators.CSharp;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

/// <summary>What may come at an offset. In the texts, a bar marks the offset.</summary>
public class CompletionTests
{
    [Theory]
    [InlineData("for i |", "", "= , in", "")]
    [InlineData("for i i|", "i", "= , in", "")]
    [InlineData("for i i|n t do end", "in", "= , in", "")]
    [InlineData("local |", "", "Name function", "LocalName")]
    [InlineData("a.|", "", "Name", "")]
    [InlineData("function f|() end", "f", "Name", "")]
    [InlineData("function f |", "", ". : (", "Function")]
    [InlineData("x = = 1; if y print(1) end goto |", "", "Name", "")]
    [InlineData("goto --[[ a ]]|", "", "Name", "")]
    [InlineData("goto -- a|", "", "", "")]
    [InlineData("goto --[[ a| ]] b", "", "", "")]
    [InlineData("goto --[[ a |", "", "", "")]
    public void Lua_is_completed_by_the_text_before_the_offset(
        string marked,
        string replaced,
        string tokens,
        string rules
    )
    {
        string text = marked.Replace("|", "");

        Completion<LuaTokenKind> completion = new LuaParser().Complete(text, marked.IndexOf('|'));

        text.Substring(completion.Span.Start, completion.Span.Length).ShouldBe(replaced);
        completion
            .Tokens.Select(kind => kind.FixedText() ?? $"{kind}")
            .ShouldBe(tokens.Split(' ', StringSplitOptions.RemoveEmptyEntries), ignoreOrder: true);
        string.Join(' ', completion.Rules).ShouldBe(rules);
    }

    [Fact]
    public void A_word_is_what_the_grammar_takes_for_one()
    {
        const string Grammar = """
            %skip  Space /\s+/
            %token Name  /\p{L}[\p{L}\p{M}$]*/
            S -> (Name | 'end-exec' | '+' | 'a+b')* ;
            """;
        const string Probe = """
            public static class Probe
            {
                public static string Run(string text) => text[new TestParser().Complete(text, text.Length).Span.Start..];
            }
            """;
        string[] texts = ["x हिंदी", "x cafe\u0301", "x a$", "x+end-ex", "x end-", "x end-if", "a+", "x "];

        Func<string, string> replacedIn = CSharpCompiler.Functions<Func<string, string>>(
            [(Load.Model(Grammar), Layout.Auto)],
            Probe
        )[0];

        texts.Select(replacedIn).ShouldBe(["हिंदी", "cafe\u0301", "a$", "end-ex", "end-", "if", "", ""]);
    }

    [Fact]
    public void The_rules_are_those_that_can_start_at_the_offset()
    {
        new JsonParser().Complete("{", 1).Rules.ShouldBe(["Member"]);
        new JsonParser().Complete("""{"a": "unfinished""", 10).Rules.ShouldBe(["Value"]);
        new JsonParser().Complete("1 ", 2).Tokens.ShouldBe([JsonTokenKind.EndOfInput]);
        new ConfigParser().CompletePairs("", 0).Rules.ShouldBe(["Pairs", "Pair"]);
        new OutlineParser().Complete("a\n  b *", 7).Tokens.ShouldBe([OutlineTokenKind.Known]);
    }

    [Fact]
    public void Every_offset_of_a_damaged_text_has_an_answer() =>
        Gen.OneOf("a", "if ", "end", " ", "\n", "--", "[[", "'", "(", ")", "🚀", "=", "\uFEFF", "?")
            .Array[0, 8]
            .Holds(150, pieces =>
            {
                string text = string.Concat(pieces);
                for (int offset = 0; offset <= text.Length; offset++)
                {
                    TextSpan span = new LuaParser().Complete(text, offset).Span;
                    offset.ShouldBeInRange(span.Start, span.End);
                }
            });

    [Fact]
    public void LL_and_LR_parsers_complete_alike()
    {
        const string Probe = """
            public static class Probe
            {
                public static string Run(string text) =>
                    new TestParser().Complete(text, text.Length) is var found
                        ? $"{string.Join(' ', found.Tokens)} / {string.Join(' ', found.Rules)}"
                        : "";
            }
            """;
        List<string> grammars = RandomGrammars
            .Ebnf.Such(ParsingMethod.Ll1, model => model.Conflicts.Count == 0)
            .Such(rules => Load.TryClean(rules, ParsingMethod.Lalr1) is not null && Load.Diagnostics(rules) is [])
            .Draw(8)
            .ConvertAll(rules => $"%skip Space / /\n{rules}");
        Func<string, string>[] topDown = ProbesFor(ParsingMethod.Ll1);
        Func<string, string>[] bottomUp = ProbesFor(ParsingMethod.Lalr1);

        foreach ((int index, string grammar) in grammars.Index())
        {
            foreach (string prefix in Oracle.Prefixes(Load.Model(grammar).Grammar, 3))
            {
                bottomUp[index]($"{prefix} ").ShouldBe(topDown[index]($"{prefix} "), $"after '{prefix}' in\n{grammar}");
            }

            topDown[index]("").ShouldContain("/ S");
        }

        Func<string, string>[] ProbesFor(ParsingMethod method) =>
            CSharpCompiler.Functions<Func<string, string>>(
                [.. grammars.Select(grammar => (Load.Model(grammar, method), Layout.Direct))],
                Probe
            );
    }
}

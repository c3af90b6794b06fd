using System.Text;
using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

/// <summary>An error as data, errors from actions, and what an error costs.</summary>
public class ErrorDataTests
{
    [Fact]
    public void An_error_gives_what_was_expected_what_was_found_and_the_repair()
    {
        SyntaxError error = new JsonParser().Parse("""{"a" , 1}""").Errors.ShouldHaveSingleItem();

        error.ExpectedKinds<JsonTokenKind>().ShouldBe([JsonTokenKind.Colon]);
        (error.Found<JsonTokenKind>().Kind, error.Found<JsonTokenKind>().Text).ShouldBe((JsonTokenKind.Comma, ","));
        RepairEdit<JsonTokenKind> edit = error.Repair<JsonTokenKind>().ShouldHaveSingleItem();
        (edit.Span, edit.Inserted.Single().FixedText()).ShouldBe((new TextSpan(5, 1), ":"));
    }

    [Theory]
    [InlineData("x = ", SyntaxErrorKind.UnexpectedToken, "EndOfInput")]
    [InlineData("x = ? 1", SyntaxErrorKind.UnreadableText, "Unknown")]
    [InlineData("x = 'a\\qb'", SyntaxErrorKind.UnreadableText, "Unknown")]
    [InlineData("x = 'a\n", SyntaxErrorKind.Unclosed, "Unknown")]
    [InlineData("x = [[a", SyntaxErrorKind.Unclosed, "Unknown")]
    [InlineData("x = ((((((((1))))))))", SyntaxErrorKind.TooDeep, "Unknown")]
    public void An_error_tells_its_cause(string text, SyntaxErrorKind kind, string found)
    {
        SyntaxError error = new LuaParser { MaxDepth = 5 }
            .Parse(text)
            .Errors[0];

        (error.Kind, error.Found<LuaTokenKind>().KindName).ShouldBe((kind, found));
    }

    [Fact]
    public void Bad_bytes_and_a_hook_s_errors_have_their_own_kinds()
    {
        new JsonParser()
            .Parse(new byte[] { 0x22, 0xFF, 0x22 })
            .Errors[0]
            .Kind.ShouldBe(SyntaxErrorKind.InvalidEncoding);
        new OutlineParser().Parse("a\n    b\n  c").Errors[0].Kind.ShouldBe(SyntaxErrorKind.Custom);
    }

    [Fact]
    public void Applying_the_repairs_makes_the_text_valid() =>
        Gen.OneOf("[", "[[[[[[[[", "]", "{", "}", ",", ":", "1", "\"a\"")
            .Array[1, 10]
            .Holds(300, tokens =>
            {
                string text = string.Join(' ', tokens);
                var editor = new SourceEditor(new SourceText(text.AsMemory()));

                foreach (
                    RepairEdit<JsonTokenKind> edit in new JsonParser()
                        .Parse(text)
                        .Errors.SelectMany(error => error.Repair<JsonTokenKind>())
                )
                {
                    if (edit.Span.Length > 0)
                    {
                        editor.Replace(edit.Span, "");
                    }

                    editor.InsertAfter(
                        edit.Span,
                        string.Concat(
                            edit.Inserted.Select(kind =>
                                $" {kind.FixedText() ?? (kind == JsonTokenKind.Number ? "0" : "\"\"")} "
                            )
                        )
                    );
                }

                new JsonParser().Validate(editor.ToString()).ShouldBeTrue($"{text} became {editor}");
            });

    [Theory]
    [InlineData("+1,  8 / 0, +2", "(1,6): division by zero", 5)]
    [InlineData("+1, 8 / 12345678901", "(1,9): too large", 11)]
    public void An_action_rejects_its_alternative_or_a_span(string text, string message, int length)
    {
        var parser = new LogParser();

        SyntaxError error = parser.ParseAmounts(text).Errors.ShouldHaveSingleItem();

        (error.ToString(), error.Span.Length, error.Kind).ShouldBe((message, length, SyntaxErrorKind.Custom));
        parser.Noted.ShouldBe([1]);
        parser.ParseAmounts("4/2").Value.ShouldBe(1);
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1, "B<int> -> 'b'? { 0 } ;", "x  y z", "3+3")]
    [InlineData(ParsingMethod.Lalr1, "B<int> -> 'b'? { 0 } ;", "x b y z", "2+5")]
    [InlineData(ParsingMethod.Lalr1, "B<int> -> 'b'? { 0 } ;", "x  y z", "3+3")]
    [InlineData(ParsingMethod.Ll1, "B<int> -> 'b'? { 0 } ;", "x ", "1+0")]
    public void The_place_of_an_action_s_error_leaves_out_empty_rules(
        ParsingMethod method,
        string rule,
        string text,
        string span
    ) =>
        CSharpCompiler
            .Evaluate(
                $$"""
                %skip Space / +/
                S<int> -> 'x' A ;
                A<int> -> C ('y' 'z')? { throw new Parsergen.Runtime.ParseActionException("no") } ;
                C<int> -> B ;
                {{rule}}
                """,
                $$"""new TestParser().Parse("{{text}}").Errors[0].Span is var span ? $"{span.Start}+{span.Length}" : null""",
                method
            )
            .ShouldBe(span);

    [Fact]
    public void A_program_s_own_error_is_shown_like_the_parser_s()
    {
        JsonSyntax.Value item = ((JsonSyntax.Array)new JsonParser().Parse("[\n 12]").Value).Items[0];

        new SyntaxError(item.Source, item.Span, "too high")
            .ToDisplayString("a")
            .ShouldBe("a(2,2): error: too high\n  2 |  12]\n    |  ^^");
    }

    [Theory]
    [InlineData("[1 ", "", "]")]
    [InlineData("[", "1 ", "]")]
    [InlineData("[", "", "")]
    public void An_error_in_a_large_input_costs_little_more_memory_than_a_valid_parse(
        string start,
        string middle,
        string end
    )
    {
        string half = new StringBuilder().Insert(0, """{"key": [1234]},""", 50_000).ToString();

        long valid = AllocatedBy($"[{half}{half}1]", expectedErrors: 0);
        long broken = AllocatedBy($"{start}{half}{middle}{half}1{end}", expectedErrors: 1);

        broken.ShouldBeLessThan(valid * 3 / 2);
    }

    private static long AllocatedBy(string text, int expectedErrors)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        ParseResult<JsonSyntax.Value> result = new JsonParser().Parse(text);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        result.Errors.Count.ShouldBe(expectedErrors);
        ((JsonSyntax.Array)result.Value).Items.Count.ShouldBeGreaterThan(100_000);
        return allocated;
    }
}

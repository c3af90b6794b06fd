using System.Text;
using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

public class RepairTests
{
    [Theory]
    [InlineData("[1 7]", "(1,4): expected ',' or ']', found '7'; insert ','")]
    [InlineData("[1, 2]]", "(1,7): expected end of input, found ']'; delete ']'")]
    [InlineData("{\"a\", 1}", "(1,5): expected ':', found ','; replace ',' with ':'")]
    [InlineData("{\"a\": 1, 2, 3]}", "(1,10): expected String, found '2'; insert '[' before '1' at column 7")]
    [InlineData("[[[{\"a\": [1", "(1,12): expected ',' or ']', found end of input; insert ']' '}' ']' ']' ']'")]
    [InlineData(
        "[1, ?¿? 2]",
        "(1,5): expected String, Number, '{', '[', 'true', 'false' or 'null', found '?'; delete '?¿?'"
    )]
    [InlineData("[\"a\\qb\", 2]", "(1,4): '\\\\q' is not allowed in String")]
    [InlineData("[\"open,\n 2]", "(1,2): unfinished String: found '\\n' after '\"open,'")]
    public void One_mistake_gives_one_error(string input, string error) =>
        new JsonParser().Parse(input).Errors.ShouldHaveSingleItem().ToString().ShouldBe(error);

    [Theory]
    [InlineData("x = 1 --[==[ open ]] \n y = 2", "(1,7): '--[==[' is never closed")]
    [InlineData("if x then y = [[ open end", "(1,15): '[[' is never closed")]
    public void What_is_never_closed_is_reported_where_it_opens(string input, string error) =>
        new LuaParser().Parse(input).Errors.ShouldHaveSingleItem().ToString().ShouldBe(error);

    [Fact]
    public void An_open_comment_that_starts_like_an_operator_is_named() =>
        Load.Parse("%skip Comment /\\/\\*.*?\\*\\//s\nS -> 'n' ++ ('/' | '*') ;", "n/*n*n")
            .ShouldBe("(1,2): unfinished Comment: it is never closed");

    [Fact]
    public void The_tree_is_whole_and_marks_what_was_made_up_and_passed_over()
    {
        const string Text = "{\"a\" 1, \"b\": [2, 3, 4, 5, 6, : 7]} ";
        ParseResult<JsonSyntax.Value> result = new JsonParser().Parse(Text);
        var root = result.Value.ShouldBeOfType<JsonSyntax.Object>();
        (result.Errors.Count, root.ToString(), root.Members[0].ToTreeString()).ShouldBe(
            (2, Text, "(Member '\"a\"' <missing ':'> (Value '1'))")
        );
        root.DescendantTokens().Single(token => token.IsMissing).Kind.ShouldBe(JsonTokenKind.Colon);
        root.Members[1]
            .SkippedTokens()
            .Select(token => (token.Text, token.IsSkipped, token.Column))
            .ShouldBe([(":", true, 30)]);
        root.Members[0].SkippedTokens().ShouldBeEmpty();
        result
            .Errors[0]
            .ToDisplayString("in.json")
            .ShouldBe(
                $"in.json(1,6): error: expected ':', found '1'; insert ':'\n  1 | {Text.TrimEnd()}\n    |      ^"
            );
    }

    [Fact]
    public void Actions_stop_at_the_first_error_and_later_errors_are_reported()
    {
        var parser = new ConfigParser();
        ParseResult<ConfigSyntax.File> result = parser.Parse("a = 1; b 2; c = 3; d = 4; e = 5 5;");
        (parser.NumbersRead, result.Errors.Count, result.Value.Entries.Count).ShouldBe((1, 2, 5));
    }

    [Fact]
    public void Repair_has_a_cap_and_can_be_switched_off()
    {
        string text = $"[{string.Concat(Enumerable.Repeat("1, 2, 3, 4, 5 6, ", 500))} 0]";
        new JsonParser().Parse(text).Errors.Count.ShouldBe(100);
        ParseResult<JsonSyntax.Value> capped = new JsonParser { MaxErrors = 3 }.Parse(text);
        (capped.Errors.Count, capped.Value.ToString()).ShouldBe((3, text));
        ParseResult<JsonSyntax.Value> plain = new JsonParser { RepairsErrors = false }.Parse(text);
        (plain.Errors.Single().Message, plain.Value).ShouldBe(("expected ',' or ']', found '6'", null));
    }

    [Fact]
    public void Deep_input_is_finished_and_MaxDepth_holds_after_an_error_too()
    {
        new JsonParser().Parse(new string('[', 100_000)).Value.Descendants().Count().ShouldBe(99_999);
        ParseResult<JsonSyntax.Value> deep = new JsonParser { MaxDepth = 50 }.Parse(
            $"[1 2, {new string('[', 200)}{new string(']', 201)}"
        );
        (deep.Errors[^1].Message.Contains("MaxDepth"), deep.Value).ShouldBe((true, null));
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Any_input_is_mended_into_a_sentence(ParsingMethod method) =>
        Gen.Select(
                RandomGrammars.Ebnf.Such(method, model => model.Conflicts.Count == 0),
                Gen.String[Gen.Char["aaabbbccc?"], 0, 25].Array[10]
            )
            .Holds(40, drawn =>
            {
                ParserModel model = Load.Model(drawn.Item1, method);
                var parser = new TableParser(model);
                foreach ((string input, TableRun run) in drawn.Item2.Select(input => (input, parser.Run(input))))
                {
                    ParseTree.Node[] leaves = [.. run.Tree.Nodes.Where(node => node.Text is not null)];
                    (
                        leaves.Count(leaf => !leaf.IsMissing) + run.Tree.Skipped.Length,
                        run.Tree.Nodes.Count(node => node.Depth == 0)
                    ).ShouldBe((input.Length, 1), input);
                    parser
                        .Run(string.Concat(leaves.Select(leaf => model.Grammar[leaf.Symbol].Name)))
                        .Errors.ShouldBeEmpty(input);
                }
            });

    [Fact]
    public void Every_label_of_a_repaired_tree_can_be_read() =>
        Gen.OneOf(
                "if",
                "then",
                "end",
                "x",
                "=",
                "(",
                ")",
                "{",
                "}",
                ",",
                "function",
                "for",
                "do",
                "1",
                "..",
                "local",
                "[",
                "'",
                "?",
                "return",
                ":"
            )
            .Array[1, 30]
            .Holds(150, words =>
            {
                LuaSyntax.Chunk root = new LuaParser().Parse(string.Join(' ', words)).Value;
                root.ToString().ShouldBe(string.Join(' ', words));
                root.Descendants()
                    .SelectMany(node =>
                        node.GetType()
                            .GetProperties()
                            .Where(label => label.DeclaringType == node.GetType())
                            .Select(label => label.GetValue(node))
                    )
                    .OfType<LuaSyntaxNode>()
                    .ShouldAllBe(child => child.Parent != null);
            });

    [Theory]
    [InlineData("©[1]", "  1 | \uFFFD[1]")]
    [InlineData("[1 2]\n©©", "  1 | [1 2]")]
    [InlineData("[1,\n©© 2]", "  2 | \uFFFD\uFFFD 2]")]
    public void A_line_may_start_with_bytes_from_inside_a_character(string latin1, string excerpt) =>
        new JsonParser()
            .Parse(Encoding.Latin1.GetBytes(latin1))
            .Errors[0]
            .ToDisplayString()
            .Split('\n')[1]
            .ShouldBe(excerpt);
}

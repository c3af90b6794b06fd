using System.Text;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

public class HookTests
{
    [Fact]
    public void A_hook_adds_changes_and_skips_tokens_in_both_encodings()
    {
        const string Text = "é#\n  b\n    *é\nc";
        var parser = new OutlineParser();
        OutlineSyntax.Items tree = parser.Parse(Encoding.UTF8.GetBytes(Text)).Value;
        string.Join(' ', tree.DescendantTokens().Select(token => token.Kind))
            .ShouldBe("Name Indent Name Indent Star Known Dedent Dedent Name");
        (tree.ToString(), parser.Validate(Text), parser.Trace(Text).Error).ShouldBe((Text, true, null));
    }

    [Theory]
    [InlineData("a\n    b\n  c", "(3,3): this lines up with nothing above it")]
    [InlineData("a *b", "(1,4): expected a declared name, found 'b'")]
    [InlineData("a *?", "(1,4): expected a declared name, found '?'")]
    public void Errors_are_explained_in_the_hook_s_tokens(string text, string error) =>
        new OutlineParser().Parse(text).Errors[0].ToString().ShouldStartWith(error);

    [Fact]
    public void Explaining_an_error_does_not_ask_the_hook_for_a_token_twice()
    {
        var parser = new OutlineParser();
        parser.Parse("a b c *").Success.ShouldBeFalse();
        parser.Calls.ShouldBe(5);
    }

    [Fact]
    public void A_hook_can_peek_and_ask_what_the_parser_expects()
    {
        const string Text = "a : b / /c; d/ / e; /f/;";
        const string Kinds = "Label Colon Name Slash Pattern Slash Name Semicolon Pattern Semicolon";
        var parser = new ScriptParser();

        string.Join(' ', parser.Parse(Text).Value.DescendantTokens().Select(token => token.Kind)).ShouldBe(Kinds);
        string.Join(' ', parser.Tokenize(Text).Where(token => !token.IsTrivia).Select(token => token.Kind))
            .ShouldBe(Kinds);
        parser
            .ParseEach(new PieceReader(Text, 1))
            .Select(item => item.Value.Text)
            .ShouldBe(["a :", "b / /c; d/ / e;", "/f/;"]);
        parser.Validate(Text).ShouldBeTrue();
    }

    [Fact]
    public void The_parse_table_is_not_loaded_for_a_hook_that_does_not_ask_what_the_parser_expects()
    {
        ParserModel model = Load.Model("S -> 'a' ;");
        LexerTable lexer = RuntimeTables.PackLexer(model.Definition, model.Lexer);
        ParseTable table = model.Pack();
        int loadCount = 0;
        var grammar = new GeneratedGrammar(() => lexer, LoadParseTable);
        var workspace = new ParserWorkspace();

        workspace.UseHook<ScriptTokenKind>(lexer, table.Symbols, _ => false);
        workspace.UseParser(grammar, entry: 0);
        loadCount.ShouldBe(0);

        workspace.HookTokens!.Expects(1).ShouldBeTrue();
        loadCount.ShouldBePositive();

        ParseTable LoadParseTable()
        {
            loadCount++;
            return table;
        }
    }

    [Fact]
    public void A_hook_still_learns_what_the_parser_expects_after_an_error() =>
        new ScriptParser().Parse("a b c; d / e; /f; g/ / h;").Errors.Select(error => error.Column).ShouldBe([3]);
}

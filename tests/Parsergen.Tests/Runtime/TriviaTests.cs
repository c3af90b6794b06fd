using System.Text;
using CsCheck;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

/// <summary><c>Tokenize</c>, and skipped text as tokens.</summary>
public class TriviaTests
{
    private const string Nested = """
        %skip  Space /\s+/
        %skip  Open  '(*' %in Default Comment %push Comment
        %skip  Close '*)' %in Comment %pop
        %skip  Text  /./s %in Comment
        %token In    '<' %push Tag
        %token Out   '>' %in Tag %pop
        %skip  Gap   /\s+/ %in Tag
        %token Word  /\w+/ %in Default Tag
        Words -> (Word | In Word* Out)* ;
        """;

    [Theory]
    [InlineData(
        "local x --[[ a\nb ]] = 1 -- c",
        "Local Space Name Space LongComment Space Equal Space Numeral Space Comment"
    )]
    [InlineData("\uFEFFa ? 'b\nc", "Unknown Name Space Unknown Space Unknown Space Name")]
    [InlineData("a --[[ b", "Name Space Unknown")]
    [InlineData("", "")]
    public void Tokenize_gives_trivia_and_unreadable_text_too(string text, string kinds) =>
        string.Join(' ', new LuaParser().Tokenize(text).Select(token => token.KindName)).ShouldBe(kinds);

    [Fact]
    public void The_tokens_of_any_text_cover_it_in_both_encodings() =>
        Gen.OneOf("a", "1.", " ", "\n", "--", "[[", "]]", "'", "\\", "é", "🚀", "=", "\uFEFF", "#", "*")
            .Array[0, 12]
            .Holds(300, pieces =>
            {
                string text = string.Concat(pieces);
                Token<LuaTokenKind>[] tokens = [.. new LuaParser().Tokenize(text)];

                string.Concat(tokens).ShouldBe(text);
                new LuaParser()
                    .Tokenize(Encoding.UTF8.GetBytes(text))
                    .Select(token => (token.Kind, token.Text, token.IsTrivia))
                    .ShouldBe(tokens.Select(token => (token.Kind, token.Text, token.IsTrivia)));
                string.Concat(new OutlineParser().Tokenize(text)).ShouldBe(text);
            });

    [Fact]
    public void Tokenize_runs_the_hook() =>
        string.Join(' ', new OutlineParser().Tokenize("a#\n b a").Select(token => token.KindName))
            .ShouldBe("Name Unknown Space Indent Name Space Known Dedent");

    [Fact]
    public void A_tree_gives_its_comments_and_the_last_ones_too()
    {
        LuaSyntax.Chunk root = new LuaParser().Parse("-- first\nf() -- after\ng()\n--[[ last ]]").Value;
        Token<LuaTokenKind> end = root.NextToken();

        Comments(root.DescendantTokens().First()).ShouldBe(["1: -- first"]);
        Comments(root.Body.Statements[0].NextToken()).ShouldBe(["2: -- after"]);
        Comments(end).ShouldBe(["4: --[[ last ]]"]);
        end.Kind.ShouldBe(LuaTokenKind.EndOfInput);

        static IEnumerable<string> Comments(Token<LuaTokenKind> token) =>
            token
                .TriviaTokens()
                .Where(trivia => trivia.Kind is LuaTriviaKind.Comment or LuaTriviaKind.LongComment)
                .Select(trivia => $"{trivia.Line}: {trivia}");
    }

    [Fact]
    public void Text_that_a_repair_has_deleted_is_unknown_trivia() =>
        new JsonParser()
            .Parse("[1] ]] ")
            .Value.NextToken()
            .TriviaTokens()
            .Select(trivia => (trivia.Kind, trivia.Text))
            .ShouldBe([(JsonTriviaKind.Space, " "), (JsonTriviaKind.Unknown, "]]"), (JsonTriviaKind.Space, " ")]);

    [Fact]
    public void Trivia_are_read_in_their_mode_and_a_nested_comment_is_one_token() =>
        CSharpCompiler
            .Evaluate(
                Nested,
                """
                string.Join("|", System.Linq.Enumerable.Select(
                    System.Linq.Enumerable.SelectMany(
                        new TestParser().Parse("a (* b (* c *) *)<d e> f").Value.DescendantTokens(), token => token.TriviaTokens()),
                    trivia => $"{trivia.KindName}:{trivia}"))
                """
            )
            .ShouldBe("Space: |Open:(* b (* c *) *)|Gap: |Space: ");

    [Fact]
    public void Nothing_is_completed_in_a_nested_comment_that_is_not_closed() =>
        CSharpCompiler.Evaluate(Nested, """new TestParser().Complete("a (* b ", 7).Tokens.Count""").ShouldBe(0);

    [Fact]
    public void The_new_members_do_not_collide_with_a_user_s_or_a_label_s_names() =>
        CSharpCompiler
            .Problems(
                Parsergen.Generators.CSharp.CSharpGenerator.Generate(
                    Load.Model(
                        "%skip Unknown / /\n%skip Equals /=/\n%skip TestTriviaKind /,/\nS -> T* ;\nT -> nextToken:'a' getCursor:'b' ;"
                    ),
                    new()
                ),
                """
                partial class TestParser : System.Attribute
                {
                    internal int Tokenize(string text) => 0;
                    internal int Complete => 0;
                    internal int ParseEach => 0;
                }
                """
            )
            .ShouldBeEmpty();
}

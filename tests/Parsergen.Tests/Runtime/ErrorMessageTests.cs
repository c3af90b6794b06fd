using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;
using Parsergen.Tests.Grammars;

namespace Parsergen.Tests.Runtime;

public class ErrorMessageTests
{
    private const string Words = "%skip Space /\\s+/\n%skip Comment /#.*/\n%token Name /[A-Za-z]+/\n";

    private const string Statements =
        Words
        + """
            %soft Name 'as' 'from' 'print'
            File -> Statement* ;
            Statement
              -> 'use' Name ('as' Name)? ('from' Name)? ';'
               | 'print' Name ';'
               | 'return' Name ';'
               | 'while' '(' Name ')' '{' Statement* '}'
               | 'pair' '(' '(' '(' '(' Name ',' Name ')' ')' ')' ')' ';'
               | Name ('(' Name ')')? ';'
               ;
            """;

    [Theory]
    [InlineData("use ;", "(1,5): expected Name, found ';'; insert Name")]
    [InlineData("use a as ;", "(1,10): expected Name, found ';'; insert Name")]
    [InlineData("use a ) ;", "(1,7): expected 'as', 'from' or ';', found ')'; delete ')'")]
    [InlineData(
        "(a);",
        "(1,1): expected Name, 'use', 'print', 'return', 'while', 'pair' or end of input, found '('; insert Name"
    )]
    [InlineData("use a b from c;", "(1,7): expected 'as', 'from' or ';', found 'b'; insert 'as'")]
    public void A_soft_keyword_is_named_only_where_it_is_a_keyword(string input, string error)
    {
        Load.Parse(Statements, input, ParsingMethod.Lalr1).ShouldBe(error);
        Load.Parse(Statements, input, ParsingMethod.Ll1).ShouldBe(error);
    }

    [Theory]
    [InlineData(ParsingMethod.Lalr1)]
    [InlineData(ParsingMethod.Ll1)]
    public void What_is_made_up_to_finish_an_input_has_names_and_no_soft_keywords(ParsingMethod method)
    {
        ParserModel model = Load.Model(Statements, method);

        new TableParser(model)
            .Run(new SourceFile("input", "pair ) ").Whole, maxErrors: 1)
            .Tree.Nodes.Where(node => node.IsMissing)
            .Select(node => model.Grammar[node.Symbol].Name)
            .Where(name => name.All(char.IsLetter))
            .ShouldBe(["Name", "Name"]);
    }

    [Fact]
    public void The_list_of_expected_tokens_keeps_the_soft_keywords() =>
        new TableParser(Load.Model(Statements))
            .Run("use ;")
            .Errors[0]
            .Expected.ShouldBe(["Name", "as", "from", "print"]);

    [Theory]
    [InlineData("lalr1")]
    [InlineData("earley")]
    public void A_message_repeats_no_name(string method)
    {
        using var sandbox = new Sandbox();
        sandbox.Write(
            "g.pg",
            Words
                + "%token Int /[0-9]+/ %as 'a number'\n%token Real /[0-9]+\\.[0-9]+/ %as 'a number'\n"
                + "%soft Name 'set'\nS -> 'set' (Name | Int | Real) ;"
        );

        sandbox
            .Run("parse", "g.pg", "--method", method, "--text", "set")
            .Error.ShouldContain("expected Name or a number, found");
    }

    [Theory]
    [InlineData("retrun x;", "replace 'retrun' at column 1 with 'return'")]
    [InlineData("RETURN x;", "replace 'RETURN' at column 1 with 'return'")]
    [InlineData("prnt x;", "replace 'prnt' at column 1 with 'print'")]
    [InlineData("whlie (x) { y; }", "replace 'whlie' at column 1 with 'while'")]
    [InlineData("use a form b;", "replace 'form' with 'from'")]
    [InlineData("other x;", "insert ';'")]
    [InlineData("retrun (x) y;", "insert ';'")]
    public void A_keyword_that_is_spelt_nearly_so_wins_a_tie(string input, string repair)
    {
        Load.Parse(Statements, input, ParsingMethod.Lalr1).Split("; ")[1].ShouldBe(repair);
        Load.Parse(Statements, input, ParsingMethod.Ll1).Split("; ")[1].ShouldBe(repair);
    }

    [Fact]
    public void A_keyword_is_no_misspelling_of_another() =>
        Load.Parse(Words + "%soft Name 'set'\nS -> ('let' | 'set')? Name '=' Name ;", "let = b")
            .ShouldBe("(1,5): expected Name, found '='; insert Name");

    [Fact]
    public void A_misspelt_keyword_need_not_be_a_token() =>
        new JsonParser()
            .Parse("[ture, flase, nul]")
            .Errors.Select(error => error.Message.Split("; ")[1])
            .ShouldBe(["replace 'ture' with 'true'", "replace 'flase' with 'false'", "replace 'nul' with 'null'"]);

    [Fact]
    public void A_missing_terminator_is_shown_where_it_belongs()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("g.pg", Statements);

        sandbox
            .Run("parse", "g.pg", "--text", "return a # why\n\n\n\n\n\n\n\n# more\n  return b;")
            .Error.ShouldBe(
                """
                text(10,3): error PG3001: expected ';', found 'return'; insert ';' after 'a' on line 1
                  10 |   return b;
                     |   ^^^^^^
                   1 | return a # why
                     |         ^ insert ';' here

                """
            );
    }

    [Fact]
    public void A_generated_parser_shows_it_too_and_keeps_the_place_of_the_error()
    {
        SyntaxError error = new JsonParser().Parse("[1\n\n 2]").Errors.ShouldHaveSingleItem();

        (error.Line, error.Column, error.Span).ShouldBe((3, 2, new TextSpan(5, 1)));
        error
            .ToDisplayString()
            .Split('\n')[1..]
            .ShouldBe(["  3 |  2]", "    |  ^", "  1 | [1", "    |   ^ insert ',' here"]);
    }

    [Theory]
    [InlineData("return a\n\n# end\n", "insert ';' after 'a' on line 1")]
    [InlineData("a;\n\n(b);", "insert Name")]
    [InlineData("a;\n\n b as c;", "insert 'use' before 'b' at column 2")]
    public void Only_what_ends_something_goes_on_the_line_before(string input, string repair) =>
        Load.Parse(Statements, input).Split("; ")[1].ShouldBe(repair);

    [Theory]
    [InlineData(ParsingMethod.Lalr1)]
    [InlineData(ParsingMethod.Ll1)]
    public void Between_two_lines_a_terminator_is_likelier_than_an_operator(ParsingMethod method)
    {
        const string Grammar = Words + "File -> ((Name ++ '.') ('=' (Name ++ '+'))? ';')* ;";

        Load.Parse(Grammar, "a = b\n\n# why\nc;", method).ShouldEndWith("; insert ';' after 'b' on line 1");
        Load.Parse(Grammar, "a = b c;", method).ShouldEndWith("; insert '+'");
    }

    [Fact]
    public void A_token_that_looks_like_the_expected_one_is_told_apart() =>
        Load.Parse(Words + "S -> 'if' Name | '!' 'if'i ;", "! if")
            .ShouldBe("(1,3): 'if' is read as another token, and not as the 'if' that is expected here");

    [Fact]
    public void A_token_with_no_text_is_not_called_the_end_of_the_input() =>
        new OutlineParser().Parse("a\n  *\nb").Errors[0].Message.ShouldContain("found Dedent");

    [Fact]
    public void A_message_is_short_whatever_the_input()
    {
        string[] pieces =
        [
            .. "if then end ( ) { } , = function local [ ' ? .. retrun".Split(' '),
            "\n",
            new string('x', 500),
            $"\"{new string('\u0001', 500)}\"",
            string.Concat(Enumerable.Repeat("\U000E0001", 100)),
        ];
        Gen.OneOf(pieces)
            .Array[1, 30]
            .Holds(15, words =>
                new LuaParser().Parse(string.Join(' ', words)).Errors.ShouldAllBe(error => error.Message.Length < 300)
            );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue - 1000)]
    public void An_excerpt_stays_inside_its_line_at_any_offset(int offset)
    {
        var line = new TextSpan(offset, 1000);

        SourceExcerpt.Window(line, offset + 5).ShouldBe(new TextSpan(offset, 105));
        SourceExcerpt.Window(line, offset + 500).ShouldBe(new TextSpan(offset + 400, 200));
        SourceExcerpt.Window(line, offset + 995).ShouldBe(new TextSpan(offset + 895, 105));
    }
}

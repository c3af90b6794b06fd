using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Generators.CSharp;
using Parsergen.Runtime;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Tests.Runtime;

public class ModeRepairTests
{
    /// <summary>Strings of one line with holes, in which braces nest.</summary>
    private const string Script = """
        %skip  Space   /\s+/
        %token Name    /[a-z]+/
        %token Quote   '"' %push Text
        %token Unquote '"' %in Text %pop
        %token Chars   /[^"\\{\r\n]+/ %in Text
        %token Escape  /\\[n"]/ %in Text
        %token Open    '{' %in Default Text %push Default
        %token Close   '}' %pop
        %soft Name 'as'
        File      -> Statement* ;
        Statement -> 'let' Name ('as' Name)? '=' Value ';' | '{' Statement* '}' ;
        Value     -> Name ('(' (Value ** ',') ')')? | Quote (Chars | Escape | '{' Value '}')* Unquote ;
        """;

    /// <summary>Modes that the parser does not see.</summary>
    private const string Parts = """
        %skip  Space   /\s+/
        %token Name    /[a-z]+/
        %more  Opening '"' %push Text
        %more  Body    /[^"\\\n]+/ %in Text
        %token String  '"' %as 'a string' %in Text %pop
        %skip  Remark  '(*' %in Default Comment %push Comment
        %skip  Inside  /./ %in Comment
        %skip  End     '*)' %in Comment %pop
        %token Long    '[[' %until ']]'
        %token Raw     ':=' %push Line
        %token Rest    /[^\n]+/ %in Line %pop
        %token Tick    '`' %push Code
        %token Quoted  /[^`\n]*`/ %in Code %pop
        File -> ('let' Name ('=' (Name | String | Long | Tick Quoted) ';' | Raw Rest))* ;
        """;

    /// <summary>A token opens the string, and its escapes are parts of the next token.</summary>
    private const string Escapes = """
        %token Quote   '"' %push Text
        %token Chars   /[^"\\\n]+/ %in Text
        %more  Escape  /\\[n"]/ %in Text
        %more  Hex     '\\x' %in Text %push Digits
        %more  Byte    /[0-9]{2}/ %in Digits %pop
        %token Unquote '"' %in Text %pop
        String -> Quote Chars* Unquote ;
        """;

    /// <summary>With a token that has no pattern, tokens come through the hook.</summary>
    private const string Hooked = Script + "\n%token Extra\n%start File Other\nOther -> Extra ;";

    private const string LaterMistake = "\nlet b = \"c\";\nlet = d;\nlet e = f;\n";
    private const string LaterError = "(3,5): expected Name, found '='; insert Name";

    private static readonly Gen<string> Noise = Gen.OneOf(
            "let a = |let|as|b|=|;|;\n|\n|\r\n|\"|\"|{|}|(|)|,|\\|\\n| |é|(*|*)|[[|]]|:=|`|?".Split('|')
        )
        .Array[0, 25]
        .Select(string.Concat);

    [Theory]
    [InlineData("let a = \"x y;", "(1,9): '\"' is never closed on its line")]
    [InlineData("let a = \"x y;\r", "(1,9): '\"' is never closed on its line")]
    [InlineData("let a = \"", "(1,9): '\"' is never closed on its line")]
    [InlineData("let a = \"x\\", "(1,9): '\"' is never closed on its line")]
    [InlineData("let a = \"x {y} z;", "(1,9): '\"' is never closed on its line")]
    [InlineData("let a = f(g(h(i(\"x, y))));", "(1,17): '\"' is never closed on its line")]
    [InlineData("let a = \"x {f(\"y", "(1,15): '\"' is never closed on its line")]
    [InlineData("let a = \"x {y\";", "(1,14): expected '}' or '(', found '\"'; insert '}'")]
    [InlineData("let a = \"x {y;", "(1,14): expected '}' or '(', found ';'; insert '}' '\"'")]
    [InlineData("let a = x y\";", "(1,11): expected ';' or '(', found 'y'; insert '\"' before 'x' at column 9")]
    [InlineData("let a = \"x\\qy\";", "(1,11): unfinished Escape: found 'q' after '\\\\'")]
    public void A_mistake_in_a_string_gives_one_error_and_hides_no_other(string line, string error)
    {
        Load.Parse(Script, line + LaterMistake, ParsingMethod.Lalr1).ShouldBe($"{error}\n{LaterError}");
        Load.Parse(Script, line + LaterMistake, ParsingMethod.Ll1).ShouldBe($"{error}\n{LaterError}");
    }

    [Theory]
    [InlineData("let a = \"x y;", "(1,9): '\"' is never closed on its line")]
    [InlineData("let a = \"x\\y\";", "(1,11): unexpected '\\\\' after '\"x'")]
    [InlineData("let a = b; (* x (* y", "(1,17): '(*' is never closed on its line")]
    [InlineData("let a = `x;", "(1,10): unfinished Quoted: found '\\n' after 'x;'")]
    [InlineData("let a :=", "(1,9): expected Rest, found '\\n' in lexer mode Line; insert Rest")]
    public void Any_mode_that_cannot_pass_a_line_end_is_left_there(string line, string error) =>
        Load.Parse(Parts, line + LaterMistake).ShouldBe($"{error}\n{LaterError}");

    [Theory]
    [InlineData(Script, "let a = \"x y", "(1,9): '\"' is never closed: the input ends before '\"'")]
    [InlineData(Script, "let a = \"x {y", "(1,12): '{' is never closed: the input ends before '}'")]
    [InlineData(Script, "{ let a = b;", "(1,13): expected '{', '}' or 'let', found end of input; insert '}'")]
    [InlineData(Parts, "let a = \"x y", "(1,9): '\"' is never closed")]
    [InlineData(Parts, "let a = [[ x\n y", "(1,9): '[[' is never closed")]
    [InlineData(Parts, "let a :=", "(1,9): expected Rest, found end of input; insert Rest")]
    public void An_input_may_end_in_a_mode(string grammar, string input, string error) =>
        Load.Parse(grammar, input).ShouldBe(error);

    [Theory]
    [InlineData(@"""a\n")]
    [InlineData(@"""a\n\n")]
    [InlineData(@"""a\")]
    [InlineData(@"""a\x")]
    [InlineData(@"""a\x1")]
    public void A_string_that_ends_with_the_input_after_an_escape_is_reported_at_its_quote(string input) =>
        Load.Parse(Escapes, input).ShouldBe("(1,1): '\"' is never closed");

    [Fact]
    public void A_bad_escape_is_reported_where_it_is_and_not_where_its_token_starts() =>
        Load.Parse(Escapes, @"""a\n\qb""").ShouldBe(@"(1,6): unexpected 'q' after '\\n\\'");

    [Fact]
    public void A_mistake_at_the_start_of_the_next_line_is_found() =>
        Load.Parse(Script, "let a = f(\"x);\nlet = b;")
            .ShouldBe("(1,11): '\"' is never closed on its line\n(2,5): expected Name, found '='; insert Name");

    [Fact]
    public void A_grammar_with_a_hook_leaves_the_mode_too() =>
        Load.Parse(Hooked, "let a = \"x y;" + LaterMistake)
            .ShouldBe($"(1,9): '\"' is never closed on its line\n{LaterError}");

    [Fact]
    public void The_closing_that_is_made_up_is_missing_in_the_tree()
    {
        ParseTree tree = new TableParser(Load.Model(Script)).Run("let a = \"x y;\nlet b = c;").Tree;

        tree.Nodes.Where(node => node.Text is not null)
            .Select(token => token.IsMissing ? "missing" : token.Text)
            .ShouldBe(["let", "a", "=", "\"", "x y;", "missing", "missing", "let", "b", "=", "c", ";"]);
        tree.Skipped.ShouldBeEmpty();
    }

    [Fact]
    public void Errors_stay_in_input_order() =>
        new TableParser(Load.Model(Script))
            .Run("let a = \"x\\q y;\nlet b = c;")
            .Errors.Select(error => error.Location.Position.Column)
            .ShouldBe([9, 11]);

    [Fact]
    public void A_token_of_another_mode_is_named_with_both_modes() =>
        Load.Parse("%token Eq '=' %push V\n%token Open '[[' %in V %pop\nS -> '[[' | Eq Open ;", "[[")
            .ShouldBe("(1,1): '[[' is read in lexer mode Default, but the expected '[[' is a token of mode V");

    [Fact]
    public void Tables_that_have_no_names_for_their_modes_give_numbers()
    {
        ParserModel model = Load.Model("%token Eq '=' %push V\n%token Open '[' %in V %pop\nS -> '[' | Eq Open ;");
        LexerTable named = RuntimeTables.PackLexer(model.Definition, model.Lexer);
        var bare = new LexerTable(
            named.Dfa.RangeStarts,
            named.Dfa.RangeClasses,
            named.Dfa.Moves,
            named.Dfa.ModeStarts,
            named.Dfa.Accepts,
            named.Dfa.Outputs,
            named.Dfa.ModeChanges,
            named.Dfa.Names
        );

        model
            .Pack()
            .Trace(bare, new SourceText("[".AsMemory()), entry: 0, new ParserWorkspace())
            .Error!.Message.ShouldBe("'[' is read in lexer mode Default, but the expected '[' is a token of mode #1");
    }

    [Theory]
    [InlineData(Script)]
    [InlineData(Parts)]
    public void The_lexer_that_recovers_reads_what_the_fast_one_does(string grammar)
    {
        ParserModel model = Load.Model(grammar);
        LexerTable table = RuntimeTables.PackLexer(model.Definition, model.Lexer);
        Noise.Holds(500, text =>
        {
            var fast = new TableLexer<char>(table, text, new ParserWorkspace());
            var tokens = new LexerTokenSource(new TokenBuffer(table.Dfa), new SourceText(text.AsMemory()));
            int count = 0;
            int terminal = fast.Read();
            while (terminal > 0)
            {
                Lexeme token = tokens.TokenAt(count, ParserContext.None);
                count++;
                (token.IsValid, token.Terminal, token.Span.Start, token.Span.End).ShouldBe(
                    (true, terminal, fast.Start, fast.Finish)
                );
                terminal = fast.Read();
            }

            tokens.TokenAt(count, ParserContext.None).IsValid.ShouldBe(terminal == 0);
        });
    }

    [Fact]
    public void Generated_parsers_give_the_same_errors_and_lose_no_text()
    {
        ParserModel[] models =
        [
            Load.Model(Script),
            Load.Model(Script, ParsingMethod.Ll1),
            Load.Model(Parts),
            Load.Model(Hooked),
        ];
        Func<string, string>[] generated = CSharpCompiler.Probes([.. models.Select(model => (model, default(Layout)))]);
        foreach ((ParserModel model, Func<string, string> probe) in models.Zip(generated))
        {
            var parser = new TableParser(model);
            Noise.Holds(15, text => probe(text).ShouldBe(parser.Run(text).Describe(model.Definition)));
        }
    }

    [Fact]
    public void Repair_gets_past_a_closing_that_nothing_leads_up_to() =>
        new TableParser(Load.Model(Hooked))
            .Run("\"\\\né;\n{:=\\n[[;\n*)]]\\\\let a = let,é);:=")
            .IsRepaired.ShouldBeTrue();

    [Fact]
    public void An_opening_that_repair_makes_up_is_not_reported() =>
        Load.Parse(Script, "\nlet\\\n;?\\?").ShouldNotContain("never closed");

    [Fact]
    public void Modes_that_nest_deeply_are_one_mistake() =>
        Load.Parse(Script, $"let a = {string.Concat(Enumerable.Repeat("\"{", 5000))}\"\n")
            .ShouldBe("(1,10009): '\"' is never closed on its line");
}

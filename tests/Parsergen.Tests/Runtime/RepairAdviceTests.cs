using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Tests.Runtime;

/// <summary>Advice that is followed gives valid text, and keeps what the author meant.</summary>
public class RepairAdviceTests
{
    private const string Statements = """
        %skip  Space   /\s+/
        %token Name    /[a-z]+/
        %token Quote   '"' %push Text
        %token Unquote '"' %in Text %pop
        %token Chars   /[^"\\\r\n]+/ %in Text
        %token Escape  /\\[n"]/ %in Text
        File  -> (('let' Name '=' | 'print') (Value ++ '/') ';')* ;
        Value -> Name | Quote (Chars | Escape)* Unquote ;
        """;

    private const string Template = """
        %token Text  /[^{]+|\{/
        %token Open  '{{' %push Code
        %token Close '}}' %in Code %pop
        %skip  Space /\s+/ %in Code
        %token Name  /[a-z]+/ %in Code
        Template -> (Text | Open Name Close)* ;
        """;

    private const string Query = """
        %skip  Space  /\s+/
        %token Name   /[a-z]+/
        %token Number /[0-9]+/
        %token String /"([^"\\\n]|\\["n]|\\u[0-9]{4})*"/
        Query   -> 'from' Name ('|' Stage)* ;
        Stage   -> 'where' (Compare ++ ('or' | 'and')) | 'take' Number | Name ;
        Compare -> Value (('<' | '<=' | '>=' | '==') Value)? ;
        Value   -> Name | Number | String ;
        """;

    /// <summary>Here a part of <c>!=</c> is a token.</summary>
    private const string Assigning = Query + "\n%start Query Set\nSet -> Name '=' Value ;";

    [Theory]
    [InlineData(ParsingMethod.Ll1, "(Item ';')*", "print a", "';'")]
    [InlineData(ParsingMethod.Lalr1, "(Item ';')*", "print a", "';'")]
    [InlineData(ParsingMethod.Lalr1, "(Item '.')*", "print a", "'.'")]
    [InlineData(ParsingMethod.Lalr1, "(Item ',')*", "print\na", "','")]
    public void Each_of_many_short_lines_gets_the_terminator_that_it_lacks(
        ParsingMethod method,
        string list,
        string item,
        string terminator
    )
    {
        string grammar = $"%skip Space /\\s+/\n%token Name /[a-z]+/\nFile -> {list} ;\nItem -> 'print' Name ;";

        string[] errors = Load.Parse(grammar, string.Join('\n', Enumerable.Repeat(item, 30)), method).Split('\n');

        errors.Length.ShouldBe(30);
        errors.ShouldAllBe(error => error.Contains($"; insert {terminator}"));
    }

    [Theory]
    [InlineData("let a = b; // some note here", "delete '// some note here'")]
    [InlineData("let a = b; // some note here\n", "delete '// some note here'")]
    [InlineData("let a = b; // some note here\nprint \"x\";\n", "delete '// some note here'")]
    [InlineData("let a = b; // a b c d e f g h i\nlet c = d;", "delete '// a b c d e f g h i'")]
    [InlineData("print a b\";", "insert '\"' before 'a' at column 7")]
    public void A_repair_opens_a_mode_only_if_the_text_closes_it(string input, string repair)
    {
        ShouldAdvise(Statements, input, repair);
        ShouldAdvise(Statements.Replace(@"\r\n", ""), input, repair);
    }

    [Theory]
    [InlineData("Hi {{ a! }} x", "delete '!'")]
    [InlineData("Hi {{ a b }} x", "delete 'b'")]
    [InlineData("Hi {{ a b c d }} x {{ e }}", "delete 'b c d'")]
    [InlineData("Hi {{ a b\n}} x", "delete 'b'")]
    [InlineData("Hi {{ a } x", "replace '}' with '}}'")]
    [InlineData("Hi {{ a, and so on", "insert '}}'")]
    [InlineData("Hi {{ a, and {{ b }} x", "insert '}}'")]
    public void A_repair_keeps_the_closing_that_the_author_wrote(string input, string repair) =>
        ShouldAdvise(Template, input, repair);

    [Fact]
    public void A_mode_that_explains_nothing_is_not_named() =>
        Load.Parse(Template, "Hi {{ a! }} x").ShouldBe("(1,8): expected '}}', found '!'; delete '!'");

    [Fact]
    public void A_wrong_value_is_replaced_before_what_led_up_to_it_is_changed() =>
        ShouldAdvise(Query, "from t | take x", "replace 'x' with Number");

    [Theory]
    [InlineData(Query, "a = 1", "replace '=' with '=='")]
    [InlineData(Query, "a != 1", "replace '!=' with '=='")]
    [InlineData(Query, "a => 1", "replace '=>' with '>='")]
    [InlineData(Query, "a =< 1", "replace '=<' with '<='")]
    [InlineData(Query, "a && b", "replace '&&' with 'and'")]
    [InlineData(Query, "a || b", "replace '||' at column 18 with 'or'")]
    [InlineData(Query, "a ~ 1", "replace '~' with '<'")]
    [InlineData(Query, "a === 1", "delete '='")]
    [InlineData(Query, "a ?< 1", "delete '?'")]
    [InlineData(Assigning, "a = 1", "replace '=' with '=='")]
    [InlineData(Assigning, "a != 1", "replace '!=' with '=='")]
    public void A_wrong_operator_is_replaced_and_its_operands_stay(string grammar, string test, string repair)
    {
        ShouldAdvise(grammar, $"from t | where {test}", repair);
        ShouldAdvise(grammar, $"from t | where {test} | take 3", repair);
    }

    [Theory]
    [InlineData("[a, b,]", "delete ',' at column 6")]
    [InlineData("[a,, b]", "delete ',' at column 3")]
    [InlineData("a, [b],", "delete ',' at column 7")]
    public void A_comma_that_is_left_over_is_deleted(string input, string repair) =>
        ShouldAdvise("%skip Space / /\n%token Name /[a-z]/\nList -> (Name | '[' List ']') ++ ',' ;", input, repair);

    [Fact]
    public void An_operator_of_another_language_gives_way_to_its_synonym() =>
        ShouldAdvise(Query.Replace("'=='", "'==' | '<>'"), "from t | where a != 1", "replace '!=' with '<>'");

    [Theory]
    [InlineData(@"""a\qb""", @"(1,18): '\\q' is not allowed in String")]
    [InlineData(@"""a\qb\z""", @"(1,18): '\\q' is not allowed in String")]
    [InlineData(@"""\n\u12x4""", @"(1,19): '\\u12x' is not allowed in String")]
    [InlineData(@"""\u12"" or ""b""", @"(1,17): '\\u12' is not allowed in String")]
    [InlineData(@"""a\qb", @"(1,16): unfinished String: found 'q' after '""a\\'")]
    public void A_string_that_is_closed_is_not_called_unfinished(string value, string error) =>
        Load.Parse(Query, $"from t | where {value}").Split('\n')[0].ShouldBe(error);

    [Theory]
    [InlineData(Statements, "let a = b / \"c d\" ; print \"e\" / f ;", "/ // \" ; = x ? print")]
    [InlineData(Template, "Hi {{ a }} and {{ b }} x", "{{ }} } x ! !?")]
    [InlineData(Query, "from t | where a == 1 or b | take 3", "= != | x 1 take && ?")]
    public void Any_advice_for_one_wrong_word_gives_valid_text(string grammar, string text, string noise)
    {
        ParserModel model = Load.Model(grammar);
        var parser = new TableParser(model);
        int followed = 0;
        foreach (string input in Mistakes(text.Split(' '), noise.Split(' ')))
        {
            string errors = parser.Run(input).Describe(model.Definition);
            if (Advice.Follow(input, errors) is { } mended)
            {
                parser.Run(mended).Errors.ShouldBeEmpty($"{input}\n{errors}\n{mended}");
                followed++;
            }
        }

        followed.ShouldBeGreaterThan(50);
    }

    /// <summary>Each text that has one word dropped, added or replaced, with and without a line end.</summary>
    private static IEnumerable<string> Mistakes(string[] words, string[] noise) =>
        from at in Enumerable.Range(0, words.Length)
        from added in noise.Append("")
        from dropped in (int[])[0, 1]
        from end in (string[])["", "\n"]
        select string.Join(' ', [.. words[..at], added, .. words[(at + dropped)..]]) + end;

    private static void ShouldAdvise(string grammar, string input, string repair)
    {
        foreach (ParsingMethod method in (ParsingMethod[])[ParsingMethod.Lalr1, ParsingMethod.Ll1])
        {
            string error = Load.Parse(grammar, input, method);
            error.ShouldEndWith($"; {repair}");

            string mended = Advice.Follow(input, error).ShouldNotBeNull(error);
            new TableParser(Load.Model(grammar, method)).Run(mended).Errors.ShouldBeEmpty(mended);
        }
    }
}

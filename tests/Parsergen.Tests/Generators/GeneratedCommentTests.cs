using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Generators;

/// <summary>The comments that explain generated code.</summary>
public class GeneratedCommentTests
{
    [Theory]
    [InlineData("// Has read 'i'. Accepts Name. May become 'if' or 'in'.")]
    [InlineData("// Has read 'if'. Accepts 'if'. May become Name.")]
    [InlineData("// Has read '0.'. May become Number.")]
    [InlineData("// Has read nothing. May become 'if', 'in', 'do' or others.")]
    public void A_lexer_state_says_what_it_has_read_and_what_it_can_match(string comment)
    {
        const string Grammar = """
            %token Name /[a-z]+/
            %token Number /[0-9]+(\.[0-9]+)?/
            S -> 'if' | 'in' | 'do' | Name | Number ;
            """;

        LinesOf(Grammar).ShouldContain(comment);
    }

    [Fact]
    public void A_lexer_state_names_its_mode() =>
        LinesOf("%token Open '<' %push Tag\n%token Close '>' %in Tag %pop\nS -> Open Close ;")
            .ShouldContain("// Has read '>' in mode Tag. Accepts Close.");

    [Fact]
    public void Only_the_end_of_a_long_text_is_shown() =>
        LinesOf("%token Long /a{100}b/\nS -> Long ;")
            .ShouldContain($"// Has read text that ends in '{new string('a', 31)}b'. Accepts Long.");

    [Fact]
    public void An_LR_state_lists_its_kernel_items() =>
        string.Join('\n', LinesOf("S -> 'a' 'b' | 'a' 'c' | 'a' 'd' | 'a' ;"))
            .ShouldContain("// S -> 'a' • 'b'\n// S -> 'a' • 'c'\n// S -> 'a' • 'd'\n// S -> 'a' •\n");

    [Theory]
    [InlineData("S -> '[' xs:'x'* ('y' y:'x')? ']' ;")]
    [InlineData("S<int> -> '[' xs:'x'* ('y' y:'x')? ']' { xs.Count } ;")]
    public void A_pattern_names_its_symbols_and_its_labels(string grammar) =>
        string.Join('\n', LinesOf(grammar))
            .ShouldContain(
                "// States: 1 reads RightBracket, 2 reads X, 3 reads Y, 6 reads X, 8 reads LeftBracket, "
                    + "the others are forks,\n// -1 is the end\n// Labels: 0 is xs, 1 is y\n"
            );

    [Fact]
    public void A_large_kernel_says_how_many_items_are_left_out()
    {
        IEnumerable<string> alternatives = Enumerable.Range(0, 20).Select(number => $"'a' 'k{number}'");

        LinesOf($"S -> {string.Join(" | ", alternatives)} ;").ShouldContain("// … and 8 more");
    }

    [Fact]
    public void The_dot_of_a_long_item_stays_in_view() =>
        LinesOf($"S -> {string.Concat(Enumerable.Repeat("'a' ", 60))} 'b' 'c' ;")
            .ShouldContain(line => line.EndsWith("'b' • 'c'", StringComparison.Ordinal));

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Each_array_says_what_it_holds(ParsingMethod method)
    {
        string[] lines = LinesOf("%token Name /[a-z]+/\nS -> Name* ;", method);

        int[] arrays = [.. Enumerable.Range(0, lines.Length).Where(index => DeclaresArray(lines[index]))];

        arrays.Length.ShouldBeGreaterThan(20);
        arrays.ShouldAllBe(index => lines[index - 1].StartsWith("// ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Text_from_the_grammar_cannot_end_a_comment_or_reorder_it(ParsingMethod method)
    {
        const string Grammar = """
            %token Lines /#[\n\r\u0085\u2028\u2029]+\u202E[\u2066-\u2069]/
            S -> '\n!' | '\r!' | '\u0085!' | '\u2028!' | '\u2029!' | '\u202E!' | '*/' | '</c>&' | '\\' | Lines | V ;
            V<int> -> '\u2067!' '\u2028!' { 1 } ;
            """;

        string code = CSharpGenerator.Generate(Load.Model(Grammar, method), new GeneratorOptions());

        code.Intersect("\r\u0085\u2028\u2029\u202E\u2066\u2067").ShouldBeEmpty();
        code.ShouldContain(@"// Has read '\u2028'.");
        CSharpCompiler.Problems(code).ShouldBeEmpty();
    }

    private static bool DeclaresArray(string line) =>
        line.StartsWith("private static global::System.ReadOnlySpan<", StringComparison.Ordinal)
        || line.StartsWith("private static string", StringComparison.Ordinal);

    private static string[] LinesOf(string grammar, ParsingMethod? method = null) =>
        CSharpGenerator
            .Generate(Load.Model(grammar, method), new GeneratorOptions())
            .Split('\n', StringSplitOptions.TrimEntries);
}

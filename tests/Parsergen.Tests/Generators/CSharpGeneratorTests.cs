using Microsoft.CodeAnalysis;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Generators;

public class CSharpGeneratorTests
{
    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Any_names_and_literals_compile_without_a_warning(ParsingMethod method)
    {
        const string Grammar = """
            %start class Class _
            %token EndOfInput /e/
            %token 𝐀 /f/
            class -> class:Class text:Equals pgChildren:PgNode toString:TestSyntax finalize:Finalize? getType:global _:_ ;
            Class -> '*/' '</c>' '\u2028' #Class | '"' '\\' '{{' #class | '&' 'End of input' ;
            Equals -> equals:EndOfInput Equals:𝐀 #ToString | 'a' 'A' 'a_' '0' '語' '🚀' #GetHashCode ;
            PgNode -> parent:'p' children:'c'+ span:System ;
            TestSyntax -> 'ts' #Visit | 'tt' #DefaultVisit ;
            Finalize -> 'z' ;
            global -> 'g' value:var ;
            System -> 's' ;
            _ -> '_' ;
            var<int> -> int:'i' values:'v' mark:'m' 𝐀:'x' 𝐁:'y' { @int.Span.Length + values.Line + mark.Line } ;
            """;

        CSharpCompiler
            .Evaluate(Grammar, """new TestParser().Parse("*/</c>\u2028efpcstsgivmxy_").Value.GetType.Value""", method)
            .ShouldBe(3);
    }

    [Theory]
    [InlineData("S -> ;")]
    [InlineData("%skip Any /./s\nS -> ;")]
    [InlineData("%token All /.+/s\nS -> All | Never ;\nNever -> Never 'x' ;\nUnused -> 'u' ;")]
    public void Degenerate_grammars_compile_without_a_warning(string grammar)
    {
        foreach (ParsingMethod method in ParsingMethods.Generated)
        {
            CSharpCompiler
                .Problems(CSharpGenerator.Generate(Load.Model(grammar, method), new GeneratorOptions()))
                .ShouldBeEmpty();
        }
    }

    [Fact]
    public void A_mistake_in_an_action_is_reported_at_its_position_in_the_grammar()
    {
        ParserModel model = Load.Model("S<int>\n  -> 'a' { 1 }\n   | 'b' { 1 + nothing } ;");

        Diagnostic problem = CSharpCompiler
            .Problems(CSharpGenerator.Generate(model, new GeneratorOptions { GrammarPath = "../s.pg" }))
            .Single();

        FileLinePositionSpan span = problem.Location.GetMappedLineSpan();
        (span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1).ShouldBe(("../s.pg", 3, 16));
    }

    [Fact]
    public void A_string_over_several_lines_in_an_action_stays_as_written() =>
        CSharpCompiler
            .Evaluate("S<string> -> { @\"{{ a\n  b }}\" } ;", "new TestParser().Parse(\"\").Value")
            .ShouldBe("{{ a\n  b }}");

    [Fact]
    public void A_grammar_of_thousands_of_states_is_written_whole_as_tables_and_runs()
    {
        IEnumerable<int> kinds = Enumerable.Range(0, 1100);
        string grammar =
            $"%skip Space / /\nS -> ({string.Join(" | ", kinds.Select(n => $"R{n}"))})* ;\n"
            + string.Concat(kinds.Select(n => $"R{n} -> 'k{n % 40}' 'k{n / 40}' '(' inner:S ')' 'k{n % 7}' ;\n"));
        ParserModel model = Load.Model(grammar);

        string code = CSharpGenerator.Generate(model, new GeneratorOptions());

        ((LrModel)model).Table.Reachable.Count.ShouldBeGreaterThan(6450);
        code.Length.ShouldBeGreaterThan(1 << 20);
        code.ShouldContain("PgParsing.Table.Run");
        CSharpCompiler
            .Probes([(model, Layout.Auto)])[0]("k19 k27 ( ) k0")
            .ShouldBe("(S (R1099 'k19' 'k27' '(' (S) ')' 'k0'))");
    }

    [Fact]
    public void The_output_is_the_same_every_time()
    {
        string Generate() =>
            CSharpGenerator.Generate(Load.Model(Repository.Read("grammars/parsergen.pg")), new GeneratorOptions());

        Generate().ShouldBe(Generate());
    }

    // Going back over either input at each token would take hours.
    [Theory]
    [InlineData("%token A /a/\n%token B /(aa?)*b/\nS -> (A | B)* ;", "a")]
    [InlineData("%skip Comment /\\/\\*.*?\\*\\//s\nS -> ('/' | '*' | 'x')* ;", "/*x")]
    public void A_lexer_that_keeps_reading_ahead_in_vain_stays_linear(string grammar, string unit) =>
        CSharpCompiler
            .Evaluate(
                grammar,
                $"new TestParser().Parse(string.Concat(System.Linq.Enumerable.Repeat(\"{unit}\", 2_000_000))).Value.Children.Count"
            )
            .ShouldBe(2_000_000 * unit.Length);

    [Theory]
    [InlineData(@"/ +/", "  a  a ", true)]
    [InlineData(@"/ \t*/", "a \ta", true)]
    [InlineData(@"/  /", "a a", false)]
    public void A_space_is_skipped_only_as_the_grammar_says(string skipped, string input, bool valid) =>
        CSharpCompiler
            .Evaluate($"%skip Space {skipped}\nS -> 'a'* ;", $"new TestParser().Validate(\"{input}\")")
            .ShouldBe(valid);
}

using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Generators;

/// <summary>The names that generated code uses in place of numbers.</summary>
public class GeneratedNameTests
{
    private const string Sums = """
        %skip Space / +/
        %token Number /[0-9]+/
        Sum<double> -> a:Sum '+' b:Term { a + b } | Term ;
        Term<double> -> '-' a:Term { -a } | '-' '-' '!' { 0 } | '(' items:(Sum ++ ',') ')' { items[0] } | Number { 1 } ;
        """;

    private const string Strings = """
        %start Text Size
        %token Open '"' %push Quoted
        %token Chars /[a-z]+(-[a-z]+)*/ %in Quoted
        %token Close '"' %in Quoted %pop
        Text -> Open Chars? Close #Literal | '#' size:Size ;
        Size<int> -> xs:'x'+ { xs.Count } ;
        """;

    [Theory]
    [InlineData("goto Reduce_Sum_Plus;")]
    [InlineData("goto Reduce_Term_Minus_2;")]
    [InlineData("Reduce_SumList_Form2:")]
    [InlineData("After_Term:")]
    [InlineData("sink.Reduce(PgSymbols.AlternativeId.Sum_Term, stack.Mark);")]
    [InlineData("double label_a = values.Store_Double[mark + 0];")]
    [InlineData("/* Sum */], skip: 0, values,")]
    [InlineData("values.Children.Reduce(mark, PgSymbols.RuleId.Term);")]
    [InlineData("PgValidate(text, PgSymbols.EntryId.Sum)")]
    [InlineData("goto Accept_Number;")]
    [InlineData("return NoToken;")]
    public void An_LR_parser_uses_the_names_of_the_grammar(string code) =>
        Generate(Sums, ParsingMethod.Lalr1).ShouldContain(code, Case.Sensitive);

    [Theory]
    [InlineData("_sink.Reduce(PgSymbols.AlternativeId.Text_Literal, mark);")]
    [InlineData("entry == PgSymbols.EntryId.Text ? ParseText(depth: 0)")]
    [InlineData("_modes.Push(ModeId.Quoted, NotSkipped, at);")]
    [InlineData("(rule, finish) = (RuleId.Chars, at);")]
    [InlineData("values.Store_Int.MoveToTree(mark, values.Children, PgSymbols.StoreId.Int);")]
    [InlineData("PgSymbols.RuleId.Text, PgSymbols.StoreId.None);")]
    [InlineData("case Text_Literal: return new global::TestSyntax.Literal(handle);")]
    public void An_LL_parser_with_modes_and_a_tree_uses_the_names_of_the_grammar(string code) =>
        Generate(Strings, ParsingMethod.Ll1).ShouldContain(code, Case.Sensitive);

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Names_from_the_grammar_collide_neither_with_each_other_nor_with_fixed_names(ParsingMethod method)
    {
        const string Grammar = """
            %start S EntryId ToString
            %token None /n(on)*/ %push ModeId
            %token RuleId /r/ %in ModeId %push modeId
            %token Equals /e/ %in modeId %push GetType
            %skip ruleId /_/ %in GetType %pop
            %skip 語 / /
            S -> '1' EntryId | '2' ToString | '3' a_b | '4' aB | '5' AB | '6' A_B | '7' A | '8' class | '9' 𝐀 𝐁 ;
            EntryId -> None RuleId Equals ;
            ToString<None> -> 'i' values:'v' Values:'V' mark:'m'? 𝐀:'x' 𝐁:'y' at:'t'* { default(None) } ;
            a_b<StoreId> -> '+' { default(StoreId) } | 'Plus' { default(StoreId) } | 'plus' { default(StoreId) } ;
            aB<int> -> 'b' { 1 } ;
            AB<Int> -> 'b' { default(Int) } ;
            A_B -> 'C' | 'Form1' ;
            A -> 'x' 'y'? #B | 'y' #B_C | 'z' #B_Form1 ;
            class<(int, int[]?)> -> '🚀' { (1, null) } ;
            𝐀 -> '<'* '!' ;
            𝐁 -> '>'* '!' ;
            """;
        const string Types = "internal struct None { } internal struct StoreId { } internal struct Int { }";

        CSharpCompiler.Build([Generate(Grammar, method), Types]);
    }

    [Fact]
    public void Names_that_are_too_long_for_a_member_are_cut()
    {
        string name = new('語', 400);
        string grammar = $$"""
            %skip {{name}}1 /a(ba)*/
            %skip {{name}}2 /c(dc)*/
            S<int> -> 'x' {{name}}3 { 1 } | 'y' {{name}}4 { 2 } ;
            {{name}}3<int> -> zs:'z'* { 3 } ;
            {{name}}4<int> -> zs:'z'* { 4 } ;
            """;

        CSharpCompiler.Evaluate(grammar, """new TestParser().Parse("abayz").Value""").ShouldBe(2);
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void The_user_may_have_members_and_types_with_the_names_that_generated_code_uses(ParsingMethod method)
    {
        const string Names = """
            EntryId AlternativeId RuleId StoreId ModeId NoToken NoRepair NoClass NotSkipped None Text_Literal
            Store_Int Pattern_Size_X label_xs Accept_Chars Reduce_Text_Literal
            """;
        string[] names = Names.Split([' ', '\n']);
        string members = string.Concat(names.Select(name => $"internal static int {name} => 0; "));
        string types = string.Concat(names.Select(name => $"internal class {name} {{ }} "));
        string userCode = $$"""
            partial class TestParser { {{members}} }
            partial class TestSyntax { partial class Literal { {{members}} } }
            {{types}}
            """;
        string grammar = Strings.Replace("xs.Count", "xs.Count + RuleId + label_xs + new StoreId().GetHashCode()");

        CSharpCompiler.Build([Generate(grammar, method), userCode]);
    }

    [Theory]
    [InlineData("Row", "internal record Row;")]
    [InlineData("Row", "partial class TestParser { private record Row; }")]
    [InlineData("(Row? First, int Count)", "partial class TestParser : System.Attribute { internal record Row; }")]
    [InlineData("System.Func<dynamic>", "")]
    public void The_items_of_a_public_parser_may_have_a_type_that_is_not_public(string type, string userCode)
    {
        ParserModel model = Load.Model($"S<int> -> Item* {{ 0 }} ;\nItem<{type}> -> 'x' {{ default! }} ;");
        const string Caller = """
            partial class TestParser { internal object Read(System.IO.Stream stream) => this.ParseEach(stream); }
            """;

        CSharpCompiler.Build([
            CSharpGenerator.Generate(model, new() { Visibility = Visibility.Public }),
            userCode,
            Caller,
        ]);
    }

    [Fact]
    public void The_nested_types_of_the_parser_are_private_and_fixed()
    {
        IEnumerable<string> nestedTypes = CSharpSyntaxTree
            .ParseText(Generate(Strings, ParsingMethod.Ll1), cancellationToken: CancellationToken.None)
            .GetRoot(CancellationToken.None)
            .DescendantNodes()
            .OfType<BaseTypeDeclarationSyntax>()
            .Where(type => type.Parent is ClassDeclarationSyntax { Identifier.Text: "TestParser" })
            .Select(type => $"{type.Modifiers[0]} {type.Identifier}");

        nestedTypes.ShouldBe(
            [
                "private PgDescent",
                "private PgLexer",
                "private PgValues",
                "private PgActionSink",
                "private PgSymbols",
                "private PgGrammar",
                "private PgLexing",
                "private PgParsing",
            ],
            ignoreOrder: true
        );
    }

    private static string Generate(string grammar, ParsingMethod method) =>
        CSharpGenerator.Generate(
            Load.Model(grammar, method),
            new GeneratorOptions { Visibility = Visibility.Internal }
        );
}

using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Generators;

/// <summary>Generated code, in each layout, against the interpreter: same trees, same errors.</summary>
public class EngineAgreementTests
{
    private static readonly string[] Words = Oracle.AllWords(5);

    [Fact]
    public void Top_down_and_bottom_up_parsers_agree_on_grammars_that_fit_both()
    {
        List<string> grammars = RandomGrammars
            .Ebnf.Such(ParsingMethod.Ll1, model => IsClean(model) && IsClean(Load.Model(model.Definition.File.Text)))
            .Draw(12);
        (ParsingMethod Method, Layout Layout)[] engines =
        [
            (ParsingMethod.Ll1, Layout.Direct),
            (ParsingMethod.Lalr1, Layout.Direct),
            (ParsingMethod.Lalr1, Layout.Packed),
            (ParsingMethod.Lr1, Layout.Direct),
        ];
        engines.Select(engine => engine.Method).Distinct().ShouldBe(ParsingMethods.Generated, ignoreOrder: true);

        Func<string, string>[] probes = CSharpCompiler.Probes([
            .. grammars.SelectMany(text => engines.Select(engine => (Load.Model(text, engine.Method), engine.Layout))),
        ]);

        foreach ((string text, Func<string, string>[] generated) in grammars.Zip(probes.Chunk(engines.Length)))
        {
            InterpreterChecks.ShouldAgree(Load.Model(text, ParsingMethod.Ll1), generated[..1], Words);
            InterpreterChecks.ShouldAgree(Load.Model(text), generated[1..3], Words);
            // Methods may mend an error differently, but find it at one place.
            Words
                .Where(word => generated.Select(probe => probe(word).Split(';')[0]).Distinct().Count() > 1)
                .ShouldBeEmpty(text);
        }
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Conflicts_and_precedence_are_settled_alike(ParsingMethod method)
    {
        Gen<string> grammars = Gen.Select(
            RandomGrammars.Levels,
            Gen.Bool,
            RandomGrammars.Ebnf,
            (levels, wanted, rules) => (wanted ? levels : "") + rules
        );

        ShouldAgreeInBothLayouts(
            grammars.Such(method, CanBeGenerated).Draw(25).ConvertAll(text => Load.Model(text, method)),
            Words
        );
    }

    [Fact]
    public void Direct_coded_lexers_agree_with_their_tables()
    {
        List<ParserModel> models =
        [
            .. Gen.OneOf(RandomPatterns.Greedy, RandomPatterns.Greedy, RandomPatterns.Lazy)
                .Array[3]
                .Draw(150)
                .Select(patterns =>
                    $"%skip K /{patterns[0]}/\n%token T /{patterns[1]}/\n%token U /{patterns[2]}/\n"
                    + "S -> (One | Two | 'abc' | 'aé')* ;\nOne -> T ;\nTwo -> U ;"
                )
                .Select(text => Load.TryModel(text, method: null, new DiagnosticBag()))
                .OfType<ParserModel>()
                .Where(model => model.Lexer.Dfa.StateCount < 80)
                .Take(25),
        ];

        models.Count.ShouldBe(25);
        List<string> texts = RandomPatterns.Text.Draw(200);
        ShouldAgreeInBothLayouts(models, model => texts.Concat(LexerWalks.Of(model.Lexer)));
    }

    // A state inside a literal shares most of its moves with the state of the pattern that also matches the literal.
    [Fact]
    public void Lexers_agree_on_every_edge_where_literals_overlap_patterns()
    {
        Gen<string> pattern = Gen.OneOf(
            "\"[^\"]*\"",
            @"\w+",
            @"\p{L}[\p{L}1]*",
            "[^ ]+",
            "[a-zé]+",
            "(a|[è-ê語])+1?",
            "\"[^\"é]*\""
        );
        Gen<string> word = Gen.OneOf("a", "b", "é", "è", "語", "🚀", "1").Array[1, 3].Select(string.Concat);
        Gen<string> literal = Gen.Select(word, Gen.OneOf("'{0}'", "'\"{0}\"'", "'{0}'i"), (text, form) =>
            form.Replace("{0}", text)
        );
        Gen<string> grammars = Gen.Select(pattern, literal.Array[3], (token, literals) =>
            $"%skip Space / +/\n%token T /{token}/\nS -> (One | {string.Join(" | ", literals)})* ;\nOne -> T ;"
        );

        List<ParserModel> models = grammars
            .Such(text => Load.TryClean(text, ParsingMethod.Lalr1) is not null)
            .Draw(16)
            .ConvertAll(text => Load.Model(text));

        ShouldAgreeInBothLayouts(models, model => LexerWalks.Of(model.Lexer));
    }

    [Fact]
    public void Lexers_agree_on_every_edge_in_each_mode()
    {
        const string Grammar = """
            %token Word  /\p{L}+/
            %token Open  '«'     %push Text
            %token Sign  'né'    %in Text
            %token Chars /[^»]+/ %in Text
            %token Close '»'     %in Text %pop
            S -> (Word | Key | Open (Chars | Mark)* Close?)* ;
            Key  -> 'été' ;
            Mark -> Sign ;
            """;

        ShouldAgreeInBothLayouts([Load.Model(Grammar)], model => LexerWalks.Of(model.Lexer, "", "«"));
    }

    [Fact]
    public void A_string_may_leave_a_literal_at_a_letter_past_ascii() =>
        CSharpCompiler
            .Probes([(Load.Model("%token String /\"[^\"]*\"/\nS -> '\"prénom\"' | String ;"), Layout.Direct)])[0](
                "\"près\""
            )
            .ShouldBe("(S '\"près\"')");

    [Fact]
    public void Modes_are_pushed_and_popped_alike()
    {
        const string Grammar = """
            %skip  Open  'a'  %in Default Comment %push Comment
            %skip  Close 'b'  %in Comment %pop
            %skip  Rest  /c+/ %in Comment
            %token Quote 'c'  %push Text
            %token Inner /a+/ %in Text
            %token End   /b|c/ %in Text %pop
            S -> (Quote Inner? End)* ;
            """;

        Load.Parse(Grammar, "aacbbcaab").ShouldBe("(S 'c' 'aa' 'b')");
        ShouldAgreeInBothLayouts([Load.Model(Grammar)], Oracle.AllWords(6));
    }

    [Theory]
    [InlineData(
        "%more Open 'a' %push In\n%more Text 'b' %in In\n%more Again 'a' %in In %push In\n%token T 'c' %in In %pop\nS -> (T | 'b')* ;",
        "abbcb",
        "(S 'abbc' 'b')"
    )]
    [InlineData(
        "%token Open 'a' %push Line\n%token Rest /b*/ %in Line %pop\nS -> (Open Rest | 'c')* ;",
        "abca",
        "(S 'a' 'b' 'c' 'a' '')"
    )]
    [InlineData(
        "%token Raw /a(?<run>b*)a/ %until 'c' run\n%skip Note 'b' %until 'cc'\nS -> (Raw | 'c')* ;",
        "abacacbbacc",
        "(S 'abacacb')"
    )]
    public void Parts_empty_ends_and_closers_work_alike(string grammar, string input, string tree)
    {
        Load.Parse(grammar, input).ShouldBe(tree);
        ShouldAgreeInBothLayouts([Load.Model(grammar)], Oracle.AllWords(6));
    }

    [Fact]
    public void Without_a_hook_tokens_are_read_by_name_alike() =>
        ShouldAgreeInBothLayouts(
            [Load.Model("%token ab abc\n%skip Space 'c'\nS -> (ab | abc 'a')* ;")],
            Oracle.AllWords(6)
        );

    [Theory]
    [InlineData(ParsingMethod.Ll1)]
    [InlineData(ParsingMethod.Lalr1)]
    public void Soft_keywords_are_read_alike(ParsingMethod method)
    {
        const string Grammar = "%token N 'c'\n%soft N 'a' 'b'\nS -> 'a' name:N+ 'b' | N N? ;";
        ParserModel model = Load.Model(Grammar, method);
        (model.Conflicts.Count, Load.Parse(Grammar, "abab", method), Load.Parse(Grammar, "ba", method)).ShouldBe(
            (0, "(S 'a' 'b' 'a' 'b')", "(S 'b' 'a')")
        );
        ShouldAgreeInBothLayouts([model], Words);
    }

    private static bool IsClean(ParserModel model) => model.Conflicts.Count == 0 && CanBeGenerated(model);

    private static bool CanBeGenerated(ParserModel model)
    {
        var diagnostics = new DiagnosticBag();
        GenerationChecks.Run(model, diagnostics);
        return !diagnostics.HasErrors;
    }

    private static void ShouldAgreeInBothLayouts(List<ParserModel> models, IReadOnlyList<string> inputs) =>
        ShouldAgreeInBothLayouts(models, _ => inputs);

    private static void ShouldAgreeInBothLayouts(
        List<ParserModel> models,
        Func<ParserModel, IEnumerable<string>> inputs
    )
    {
        Func<string, string>[] probes = CSharpCompiler.Probes([
            .. models.SelectMany(model => new[] { (model, Layout.Direct), (model, Layout.Packed) }),
        ]);
        foreach ((ParserModel model, Func<string, string>[] generated) in models.Zip(probes.Chunk(2)))
        {
            InterpreterChecks.ShouldAgree(model, generated, inputs(model));
        }
    }
}

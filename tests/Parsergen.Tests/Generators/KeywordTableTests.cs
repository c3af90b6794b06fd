using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp;
using Parsergen.Generators.CSharp.Lexing;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Tests.Generators;

/// <summary>
/// Generated lexers that look keywords up in a table, against the interpreter, which runs the whole DFA.
/// </summary>
public class KeywordTableTests
{
    private const string Names = "%token Name /[a-zA-Z_][a-zA-Z0-9_]*/";

    /// <summary>With this after it, a word is far enough from the end of the input to be loaded as a vector.</summary>
    private static readonly string Padding = new(' ', KeywordTable.MaxLength);

    private static readonly string[] Keywords = ["if", "in", "int", "do", "done", "else", "elsif", "end", "for"];

    private static readonly string[] Literals = [.. Keywords.Select(keyword => $"'{keyword}'")];

    private static readonly string[] CaselessLiterals = [.. Keywords.Select(keyword => $"'{keyword}'i")];

    [Theory]
    [InlineData(Names, "", "")]
    [InlineData(Names, "'sixteen_letters_' 'seventeen_letters'", "sixteen_letters_")]
    [InlineData(Names, "'default:' 'while'", "while")]
    [InlineData(Names, "'while' 'select'i", "while")]
    [InlineData("%token Truth /true|True/\n" + Names, "Truth", "True true")]
    [InlineData(Names + "\n%token Bytes /by\"[^\"]*\"/", "Bytes 'by' 'byte'", "byte")]
    [InlineData("%token Name /\\w+/", "'für' 'если' 'fun'", "fun")]
    [InlineData("%token Name /[a-z]+(-[a-z]+)*[?!]?/", "'let'", "let")]
    [InlineData("%token Name /[a-z]+/\n%token Sized /[a-z]+[0-9]+/", "Sized 'u32' 'let'", "let")]
    public void The_table_has_the_keywords_that_fit_and_the_others_keep_their_states(
        string tokens,
        string otherSymbols,
        string otherTexts
    )
    {
        ParserModel model = ModelOf(tokens, Literals.Union(Words(otherSymbols)));

        TextsInTables(model).ShouldBe([.. Keywords, .. Words(otherTexts)], ignoreOrder: true);
        ShouldAgree([model], Walks);
    }

    [Fact]
    public void A_table_may_ignore_case()
    {
        ParserModel model = ModelOf(Names, [.. CaselessLiterals, "'a_1'i", "'né'i", "'Only'"]);

        TextsInTables(model).ShouldBe([.. Keywords, "a_1"], ignoreOrder: true);
        ShouldAgree([model], model => Walks(model).Concat(["dOnE A_1 NÉ ONLY Only" + Padding]));
    }

    [Fact]
    public void Each_kind_of_name_has_its_own_table()
    {
        ParserModel model = ModelOf(
            "%token Name /[a-z]+/\n%token Variable /@[a-z]+/",
            ["Variable", .. Literals, .. Keywords.Select(keyword => $"'@{keyword}s'")]
        );

        KeywordPlan.For(model.Lexer).Tables.Values.Select(table => table.Length).ShouldBe([9, 9]);
        ShouldAgree([model], Walks);
    }

    [Fact]
    public void A_few_keywords_get_no_table() => TextsInTables(ModelOf(Names, ["'if'", "'else'"])).ShouldBeEmpty();

    [Fact]
    public void A_keyword_that_changes_the_mode_or_lacks_a_mode_of_its_names_keeps_its_states()
    {
        string shared = string.Join('\n', Keywords.Select(word => $"%token K{word} '{word}' %in Default Inner"));
        ParserModel model = ModelOf(
            $"""
            %token Name  /[a-z]+/ %in Default Inner
            %token Open  'open'   %push Inner
            %token Close 'close'  %in Inner %pop
            %token Local 'local'  %in Inner
            %skip  Gap   /\t+/    %in Default Inner
            %more  Sign  '$'
            {shared}
            """,
            ["Open", "Close", "Local", .. Keywords.Select(word => $"K{word}")]
        );

        TextsInTables(model).ShouldBe(Keywords, ignoreOrder: true);
        ShouldAgree([model], model =>
            [.. LexerWalks.Of(model.Lexer, "", "open\t"), "local\t$if\topen\tlocal\tif\tclose"]
        );
    }

    [Fact]
    public void Keywords_are_still_found_when_the_lexer_has_turned_to_its_table_to_stay_linear()
    {
        ParserModel model = ModelOf(Names + "\n%token Arrow /-+>/", ["'-'", "Arrow", .. Literals]);

        TextsInTables(model).ShouldBe(Keywords, ignoreOrder: true);
        ShouldAgree([model], _ => [new string('-', 50) + " if iffy done"]);
    }

    [Fact]
    public void Random_keywords_are_read_alike()
    {
        Gen<string> name = Gen.OneOf("[a-cA-Ck1]+", "[a-ck][a-ck1é]*", "\\w+", "[a-ck1]+(-[a-c]+)*", "[a-ck]+1*");
        Gen<string> word = Gen.OneOf("a", "b", "c", "a", "b", "c", "k", "1", "A").Array[1, 5].Select(string.Concat);
        Gen<string> form = Gen.OneOf("'{0}'", "'{0}'i");
        Gen<string> grammars = Gen.Select(name, word.Array[30], form, (pattern, words, spelling) =>
            GrammarOf(
                $"%token Name /{pattern}/",
                words.Distinct(StringComparer.OrdinalIgnoreCase).Select(text => spelling.Replace("{0}", text))
            )
        );

        List<ParserModel> models = grammars
            .Such(text => Load.TryClean(text, ParsingMethod.Lalr1) is { } model && TextsInTables(model).Any())
            .Draw(8)
            .ConvertAll(text => Load.Model(text));

        ShouldAgree(models, Walks);
    }

    // The parse table of this grammar is too large to be unpacked, so the test covers the packed lookup too.
    [Fact]
    public void A_lexer_with_hundreds_of_keywords_is_still_code()
    {
        Gen<string> word = Gen.Char['a', 'j'].Array[3, KeywordTable.MaxLength].Select(letters => new string(letters));
        string[] words = [.. word.Draw(500).Distinct()];
        string[] pairs = [.. words.Zip(words.Skip(1), (first, second) => $"{first} {second}")];
        IEnumerable<string> alternatives = pairs.Select(pair => $"'{pair.Replace(" ", "'i '")}'i");
        ParserModel model = Load.Model(
            $"%skip Space / +/\n{Names}\nS -> Pair* Name? ;\nPair -> {string.Join(" | ", alternatives)} ;",
            ParsingMethod.Lalr1
        );

        CSharpGenerator.Generate(model, new GeneratorOptions()).ShouldContain("struct PgLexer");
        string all = string.Join(' ', pairs);
        ShouldAgree([model], _ => [all, all.ToUpperInvariant() + " name", $"{words[0]} {words[2]}"]);
    }

    [Fact]
    public void A_word_is_a_keyword_only_if_all_its_units_match()
    {
        var table = new KeywordTable(name: 1, ignoresCase: true, ["do", "sixteen_letters_", "a@"], [2, 3, 4]);
        string[] words = ["do", "DO", "d", "do\0", "d\u016F", "sixteen_letters_", "sixteen_letters_x", "A@", "a`"];
        int[] terminals = [2, 2, 1, 1, 1, 3, 1, 4, 1];

        words.Select(word => table.Classify<char>(word, 0, word.Length)).ShouldBe(terminals);
        words.Select(word => table.Classify<char>(word + Padding, 0, word.Length)).ShouldBe(terminals);
    }

    [Theory]
    [InlineData("{0}{1}")]
    [InlineData("keyword{0}{1}")]
    [InlineData("keyword{0}keyword{1}")]
    public void A_table_is_found_for_any_number_of_keywords_that_differ_in_only_two_characters(string form)
    {
        string[] letters = [.. Enumerable.Range('!', 46).Select(char.ConvertFromUtf32)];
        string[] texts =
        [
            .. letters.SelectMany(first => letters.Select(second => form.Replace("{0}", second).Replace("{1}", first))),
        ];
        foreach (int count in new[] { 1, 22, 45, 300, KeywordTable.MaxCount })
        {
            int[] terminals = [.. Enumerable.Range(1, count)];

            var table = new KeywordTable(name: 0, ignoresCase: false, texts.AsSpan(0, count), terminals);

            texts
                .Take(count + 1)
                .Select(text => table.Classify<char>(text, 0, text.Length))
                .ShouldBe([.. terminals, 0]);
        }
    }

    [Fact]
    public void Two_keywords_with_one_text_are_refused() =>
        Should.Throw<ArgumentException>(() => new KeywordTable(name: 1, ignoresCase: true, ["do", "DO"], [2, 3]));

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Each symbol has a rule of its own, so that the tree shows which token the lexer gave.</summary>
    private static string GrammarOf(string tokens, IEnumerable<string> symbols)
    {
        string[] bodies = ["Name", .. symbols];
        string choice = string.Join(" | ", bodies.Select((_, index) => $"R{index}"));
        string rules = string.Concat(bodies.Select((body, index) => $"R{index} -> {body} ;\n"));
        return $"%skip Space / +/\n{tokens}\nS -> ({choice})* ;\n{rules}";
    }

    private static ParserModel ModelOf(string tokens, IEnumerable<string> symbols) =>
        Load.Model(GrammarOf(tokens, symbols));

    private static IEnumerable<string> TextsInTables(ParserModel model) =>
        KeywordPlan.For(model.Lexer).Tables.Values.SelectMany(table => table).Select(keyword => keyword.Text);

    private static IEnumerable<string> Walks(ParserModel model) =>
        LexerWalks.Of(model.Lexer).SelectMany(input => new[] { input, input + Padding });

    private static void ShouldAgree(List<ParserModel> models, Func<ParserModel, IEnumerable<string>> inputs)
    {
        Func<string, string>[] probes = CSharpCompiler.Probes([.. models.Select(model => (model, Layout.Auto))]);
        foreach ((ParserModel model, Func<string, string> probe) in models.Zip(probes))
        {
            InterpreterChecks.ShouldAgree(model, [probe], inputs(model));
        }
    }
}

using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Generators.CSharp;

namespace Parsergen.Tests.Generators;

/// <summary>The items of a stream are those of <c>Parse</c>, wherever the reads happen to end.</summary>
public class StreamAgreementTests
{
    private const string Probe = """
        public static class Probe
        {
            public static bool Run(string text)
            {
                var parser = new TestParser();
                return global::Parsergen.Tests.Support.StreamChecks.Agree<TestTokenKind, TestSyntax.File, TestSyntax.S>(
                    text, parser.Parse(text), stream => parser.ParseEach(stream), reader => parser.ParseEach(reader));
            }
        }
        """;

    /// <summary>
    /// Grammars in which a later character changes an earlier token or item, and pieces of their texts.
    /// </summary>
    private static readonly (string Grammar, string[] Pieces)[] Tricky =
    [
        (
            """
            %skip Space /\s+/
            %skip Comment /\/\*([^*]|\*+[^*\/])*\*+\//
            %token N /[0-9]+(\.[0-9]+)?/
            File -> S* ;
            S -> N | '/' | '*' | '.' | '...' | '(' S* ')' ;
            """,
            ["1", "2.5", ".", "..", "/", "*", "/*", "*/", " ", "\r\n", "(1)", "(()2)", "/*é🚀*/"]
        ),
        (
            """
            %skip Space / +/
            %token W /\p{L}+/
            %token End /\r|\n/
            %soft W 'if'
            File -> S+ ;
            S -> W '=' W End | 'if' W End | End ;
            """,
            ["a = b\n", "é=ж\r\n", "if if\r", "\n", "語 = if\r\n", "\uFEFF"]
        ),
        (
            """
            %skip Space /\s+/
            %skip Open '(*' %in Default Comment %push Comment
            %skip Close '*)' %in Comment %pop
            %skip Text /./s %in Comment
            %token Quote '"' %push Quoted
            %token Unquote '"' %in Quoted %pop
            %token Chars /[^"\n]+/ %in Quoted
            %token Raw /\[(?<level>=*)\[/ %until ']' level ']'
            File -> S* ;
            S -> Quote Chars? Unquote | Raw | '(' '!'? | '[' ;
            """,
            ["\"a b\"", "\"\"", "(* (* x *) *)", "[[a]]", "[=[]]\n]=]", "(", "(!", "[ ", " ", "\n"]
        ),
        (
            """
            %skip Space / +/ %in Default
            %skip Blank / +/ %in Numbers
            %token On '<' %push Numbers
            %token Off '>' %in Numbers %pop
            %token W /[a-z0-9]+/
            %token N /[a-z0-9]/ %in Numbers
            File -> S* ;
            S -> On | Off | W | N ;
            """,
            ["<1 2>", "ab", " ", "12 ", "< 34", "<>"]
        ),
        (
            """
            %token Cell /[a-z]+/
            File -> S ++ '\n' ;
            S -> Cell ** ',' ;
            """,
            ["a,b\n", "\n", "c", "de,f,g\n"]
        ),
    ];

    [Theory]
    [InlineData(ParsingMethod.Ll1, Layout.Direct)]
    [InlineData(ParsingMethod.Lalr1, Layout.Direct)]
    [InlineData(ParsingMethod.Lalr1, Layout.Packed)]
    public void Tokens_that_depend_on_later_text_are_read_as_in_one_piece(ParsingMethod method, Layout layout)
    {
        Func<string, bool>[] probes = CSharpCompiler.Functions<Func<string, bool>>(
            [.. Tricky.Select(tricky => (Load.Model(tricky.Grammar, method), layout))],
            Probe
        );

        foreach ((Func<string, bool> probe, string[] pieces) in probes.Zip(Tricky.Select(tricky => tricky.Pieces)))
        {
            List<bool> verdicts = TextsOf(pieces).Draw(80).ConvertAll(text => probe(text));

            verdicts.Count(isValid => isValid).ShouldBeInRange(5, 75);
        }
    }

    [Theory]
    [InlineData(ParsingMethod.Ll1, "S*", "")]
    [InlineData(ParsingMethod.Lalr1, "S*", "")]
    [InlineData(ParsingMethod.Lr1, "S+", "")]
    [InlineData(ParsingMethod.Ll1, "S ++ ','", ",")]
    [InlineData(ParsingMethod.Lalr1, "S ** ','", ",")]
    [InlineData(ParsingMethod.Lalr1, "((S ++ ',') ','?)?", ",")]
    public void Items_of_random_grammars_are_cut_where_Parse_cuts_them(
        ParsingMethod method,
        string list,
        string separator
    )
    {
        List<string> grammars = RandomGrammars
            .Ebnf.Such(rules =>
                Load.TryClean(Listed(rules), method) is not null
                && Load.TryClean(rules, method) is { } items
                && Oracle.Words(items.Grammar, 4).Count >= 4
            )
            .Draw(8);
        ParserModel[] models = [.. grammars.Select(rules => Load.Model(Listed(rules), method))];
        Func<string, bool>[] probes = CSharpCompiler.Functions<Func<string, bool>>(
            [.. models.Select(model => (model, Layout.Direct))],
            Probe
        );
        List<bool> verdicts = [];

        foreach ((Func<string, bool> probe, string rules) in probes.Zip(grammars))
        {
            IEnumerable<string> words = Oracle
                .Words(Load.Model(rules, method).Grammar, 4)
                .Order(StringComparer.Ordinal);
            string[] pieces = [.. words.SelectMany(word => new[] { word + separator, $"{word}\n{separator}" })];
            verdicts.AddRange(
                TextsOf(pieces).Draw(20).Select(text => probe(text.Length % 4 == 0 ? text : text.TrimEnd(',')))
            );
        }

        verdicts.Count(isValid => isValid).ShouldBeInRange(30, 150);

        string Listed(string rules) => $"%skip Space /\\s+/\nFile -> {list} ;\n{rules}";
    }

    [Fact]
    public void A_left_recursive_item_is_not_given_before_it_ends()
    {
        const string Grammar =
            "%skip Space / /\n%left '+'\nFile -> S* ;\nS -> S '+' S | S '!' %prec '+' | 'x' | '(' S ')' ;\n%left '!'";
        Func<string, bool> probe = CSharpCompiler.Functions<Func<string, bool>>(
            [(Load.Model(Grammar), Layout.Direct)],
            Probe
        )[0];

        probe("x + x + (x + x) x! + x x (x)!! x + x").ShouldBeTrue();
        probe(string.Concat(Enumerable.Repeat("x + (x + x)! + x ", 3000))).ShouldBeTrue();
    }

    /// <summary>
    /// Some pieces in a row. In half of the texts, one character is dropped or an unreadable one is added.
    /// </summary>
    private static Gen<string> TextsOf(string[] pieces) =>
        Gen.Select(Gen.OneOf(pieces).Array[0, 8], Gen.Int[0, 3], Gen.Int[0, 1000], Damage);

    private static string Damage(string[] pieces, int kind, int place)
    {
        List<string> characters = [.. string.Concat(pieces).EnumerateRunes().Select(rune => rune.ToString())];
        if (kind == 0)
        {
            characters.Insert(place % (characters.Count + 1), "?");
        }
        else if (kind == 1 && characters.Count > 0)
        {
            characters.RemoveAt(place % characters.Count);
        }

        return string.Concat(characters);
    }
}

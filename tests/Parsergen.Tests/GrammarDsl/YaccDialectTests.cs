using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Yacc;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>Where Bison, GPPG and older tools differ, and what they refuse.</summary>
public class YaccDialectTests
{
    private const string Gppg = "%namespace N\n";

    [Theory]
    [InlineData("%token <map<int,\n  a->b>> A\n%%\ns: A <pair<\n>>{ } A ;", "$@1 -> ε; s -> A $@1 A")]
    [InlineData("%token A, B\n%%\ns[ /* ] */ top // ]\n]: A[/* c */a], B ;", "s -> A B")]
    [InlineData("%TOKEN A\n%Left A\n%%\ns: A %PREC A '\\x0000041' ;", "s -> A 'A'")]
    [InlineData("%%\ns: 'a' { f(@\"\\\"}\"); /\\\n* } */ } | 'b' ;", "s -> 'a'; s -> 'b'")]
    [InlineData("%%\ns: 'a' { // C:\\\n } | 'b' ;", "s -> 'a'; s -> 'b'")]
    [InlineData("%%\ns: 'a' { $$ = $\"{$1:0//}\"; } | 'b' ;", "s -> 'a'; s -> 'b'")]
    [InlineData("%output=it's{<.cs\n%left PLUS \"+\"\n%%\ns: PLUS \"+\" ;", "s -> PLUS PLUS")]
    [InlineData(Gppg + "%{\n#region /* it's\n%}\n%right A \"a\" 5, B \"b\"\n%%\ns: \"a\" \"b\" ;", "s -> A B")]
    [InlineData("%define a\n%left PLUS \"+\"\n%%\ns: PLUS \"+\" ;", "s -> PLUS \"+\"")]
    [InlineData("%left PLUS \"+\"\n%token PLUS \"+\"\n%%\ns: PLUS \"+\" ;", "s -> PLUS PLUS")]
    [InlineData("%%\ns: 'a' t { } | EOF ;\nt: 'b' t | 'c' EOF { } ;", "s -> 'a' t; s -> ε; t -> 'b' t; t -> 'c'")]
    [InlineData(Gppg + "%token EOF\n%%\ns: 'a' EOF ;", "s -> 'a'")]
    [InlineData("%token EOF\n%%\ns: 'a' EOF ;", "s -> 'a' EOF")]
    [InlineData("%token A \"x\" B \"x\"\n%%\ns: A B ;", "s -> A B")]
    [InlineData(Gppg + "%token A 0\n%%\ns: A ;", "s -> A")]
    public void A_file_is_read_as_its_tool_reads_it_with_no_warning(string text, string productions)
    {
        Grammar grammar = Load.Model(text, notation: Notation.Yacc).Grammar;

        string.Join("; ", grammar.AllProductions.Select(grammar.Spell)).ShouldBe(productions);
        Complaints(text).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("0x1", 1)]
    [InlineData("0X1f", 31)]
    [InlineData("010", 10)]
    public void A_count_may_be_hexadecimal(string number, int count) =>
        YaccReader
            .Read(new SourceFile("g.y", $"%expect {number}\n%%\ns: 'a' ;"), new DiagnosticBag())!
            .ExpectedShiftReduce!.Count.ShouldBe(count);

    [Fact]
    public void An_alias_on_a_precedence_line_has_that_precedence_in_GPPG() =>
        Load.Parse(Gppg + "%left MINUS \"-\"\n%%\ne: e \"-\" e | 'n' ;", "n - n MINUS n", notation: Notation.Yacc)
            .ShouldBe("(e (e (e 'n') '-' (e 'n')) 'MINUS' (e 'n'))");

    [Theory]
    [InlineData("%left PLUS \"+\"\n%%\ns: PLUS \"+\" ;", "PG1006 \"+\"")]
    [InlineData("%%\ns: t t ;\nt: 'a' '\\n' | 'a' EOF ;", "PG1006 EOF")]
    [InlineData("%token END 0X0\n%%\ns: 'a' END ;", "PG1006 END")]
    [InlineData("%left END 0\n%%\ns: 'a' END ;", "PG1006 END")]
    [InlineData("%%\ns: 'a' YYEOF ;", "PG1006 YYEOF")]
    [InlineData("%left MINUS\n%%\ns: 'a' %prec MINSU ;", "PG1006 MINSU")]
    [InlineData("%%\ns: 'a' %prec s ;", "PG1006 s")]
    [InlineData("%left A B\n%%\ns: 'a' %prec A %prec B ;", "PG1006 %prec")]
    [InlineData("%%\ns: %empty 'a' ;", "PG1006 %empty")]
    [InlineData(Gppg + "%left A\n%%\ns: 'a' %prec A 'b' ;", "PG1006 A")]
    [InlineData(Gppg + "%left A\n%%\ns: 'a' { } %prec A ;", "PG1006 A")]
    [InlineData("%token A \"x\" B \"x\"\n%%\ns: \"x\" B ;", "PG1011 \"x\"")]
    [InlineData("%token A \"x\" A \"y\"\n%%\ns: \"x\" \"y\" ;", "PG1011 \"y\"")]
    [InlineData("%%\ns: \"+\" \"\\53\" ;", "PG1006 \"\\53\"")]
    [InlineData("%rigth '+'\n%%\ns: 'a' ;", "PG1002 %rigth")]
    [InlineData("%left A\n%%\ns: 'a' %pre A | 'b' ;", "PG1001 %pre")]
    [InlineData("%token <n A\n%type <n> s\n%%\ns: A ;", "PG1001 <")]
    public void What_is_not_read_as_its_tool_reads_it_is_named(string text, string diagnostic) =>
        Complaints(text).ShouldBe([diagnostic]);

    /// <summary>Each warning and error of the reader, as its code and the text that it marks.</summary>
    private static IEnumerable<string> Complaints(string text)
    {
        var diagnostics = new DiagnosticBag();
        YaccReader.Read(new SourceFile("g.y", text), diagnostics);
        return diagnostics
            .InSourceOrder.Where(found => found.Severity != Severity.Note)
            .Select(found => $"{found.Id} {found.Location.Text}");
    }
}

using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.GrammarDsl;

public class GoldTests
{
    private const string Words = "Id = {Letter}+\nText = '\"' {Letter}* '}'? '\"'\n<S> ::= <S> ID | <S> Text | <>\n";
    private const string Braces = "Comment Start = '{'\nComment End = '}'\n";
    private const string Open = "Note Start = '#'\nNote Block @= { Ending = Open }\n";
    private const string Noise = "Note @= { Type = Noise }\n";

    [Theory]
    [InlineData("<S> ::= if 'then'", "IF Then", "IF Then")]
    [InlineData("\"Case Sensitive\" = True\n<S> ::= if", "IF", null)]
    [InlineData("\"Auto Whitespace\" = 'False'\n<S> ::= a b", "a b", null)]
    [InlineData("\"About\" = 'it's odd'\n\"Start Symbol\" = <b>\n<A> ::= x\n<B> ::= y !* c *! ''", "y'", "y '")]
    [InlineData("{A} = {Number} + [x''']'] \n - {#48 .. &34}\nN = {a}+ | 'o'-?\n<S> ::= N N", "5]'X o-", "5]'X o-")]
    [InlineData("{A} = {Number} - {#48 .. &34}\nN = {A}+\n<S> ::= N", "4", null)]
    [InlineData("W = {Greek}+ {HT, Euro Sign}\n<S> ::= W", "αβ€", "αβ€")]
    [InlineData("Id = {Letter}+\nYes = y | yes\n<S> ::= Yes Id", "yes yess", "yes yess")]
    [InlineData("N = {Number}* '.'?\n<S> ::= N N", "1. .", "1. .")]
    [InlineData("Comment Line = '--'\n<S> ::= a NewLine b", "a -- c\r\n b --", "a \r\n b")]
    [InlineData("Comment Line = rem\n" + Words, "remark REM x\ny rem", "remark y")]
    [InlineData(Braces + Words, "a { { } b", "a b")]
    [InlineData(Braces + "Comment Block @= { Nesting = Self }\n" + Words, "a { { } b } c", "a c")]
    [InlineData(Braces + "Comment Block @= { Nesting = All }\n" + Words, "a { { } b", null)]
    [InlineData(Braces + "Comment Block @= { Advance = Token }\n" + Words, "a { \"}\" } c", "a c")]
    [InlineData(
        "Note Start = '#'\nNote End = ';'\nNote Block @= { Ending = Open }\nNote @= { Type = Noise }\n<S> ::= a ';' b",
        "a # x ; b #",
        "a ; b"
    )]
    [InlineData(
        "Tag Start = '<'\nTag End = '>'\nTag Block @= { Nesting = All }\n" + Braces + "<S> ::= Tag Tag",
        "<a <b> {>}> {<>} <>",
        "<a <b> {>}> <>"
    )]
    [InlineData("In @= { Source = Virtual }\n\"Virtual Terminals\" = Out\n<S> ::= In a Out", "In a Out", "In a Out")]
    [InlineData("Comment Start = '#'\nComment End = NewLine\n" + Words, "a # NewLine x\nb", "a b")]
    [InlineData("Stop = ';'+ | '.'\nComment Start = '#'\nComment End = stop\n" + Words, "a # stop ;; b #. c", "a b c")]
    [InlineData("Mark = '#' | '--'\nComment Line = Mark\n" + Words, "a # x\nmark -- y", "a mark")]
    [InlineData(Open + "Note End = NewLine\n<S> ::= Note NewLine a", "# x\r\na", "# x \r\n a")]
    [InlineData(Open + "Note End = '-->'\n" + Noise + "<S> ::= a '-->' b", "a # - -- ---> b # --", "a --> b")]
    [InlineData(Open + "Note End = end\n" + Noise + "<S> ::= a end b", "a # E en eEND b", "a END b")]
    [InlineData(Open + "Note End = '-->'\n<S> ::= Note '-->'", "# - ---x->-->", "# - ---x-> -->")]
    [InlineData(Open + "Note End = x\n<S> ::= Note x", "#aX", "#a X")]
    [InlineData("Comment Line = '#'\nComment Line @= { Advance = Token }\n<S> ::= a NewLine b", "a #\r\nb", "a \r\n b")]
    [InlineData("Comment Line = '#'\nWhitespace = {Space}+\n" + Words, "a # x\nb\r\nc", "a b c")]
    [InlineData("Comment Line = '#'\n" + Words, "a\u2003b # x\u2028c", "a b c")]
    [InlineData(
        Braces + "Comment Line = '#'\nComment Block @= { Nesting = { Comment Line }, ! }\n Ending = Closed }\n" + Words,
        "a { # }\n { } b",
        "a b"
    )]
    [InlineData("Id = {Letter}+\nN = pi | {Digit}+\n<S> ::= N Id N", "pi pie 3", "pi pie 3")]
    [InlineData("\"Virtual Terminals\" = 'In Out'\n\"Start Symbol\" = '<S>'\n<S> ::= In Out", "In Out", "In Out")]
    [InlineData("W = {#147} {Vai} {Latin Extended-C}\n<S> ::= W", "“ꔀⱠ", "“ꔀⱠ")]
    [InlineData("\"Character Mapping\" = Unicode\nW = {#147}\n<S> ::= W", "“", null)]
    [InlineData("W = a {All Space} b\n<S> ::= W", "a\tb", null)]
    [InlineData("{A} = [a]\n{A} = [b]\nW = {A}\n<S> ::= W", "a", "a")]
    [InlineData("W = a\nW = b\n<S> ::= W W | W W", "a b", "a b")]
    [InlineData(Braces + "Comment Start = '('\nComment End = ')'\n" + Words, "a ( } ) { ) } b", "a b")]
    [InlineData(Braces + "Comment Line = '#'\n<S> ::= Comment Comment", "{ a } # b", "{ a } # b")]
    public void A_grammar_and_its_conversion_read_these_tokens(string grammar, string input, string? tokens)
    {
        var model = (LrModel)Load.Model(grammar, notation: Notation.Gold);
        foreach (
            TableRun run in new[] { model, YaccTests.ToPg(model) }.Select(each => new TableParser(each).Run(input))
        )
        {
            (
                run.Errors.IsEmpty ? string.Join(' ', run.Tree.Nodes.Select(node => node.Text).OfType<string>()) : null
            ).ShouldBe(tokens);
        }
    }

    [Fact]
    public void A_shift_reduce_conflict_shifts_with_no_warning()
    {
        using var box = new Sandbox();
        Outcome outcome = box.Run(
            "parse",
            box.Write("g.grm", "<E> ::= <E> '-' <E> | n"),
            "--text",
            "n-n-n",
            "--format",
            "json"
        );
        (outcome["tree"], outcome.Error).ShouldBe(("""["E",["E","n"],"-",["E",["E","n"],"-",["E","n"]]]""", ""));
    }

    [Theory]
    [InlineData("<S> ::= 'a", "PG1001 '")]
    [InlineData("<S> ::= a ; b", "PG1001 ;")]
    [InlineData("<S> ::= a\n b", "PG1001 b")]
    [InlineData("<S> ::= a*", "PG1001 *")]
    [InlineData("T = {Leter}\n<S> ::= T", "PG1001 {Leter}")]
    [InlineData("{A} = {A} + [a]\nT = {A}\n<S> ::= T", "PG1001 {A}")]
    [InlineData("T = (a\n<S> ::= T", "PG1001 (")]
    [InlineData("Comment Start = '{'\n<S> ::= a", "PG1001 Comment Start")]
    [InlineData("T @= { Type = Loud }\n<S> ::= T", "PG1001 { Type = Loud }")]
    [InlineData("< > ::= a", "PG1001 < >")]
    [InlineData("<S> ::= <T>", "PG1010 <T>")]
    public void A_mistake_has_its_place(string text, string diagnostic) =>
        Load.Diagnostics(text, Notation.Gold).ShouldBe([diagnostic]);

    [Theory]
    [InlineData("T = [a-z]\n<S> ::= T", "PG1006 [a-z]")]
    [InlineData(Braces + "Comment @= { Nesting = All }\n<S> ::= a", "PG1006 Comment")]
    [InlineData(Braces + "Comment Block @= { Type = Content }\n<S> ::= a", "PG1006 Comment Block")]
    [InlineData(Braces + "Comment Block @= { Nesting = Slef }\n<S> ::= a", "PG1006 { Nesting = Slef }")]
    [InlineData("T = x\nT @= { Type = Noise }\n<S> ::= a T", "PG1006 T")]
    [InlineData(Open + "Note End = '-->'\n<S> ::= Note '-->'", "PG1006 Note End")]
    [InlineData("A = a | b+\nB = b | a+\n<S> ::= A B", "PG1006 B")]
    [InlineData("\"Case Sensitve\" = True\n<S> ::= a", "PG1002 \"Case Sensitve\"")]
    [InlineData("{A} = [a]\n{a} = [b]\n<S> ::= a", "PG1011 {a}")]
    [InlineData("<S> ::= a b\n<s> ::= A B", "PG1011 A B")]
    [InlineData(Braces + "Comment End = ')'\n<S> ::= a", "PG1011 Comment End")]
    public void A_doubt_has_its_place(string text, string diagnostic) =>
        Load.Diagnostics(text, Notation.Gold).ShouldBe([diagnostic]);

    [Theory]
    [InlineData("ab")]
    [InlineData("aab")]
    [InlineData("abab")]
    public void A_group_stops_before_the_first_occurrence_of_its_open_ending(string ending)
    {
        var parser = new TableParser(
            Load.Model($"{Open}Note End = {ending}\n<S> ::= Note {ending}", notation: Notation.Gold)
        );
        foreach (string text in Oracle.AllWords(5).Where(text => !text.Contains(ending, StringComparison.Ordinal)))
        {
            parser.Run($"#{text}.{ending}").Errors.ShouldBeEmpty(text);
        }
    }
}

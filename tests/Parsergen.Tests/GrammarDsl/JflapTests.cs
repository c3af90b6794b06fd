using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Jflap;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.GrammarDsl;

public class JflapTests
{
    private const string Older = "<!--Created with JFLAP 6.4.-->";
    private const string P = "<name>p</name><id>0</id>";
    private const string Q = "<name>q</name><id>5</id>";

    private static readonly string States8 =
        Part("final_states", $"<state>{Q}</state>")
        + Part("state_set", $"<state>{Q}</state><state>{P}</state>")
        + Part("start_state", $"<state>{P}</state>");

    [Theory]
    [InlineData("", "[0-3]", "0,1,2,3", null)]
    [InlineData(Older, "[x-z]", "x,y,z", null)]
    [InlineData("", "[[-[]", "[", null)]
    [InlineData("", "[a-cA-C]", "a,b,c", "from 'a' to 'c' and no more")]
    [InlineData("", "x[1,3]", "1,2,3", "from '1' to '3' and no more")]
    [InlineData("", "[9-0]", null, "reads nothing")]
    [InlineData("", "[", "[", "JFLAP 7.1 fails on it")]
    [InlineData(Older, "[", "[", null)]
    [InlineData(Older, "[ab]", "[ab]", "one string")]
    public void A_bracket_in_a_label_starts_a_range(string comment, string label, string? words, string? warning)
    {
        string text = comment + Machine7("fa", $"<read>{label}</read>");

        Read(text, Notation.Jff).Words().ShouldBeTheWords(words?.Split(',') ?? []);
        ShouldSay(text, warning);
    }

    [Fact]
    public void A_pushdown_automaton_has_no_ranges()
    {
        string text = Machine7("pda", "<read>[0-9]</read><pop/><push/>");

        Read(text, Notation.Jff).Words(5).ShouldBeTheWords(["[0-9]"]);
        ShouldSay(text, "a string of five characters");
    }

    [Theory]
    [InlineData("<state id='2'><initial/></state>", "several states are read as initial")]
    [InlineData("<state id=' 1'/>", "an earlier state has the id '1'")]
    public void What_JFLAP_does_not_keep_is_named(string state, string warning) =>
        ShouldSay(Machine7("fa", "<read>a</read>").Replace("<transition>", $"{state}<transition>"), warning);

    [Fact]
    public void The_sign_that_JFLAP_writes_for_the_empty_language_is_no_letter() =>
        Read("<structure><type>re</type><expression>ø</expression></structure>", Notation.Jff).Words().ShouldBeEmpty();

    [Fact]
    public void A_finite_automaton_of_JFLAP_8_has_its_declared_letters_which_may_be_words()
    {
        string moves = Move8("fsa_trans", P, P, "<input>ifthen</input>") + Move8("fsa_trans", P, Q, "<input/>");
        string automaton = Part("fsa", States8 + Alphabet("input", "i if ifth then") + Part("transition_set", moves));
        const string Drawing = "<state_point_map><state_point><state>0</state></state_point></state_point_map>";

        Language language = Read(Part("editor_panel", Part("transition_graph", automaton + Drawing)), Notation.Jff);

        language.Letters.ShouldBe(["i", "if", "ifth", "then"]);
        language.Words().ShouldBeTheWords(["", "ifthen", "ifthenifthen"]);
    }

    [Fact]
    public void A_pushdown_automaton_of_JFLAP_8_names_the_bottom_of_its_stack()
    {
        string moves =
            Move8("transition", P, P, "<input>a</input><pop/><push>A1A</push>")
            + Move8("transition", P, P, "<input>b</input><pop>A1</pop><push/>")
            + Move8("transition", P, Q, "<input/><pop>A$</pop><push/>");
        string parts =
            Alphabet("input", "a b")
            + Alphabet("stack", "$ A A1")
            + Part("BOS_symbol", "<value>$</value>")
            + Part("transition_set", moves);

        Read(Part("pda", States8 + parts), Notation.Jff).Words().ShouldBeTheWords(["ab"]);
    }

    [Fact]
    public void A_grammar_of_JFLAP_8_declares_its_variables_and_its_start()
    {
        const string Productions = """
            <production><rhs/><lhs>rest</lhs></production>
            <production><rhs>Xrest</rhs><lhs>rest</lhs></production>
            <production><rhs>id rest</rhs><lhs>&lt;S&gt;</lhs></production>
            """;
        string parts =
            Part("production_set", Productions)
            + Alphabet("terminal", "X id")
            + Alphabet("variable", "rest &lt;S&gt;")
            + Part("start_var", "<value>&lt;S&gt;</value>");

        Read(Part("grammar", parts), Notation.Jff).Words(3).ShouldBeTheWords(["id", "idX", "idXX"]);
    }

    [Theory]
    [InlineData("a bc", "(a+λ)bc*", ",a,bc,abc,bcbc")]
    [InlineData("! a b", "{a|!}b", "b,ab")]
    [InlineData("a |", "a|+∅", "a|")]
    public void An_expression_of_JFLAP_8_has_the_operators_that_are_not_its_letters(
        string letters,
        string expression,
        string words
    ) =>
        Read(Part("regex", Part("exp", $"<exp>{expression}</exp>") + Alphabet("input", letters)), Notation.Jff)
            .Words(2)
            .ShouldBeTheWords(words.Split(','));

    [Theory]
    [InlineData("<structure type='editor_panel'><structure type='turing'/></structure>", "'turing' is not read")]
    [InlineData("<structure type='fsa'><structure type='start_state'/></structure>", "no initial state")]
    [InlineData("<structure type='grammar'/>", "no rules")]
    [InlineData("<structure/>", "not a file of JFLAP 4 to 8")]
    [InlineData("<structure><type>re</type><expression>a+</expression></structure>", "found the end")]
    [InlineData("<structure><type>re</type><expression>(a</expression></structure>", "never closed")]
    public void A_mistake_is_named(string text, string message) => ShouldSay(text, message);

    [Fact]
    public void A_written_expression_has_the_empty_word_only_where_JFLAP_takes_it() => Expressions.Holds(200, text =>
        {
            Language language = Read(text, Notation.Re);
            string written = Write(language);
            string expression = XElement.Parse(written).Element("expression")?.Value ?? "";

            Regex.IsMatch(expression, @"[^(+]!|![^)+]|∅|\(\)").ShouldBeFalse(expression);
            Read(written, Notation.Jff).Words().ShouldBeTheWords(language.Words());
        });

    [Fact]
    public void A_bracket_is_written_as_a_range_to_each_state_that_empty_moves_reach()
    {
        string written = Write(Read("initial 0\nfinal 2\n0 '[' -> 1\n1 ε -> 2", Notation.Fa));

        XElement
            .Parse(written)
            .Descendants("transition")
            .Select(move => string.Join(' ', move.Elements().Select(part => part.Value)))
            .ShouldBe(["0 1 [[-[]", "0 2 [[-[]", "1 2 "]);
        ShouldSay(written, message: null);
    }

    [Theory]
    [InlineData(@"\[a", "[a")]
    [InlineData(@"\ \r\n\u2028", " \r\n\u2028")]
    [InlineData("ø", "ø")]
    public void Any_character_survives_as_a_letter(string expression, string word) =>
        Read(Write(Read(expression, Notation.Re)), Notation.Jff).Words().ShouldBeTheWords([word]);

    private static string Write(Language language) =>
        string.Join('\n', new JflapWriter(language, Quiet, new DiagnosticBag()).Write());

    private static void ShouldSay(string text, string? message)
    {
        var diagnostics = new DiagnosticBag();
        LanguageReader.Read(new SourceFile("f", text), Notation.Jff, Limits.Default, diagnostics);
        if (message is null)
        {
            diagnostics.Drain().ShouldBeEmpty();
        }
        else
        {
            diagnostics.Drain().ShouldHaveSingleItem().Message.ShouldContain(message);
        }
    }

    private static string Machine7(string type, string label) =>
        $"<structure><type>{type}</type><state id='0'><initial/></state><state id='1'><final/></state>"
        + $"<transition><from>0</from><to>01</to>{label}</transition></structure>";

    private static string Part(string type, string content) => $"<structure type='{type}'>{content}</structure>";

    private static string Alphabet(string kind, string symbols) =>
        Part($"{kind}_alph", string.Concat(symbols.Split(' ').Select(symbol => $"<symbol>{symbol}</symbol>")));

    private static string Move8(string tag, string from, string to, string label) =>
        $"<{tag}>{label}<from>{from}</from><to>{to}</to></{tag}>";
}

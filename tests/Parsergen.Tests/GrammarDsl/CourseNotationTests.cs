using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Course;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.Tests.GrammarDsl;

public class CourseNotationTests
{
    private const string Clean = "P -> SN V\nSN -> Dét N\nDét -> le | un\nN -> élève | cœur\nV -> rêve\n";

    [Theory]
    [InlineData("S → aSb | ε", "S: 'a' S 'b'; S:")]
    [InlineData("S -> ab | λ", "S: 'a' 'b'; S:")]
    [InlineData("𝑆 −→ 𝑎𝑆ℎ | 𝜖 | Λ", "S: 'a' S 'h'; S:; S:")]
    [InlineData("E -> E−T | T∗T | '−' 𝔸\nT -> n", "E: E '-' T; E: T '*' T; E: '−' 𝔸; T: 'n'")]
    [InlineData("S -> 0S1 |", "S: '0' S '1'; S:")]
    [InlineData("S -> aS1\nS1 -> bS' | eps\nS' -> S_1", "S: 'a' S1; S1: 'b' S'; S1:; S': S_1")]
    [InlineData("%terminals id\nE -> E+id | (E)", "E: E '+' 'id'; E: '(' E ')'")]
    [InlineData(
        "E -> E + T | (E) | E-T\nT -> peut-être | x <= y",
        "E: E '+' T; E: '(' E ')'; E: E '-' T; T: 'peut-être'; T: 'x' '<=' 'y'"
    )]
    [InlineData("S -> NP\nNP -> chat | l’", "S: NP; NP: 'chat'; NP: 'l''")]
    [InlineData("S -> aBC\nCB --> BC", "S: 'a' B C; C B: B C")]
    [InlineData("s -> a s\n  | b # end", "s: 'a' s; s: 'b'")]
    [InlineData("<if stmt> ::= \"if\"<e> | <e>\n<e> ::= '|' | \"\"", "if stmt: 'if' e; if stmt: e; e: '|'; e:")]
    [InlineData("%start VP/NP\nNP-1 -> \"'s\" [0.5]\nVP/NP -> NP-1 'A' [1.0]", "NP-1: ''s'; VP/NP: NP-1 'A'")]
    [InlineData("S -> L ; S | x\nL -> y ;", "S: L ';' S; S: 'x'; L: 'y' ';'")]
    public void A_file_is_read_as_its_author_meant(string text, string productions) =>
        Describe(Course.Read(text)).ShouldBe(productions);

    [Theory]
    [InlineData("\n", "\r")]
    [InlineData(" -> ", "\u00A0⟶\u00A0")]
    [InlineData("le | un", "‘le’ | “un”")]
    [InlineData(" | ", "\n   | ")]
    [InlineData(" | ", " |\n ")]
    [InlineData("\n", " ;\n")]
    [InlineData("\nN", "\n(4) N")]
    [InlineData("\nN", "\n• N")]
    [InlineData("\nN", "\n4. N")]
    [InlineData("P ->", "Exercice 2 : l'analyse\n\nP ->")]
    [InlineData("é", "e\u0301")]
    public void What_comes_out_of_a_slide_equals_the_clean_file(string clean, string messy) =>
        Describe(Course.Read(Clean.Replace(clean, messy))).ShouldBe(Describe(Course.Read(Clean)));

    [Theory]
    [InlineData("S -> a S\nT = b", "PG1001 T = b")]
    [InlineData("S = a T\nT -> b", "PG1001 S = a T")]
    [InlineData("S -> a T -> b", "PG1001 ->")]
    [InlineData("S -> 'a b", "PG1001 '")]
    [InlineData("S -> a b\na b -> S", "PG1001 a b")]
    [InlineData("S -> A\n'' A -> b", "PG1001 ''")]
    [InlineData("%start ''", "PG1001 ''")]
    [InlineData("S -> a S b | ab", "PG1006 ab")]
    [InlineData("S -> a / b", "PG1006 /")]
    [InlineData("<list> ::= 'a' { ',' 'a' }", "PG1006 {")]
    [InlineData("E -> E − n | n", "PG1006 −")]
    [InlineData("S -> 0 S 1 | #", "PG1006 #")]
    [InlineData("S -> aSb | c", "PG1006 aSb")]
    [InlineData("%strat S\nS -> a", "PG1002 %strat")]
    [InlineData("S -> a B | a", "PG1201 B")]
    public void A_doubtful_line_is_never_read_in_silence(string text, string diagnostic) =>
        Load.Diagnostics(text, Notation.Cfg).ShouldBe([diagnostic]);

    [Fact]
    public void The_style_can_be_given() =>
        Describe(CourseReader.Read(new SourceFile("g", "S -> yes | no"), SymbolStyle.Spaced, new DiagnosticBag())!)
            .ShouldBe("S: 'yes'; S: 'no'");

    [Fact]
    public void What_is_written_reads_back_the_same()
    {
        Gen<string> head = Gen.OneOf("<S>", "<A>", "<AS>", "<a>", "<E'>", "<a b>", "<S1>", "<Det>");
        Gen<string> terminal = Gen.OneOf(
                "a",
                "ab",
                "aS",
                "S",
                "ε",
                "eps",
                "|",
                "#",
                "->",
                ";",
                ",",
                "(",
                "<",
                "<=",
                "l'",
                "\"",
                "'\"",
                "a b",
                "1",
                "-",
                "%x",
                "[0.5]",
                "ℎ",
                "−",
                "Λ",
                "é"
            )
            .Select(Quotes.Around);
        Gen.Select(head, Gen.OneOf(head, terminal).Array[0, 3], (left, right) => $"{left} -> {string.Join(' ', right)}")
            .Array[1, 4]
            .Holds(2000, lines =>
            {
                PhraseGrammar grammar = Course.Read(string.Join('\n', lines));
                string written = string.Join('\n', CourseWriter.Write(grammar));

                Describe(Course.Read(written)).ShouldBe(Describe(grammar), written);
            });
    }

    [Theory]
    [InlineData("S -> aSb | ε", "aa b b", true)]
    [InlineData("𝐸 → 𝐸−𝑛 | 𝑛", "𝑛−n-n", true)]
    [InlineData("S -> aSb | ε", "ε", true)]
    [InlineData(Course.Arithmetic, "nb+nb*(nb)", true)]
    [InlineData("P -> D N / D -> \"l'\" | le / N -> élève | chat", "l’e\u0301le\u0300ve", true)]
    [InlineData("P -> D N / D -> \"l'\" | le / N -> élève | chat", "lechat", false)]
    public void Input_is_split_into_terminals(string rules, string input, bool accepted) =>
        Course.Run("parse", rules, "--method", "lalr1", "--text", input).Status.ShouldBe(accepted ? 0 : 1);

    [Fact]
    public void An_unknown_word_is_named() =>
        Course
            .Run("parse", Course.French, "--text", "le chein aime")
            .Error.ShouldStartWith(
                "text(1,4): error PG3001: the grammar has no terminal 'chein'; did you mean 'chien'?"
            );

    private static string Describe(PhraseGrammar grammar)
    {
        string Show(Symbol symbol) =>
            grammar.IsTerminal(symbol) ? $"'{grammar[symbol].Literal}'" : grammar[symbol].Name.Trim('<', '>');
        return string.Join(
            "; ",
            grammar.Productions.Select(production =>
                $"{string.Join(' ', production.Left.Select(Show))}: {string.Join(' ', production.Right.Select(Show))}".TrimEnd()
            )
        );
    }

    [Theory]
    [InlineData(
        "<n> ::= <digit> | <n> <digt> / <digit> ::= 0",
        "'digt' has no rule, so it matches no input; did you mean 'digit'?"
    )]
    [InlineData("S -> 0S1 | 01.", "'.' is read as a terminal")]
    [InlineData("S -> a S", "the language is empty")]
    public void Words_says_why_its_answer_may_surprise(string rules, string message) =>
        Course.Run("words", rules).Error.ShouldContain(message);
}

using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.GrammarDsl;

public class MachineFormatTests
{
    private const string States = "<state id='0'><initial/></state><state id='1' name='q'><final/></state>";

    [Fact]
    public void Any_names_and_letters_read_back()
    {
        Gen<string> name = Gen.OneOf(
            "0",
            "{0,1}",
            "(1)",
            "(a,b)",
            "a,b",
            ",",
            "final",
            "ε",
            "eps",
            "#",
            "->",
            "a b",
            " ",
            "\t",
            "l'",
            "\"",
            "<x>",
            "|",
            "(",
            "1.",
            "q;",
            ":",
            "é",
            "∅",
            "{",
            "{a}",
            "}",
            "ℎ",
            "Λ",
            "*",
            "-"
        );
        Gen.Select(name, name, name)
            .Holds(400, names =>
            {
                (string first, string second, string third) = names;
                FiniteAutomatonShouldReadBack(source: first, letter: second, target: third);
                PushdownAutomatonShouldReadBack(first, second, third);
            });
    }

    [Theory]
    [InlineData(Notation.Fa, "Exercise 3\n\nInitial: 0\nfinal 1, 2;\n(1) 0 a,b\u00A0→ 1;\n• 1 λ --> 2", "a,b")]
    [InlineData(
        Notation.Fa,
        "alphabet {a, b}\ninitial {p}\nfinal { q }\np, a -> {p, q}\nδ(p, b) -> {q}\nq {a,b} -> {}",
        "a,b,aa,ab"
    )]
    [InlineData(Notation.Fa, "initial {p}\nfinal {p, q}\n{p} a -> {p, q}\n{p, q} b -> {p,q}", "a,ab")]
    [InlineData(Notation.Fa, "alphabet { }\ninitial 𝑝\nfinal (p, q)\np { -> (p, q)\n(p, q) } -> (p,q)", "{,{}")]
    [InlineData(Notation.Pda, "initial p\nstack Z\nδ(p, a, Z) -> (p, A Z)\n(p,b,A Z) -> (p,ε)", "ab")]
    [InlineData(Notation.Re, "𝑎² + b^{+}∘c⋆ + Λ + Ø", ",b,aa,bb,bc")]
    [InlineData(Notation.Re, "a^+ . b? | ∅", "a,ab,aa")]
    [InlineData(
        Notation.Jff,
        $"<structure><type>fa</type>{States}<transition><from>0</from><to>1</to><read>ab</read></transition></structure>",
        "ab"
    )]
    [InlineData(Notation.Jff, "<structure><type>re</type><expression>(.+!)λ|</expression></structure>", "|,.|")]
    [InlineData(
        Notation.Jff,
        "<structure><type>grammar</type><production><left>T</left><right>1T</right></production><production><left>T</left><right/></production></structure>",
        ",1,11"
    )]
    public void A_file_is_read_as_its_author_meant(Notation notation, string text, string words) =>
        Read(text, notation).Words(2).ShouldBeTheWords(words.Split(','));

    [Theory]
    [InlineData(Notation.Fa, "0 a -> 1", "no initial state")]
    [InlineData(Notation.Fa, "intial 0", "did you mean 'initial'?")]
    [InlineData(Notation.Fa, "alphabet a\ninitial 0\n0 b -> 0", "'b' is not in the alphabet")]
    [InlineData(Notation.Fa, "initial 0\n0 -> 1", "needs a state and a letter")]
    [InlineData(Notation.Pda, "initial p\np a -> q", "five parts")]
    [InlineData(Notation.Pda, "initial p\np a, AZ -> q, ε", "'AZ' is read as a symbol that is never on the stack")]
    [InlineData(Notation.Fa, "initial q0\nfinal q_1\nq0 a -> q1", "'q_1' is read as another state than 'q1'")]
    [InlineData(Notation.Fa, "initial go\nfinal stp\ngo a -> stop", "is in no move; did you mean 'stop'?")]
    [InlineData(Notation.Re, "{a,b}*", "'{' is read as a letter")]
    [InlineData(Notation.Re, "a+", "found the end")]
    [InlineData(Notation.Re, "(a", "never closed")]
    [InlineData(Notation.Ere, @"(a)\1", "back-reference")]
    [InlineData(Notation.Ere, "[[:vowel:]]", "unknown class")]
    [InlineData(Notation.Jff, "<structure><type>mealy</type></structure>", "'mealy' is not read")]
    [InlineData(Notation.Jff, "<structure><type>fa</type><auto", "not well formed")]
    [InlineData(
        Notation.Jff,
        "<!DOCTYPE s [<!ENTITY e SYSTEM 'other.txt'>]><structure><type>&e;</type></structure>",
        "undeclared entity"
    )]
    [InlineData(
        Notation.Jff,
        $"<structure><type>fa</type>{States}<transition><from>0</from><to>7</to></transition></structure>",
        "names no state"
    )]
    [InlineData(
        Notation.Jff,
        $"<structure><type>fa</type>{States}<transition><from>0</from><to>1</to><read>a,b</read></transition></structure>",
        "looks like a list"
    )]
    [InlineData(
        Notation.Jff,
        $"<structure><type>fa</type>{States}<transition><from>0</from><to>1</to><read>λ</read></transition></structure>",
        "reads it as a letter"
    )]
    public void A_mistake_or_a_doubt_is_named(Notation notation, string text, string message)
    {
        var diagnostics = new DiagnosticBag();
        LanguageReader.Read(new SourceFile("f", text), notation, Limits.Default, diagnostics);
        diagnostics.Drain().ShouldHaveSingleItem().Message.ShouldContain(message);
    }

    private static void FiniteAutomatonShouldReadBack(string source, string letter, string target)
    {
        var builder = new AutomatonBuilder([letter]);
        int from = builder.AddState(source);
        int to = builder.AddState(target);
        builder.AddMove(from, 0, to);
        builder.MakeFinal(to, source);
        Automaton before = builder.Build(from);

        Automaton after = new Language.OfAutomaton(new SourceFile("", ""), before).Reread().ToAutomaton(Quiet);

        after.NameOf(0).ShouldBe(source);
        after.Letters.Single().ShouldBe(letter);
        after.NameOf(1).ShouldBe(before.NameOf(1));
        after.LabelsOf(1).Single().ShouldBe(source);
        after.Moves.Single().ShouldBe((0, 0, 1));
    }

    /// <summary>Each name has several roles: as a state, a letter or a stack symbol.</summary>
    private static void PushdownAutomatonShouldReadBack(string first, string second, string third)
    {
        var move = new PushdownMove(first, [third], [second], third, [first, second]);
        var before = new PushdownAutomaton([first], [], [second], Acceptance.Empty, [move]);

        PushdownAutomaton after = new Language.OfPushdown(new SourceFile("", ""), before).Reread().ToPushdown(Quiet);

        after.Moves.Single().ToString().ShouldBe(move.ToString());
    }
}

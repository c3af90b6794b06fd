using Parsergen.GrammarDsl;
using static Parsergen.Tests.GrammarDsl.Readings;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>An automaton or an expression is read as it was meant, or gets a warning whose advice works.</summary>
public class MachineDoubtTests
{
    private const string Finite = "initial 0\nfinal 1\n0 a -> 1\n";
    private const string Pushdown = "initial p\nstack Z\np a, Z -> p, A Z\np b, A -> q, ε\n";

    [Theory]
    [InlineData("0 b -> 0+1", "0 b -> 0 1")]
    [InlineData("0 b -> 0 | 1", "0 b -> 0 1")]
    [InlineData("0 b -> 0 ou 1", "0 b -> 0 1")]
    [InlineData("0 b -> 0+1\n0+1 a -> 0", "0 b -> '0+1'\n'0+1' a -> 0")]
    [InlineData("1 a+b -> 1", "1 a,b -> 1")]
    [InlineData("1 a|b -> 1", "1 a,b -> 1")]
    [InlineData("1 a + b + ε -> 1", "1 a,b,ε -> 1")]
    [InlineData("1 a,+,b -> 1", "1 a '+' b -> 1")]
    [InlineData("alphabet a + b\n1 a + b -> 1", "1 a '+' b -> 1")]
    [InlineData("1 0-2 -> 1", "1 0,1,2 -> 1")]
    [InlineData("1 a,...,d -> 1", "1 a,b,c,d -> 1")]
    [InlineData("1 Σ -> 1\n0 b -> 0", "1 a,b -> 1\n0 b -> 0")]
    [InlineData("alphabet a-c\n1 Σ \\ {a} -> 1", "1 b,c -> 1")]
    [InlineData("alphabet a Σ\n1 Σ -> 1", "1 'Σ' -> 1")]
    [InlineData("alphabet state a", "alphabet 'state' a")]
    [InlineData("alphabet a = b", "alphabet '=' a b")]
    [InlineData("alphabet Σ = {a, b}", "alphabet a b")]
    [InlineData("alphabet = {a, b}", "alphabet a b")]
    [InlineData("alphabet = a\n1 = -> 1", "1 '=' -> 1")]
    [InlineData("alphabet a\n1 lambda -> 0", "1 ε -> 0")]
    [InlineData("1 є -> 0", "1 ε -> 0")]
    [InlineData("1 # -> 0 # back", "1 '#' -> 0")]
    [InlineData("1 --b--> 0", "1 b -> 0")]
    [InlineData("1 b -> 0 // go back", "1 b -> 0")]
    [InlineData("1 b -> 0 /* b */", "1 b -> 0")]
    [InlineData("1 % -> 0\n1 | -> 0\n1 -1 -> -1", "1 '%' '|' -> 0\n1 '-1' -> '-1'")]
    [InlineData("initial = 1", "initial 1")]
    [InlineData("initial : 1", "initial 1")]
    [InlineData("final : 0", "final 0")]
    [InlineData("final:0", "final 0")]
    [InlineData("Final states: 0", "final 0")]
    [InlineData("États finaux = {0}", "final 0")]
    public void A_finite_automaton_is_read_as_meant(string lines, string plain) =>
        ShouldReadAs(Finite + lines, Finite + plain, Notation.Fa);

    [Theory]
    [InlineData("0 b -> 0/1", "0/1")]
    [InlineData("0 b -> 1.", "1.")]
    [InlineData("0 b -> -", "-")]
    [InlineData("initial 0..1", "0..1")]
    [InlineData("0+1 b -> 1", "0+1")]
    [InlineData("0 a/b -> 1", "a/b")]
    [InlineData("0 a* -> 1", "a*")]
    [InlineData("0 ¬a -> 1", "¬a")]
    [InlineData("0 aa -> 1", "aa")]
    [InlineData("0 lambda -> 1", "lambda")]
    [InlineData("0 $ -> 1", "$")]
    [InlineData("0 @ -> 1", "@")]
    [InlineData("0 autre -> 1", "autre")]
    [InlineData("1 * -> 1", "*")]
    [InlineData("1 ? -> 1", "?")]
    [InlineData("0,1 b -> 1", "1")]
    public void Quotes_resolve_a_doubt_in_a_finite_automaton(string lines, string marked) =>
        ShouldDoubt(Finite + lines, marked, $"'{marked}'", Notation.Fa);

    [Theory]
    [InlineData("0 / -> 2\n2 * -> 1")]
    [InlineData("1 + -> 0\n1 * -> 0")]
    [InlineData("1 @ -> 2\n2 . -> 0")]
    [InlineData("alphabet a *\n1 * -> 0")]
    public void A_mark_that_is_declared_or_beside_other_marks_is_a_plain_letter(string lines) =>
        ShouldHaveNoDoubt(Finite + lines, Notation.Fa);

    [Theory]
    [InlineData("F = {q1}")]
    [InlineData("q0 letter q1")]
    public void A_title_that_looks_like_content_is_doubted(string title) =>
        ShouldDoubt($"{title}\ninitial q0\nq0 a -> q1", title, $"# {title}", Notation.Fa);

    [Theory]
    [InlineData("q a+b, Z -> q, ε", "q a, Z -> q, ε\nq b, Z -> q, ε")]
    [InlineData("q a | b, Z -> q, ε", "q a, Z -> q, ε\nq b, Z -> q, ε")]
    [InlineData("q є, Z -> q, \\epsilon // accept here", "q ε, Z -> q, ε")]
    [InlineData("δ(q, a, Z) -> {(q, A Z)}", "q a, Z -> q, A Z")]
    [InlineData("final = {p, q}", "final p q")]
    [InlineData("stack #\nq $, # -> q, A #", "stack '#'\nq '$', '#' -> q, A '#'")]
    public void A_pushdown_automaton_is_read_as_meant(string lines, string plain) =>
        ShouldReadAs(Pushdown + lines, Pushdown + plain, Notation.Pda);

    [Theory]
    [InlineData("initial = p\nstack Z", "=")]
    [InlineData("initial state p\nstack Z", "state")]
    [InlineData("initial p\nfinal p or q\nstack Z", "or")]
    [InlineData("initial p\r\nfinal {q}\r\nstack Z", "{q}")]
    [InlineData("initial p\nstack Z {A}", "{A}")]
    public void A_name_that_the_first_release_wrote_without_quotes_stays_a_name(string header, string marked) =>
        ShouldDoubt($"{header}\naccept final\np a, Z -> q, Z", marked, $"'{marked}'", Notation.Pda);

    [Theory]
    [InlineData("initial : p\nfinal = {p, q}\nstack Z\naccept final")]
    [InlineData("initial p\nfinal = {p q}\nstack Z\naccept final")]
    [InlineData("initial = p\nfinal = p or q\nstack = Z\naccept = final")]
    public void A_declaration_that_no_release_wrote_is_read_as_meant(string header)
    {
        const string Moves = "\np a, Z -> q, Z";

        ShouldReadAs(header + Moves, "initial p\nfinal p q\nstack Z" + Moves, Notation.Pda);
    }

    [Fact]
    public void Beside_the_empty_word_a_written_look_alike_stays_a_symbol()
    {
        const string Header = "initial p\nstack Z\naccept empty\n";

        ShouldDoubt(Header + "p EPS, Z -> p, ε", "EPS", "'EPS'", Notation.Pda);
        ShouldReadAs(Header + "p є, Z -> p, є", Header + "p ε, Z -> p, ε", Notation.Pda);
    }

    [Fact]
    public void A_stack_symbol_in_braces_is_no_set() =>
        ShouldReadAs(
            "stack {A}\ninitial p\np a, {A} -> p, ε",
            "stack '{A}'\ninitial p\np a, '{A}' -> p, ε",
            Notation.Pda
        );

    [Theory]
    [InlineData("q a, A -> q, AA", "AA")]
    [InlineData("q a, A -> q, e", "e")]
    [InlineData("q Σ, A -> q, ε", "Σ")]
    [InlineData("q a + b, A -> q, ε", "+")]
    [InlineData("q a, A -> p+q, ε", "p+q")]
    [InlineData("q a, A -> q, A | Z", "|")]
    [InlineData("final f", "f")]
    public void Quotes_resolve_a_doubt_in_a_pushdown_automaton(string lines, string marked) =>
        ShouldDoubt(Pushdown + lines, marked, $"'{marked}'", Notation.Pda);

    [Theory]
    [InlineData("a+eps", "a+ε")]
    [InlineData("(x+y)*+epsilon", "(x+y)*+ε")]
    [InlineData("a(b+lambda)", "a(b+ε)")]
    [InlineData("a+є+ɛ", "a+\\є+\\ɛ")]
    [InlineData("a+ɛ", "a+ε")]
    [InlineData("\\Sigma+\\epsilon+\\emptyset", "Σ+ε+∅")]
    [InlineData("steps", "s.t.e.p.s")]
    [InlineData("a^{3}", "aaa")]
    [InlineData("a^{+}", "a^+")]
    [InlineData("(ab)^{*}", "(ab)*")]
    [InlineData("a ^ { 2 } b^{10}", "a²b¹⁰")]
    [InlineData("a^+e", "a⁺e")]
    [InlineData("(\\++-)d(,d)*€", "(\\++\\-)d(\\,d)*\\€")]
    [InlineData("(A+C+G+U)*AUG", "(A+C+G+'U')*A'U'G")]
    public void An_expression_is_read_as_meant(string text, string plain) => ShouldReadAs(text, plain, Notation.Re);

    [Theory]
    [InlineData("a+$", "$", "\\$")]
    [InlineData("a* ∩ b*", "∩", "\\∩")]
    [InlineData("a*&b*", "&", "\\&")]
    [InlineData("¬(ab)", "¬", "\\¬")]
    [InlineData("a*-aa", "-", "\\-")]
    [InlineData("a*\\b", "\\b", "b")]
    [InlineData("(aUb)*", "U", "'U'")]
    [InlineData("(a,b)*", ",", "\\,")]
    [InlineData("(a/b)*", "/", "\\/")]
    [InlineData("ab*/ba*", "/", "\\/")]
    [InlineData("(x;y)*", ";", "\\;")]
    [InlineData("(a/b)*+c", "/", "\\/")]
    [InlineData("a ou b", "ou", "o.u")]
    [InlineData("(a+b)* or c", "or", "o.r")]
    [InlineData("a* et b*", "et", "e.t")]
    [InlineData("a v b", "v", "'v'")]
    [InlineData("x u y", "u", "'u'")]
    [InlineData("(avb)*", "v", "'v'")]
    [InlineData("(01)ou(10)", "ou", "o.u")]
    [InlineData("a+e", "e", "'e'")]
    [InlineData("a^{3}+e", "e", "'e'")]
    [InlineData("a^{2}b{2}", "{", "\\{")]
    [InlineData("a^+ U b", "U", "'U'")]
    [InlineData("a+vide", "vide", "v.ide")]
    [InlineData("st(eps+ep)", "eps", "e.ps")]
    public void Advice_resolves_a_doubt_in_an_expression(string text, string marked, string replacement)
    {
        ShouldDoubt(text, marked, replacement, Notation.Re);
        Doubts(text, Notation.Re)[0].Notes[^1].ShouldEndWith($"write {replacement}");
    }

    [Theory]
    [InlineData("dd*/dd*")]
    [InlineData("jj/mm/aaaa")]
    [InlineData("(0+1)*/1(0+1)*")]
    [InlineData("a(/a)*")]
    [InlineData("(a;)*b")]
    [InlineData("(a+b+/)*")]
    [InlineData("a://b")]
    [InlineData("u v w")]
    [InlineData("a v e c")]
    [InlineData("(a+b)* v (a+b)*")]
    [InlineData("or + ou + et")]
    [InlineData("bonjour")]
    public void An_ordinary_expression_gets_no_warning(string text) => ShouldHaveNoDoubt(text, Notation.Re);

    [Fact]
    public void A_backslash_between_two_expressions_is_doubted() =>
        Doubts(@"a* \ aa", Notation.Re).ShouldHaveSingleItem().Notes[0].ShouldContain("combine difference");
}

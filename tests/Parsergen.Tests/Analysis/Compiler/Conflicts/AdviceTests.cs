using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.Analysis.Compiler.Conflicts;

/// <summary>Worked examples of each kind of fix, applied as they are printed.</summary>
public class AdviceTests
{
    private const string Merged = "S -> 'a' E 'c' | 'a' F 'd' | 'b' F 'c' | 'b' E 'd' ;\nE -> 'e' ;\nF -> 'e' ;";

    [Theory]
    // The author's levels decide, even against custom.
    [InlineData(
        "%left Add\n%left Mul\nE -> E '+' E %prec Add | E '*' E %prec Mul | 'n' ;",
        "n+n*n+n",
        "[[n + [n * n]] + n]"
    )]
    [InlineData(
        "%left Mul // low\n%right Add\nE -> E '+' E %prec Add | E '*' E %prec Mul | 'n' ;",
        "n*n+n+n",
        "[n * [n + [n + n]]]"
    )]
    [InlineData("%left App\nE -> 'f' | E E %prec App ;", "fff", "[[f f] f]")]
    [InlineData(
        "%left '+'\n%left App\nE -> 'f' | '(' E ')' | E '+' E | E E %prec App ;",
        "f+f(f)f",
        "[f + [[f [( f )]] f]]"
    )]
    [InlineData("%left '*'\n%left '+'\nE -> E Op E | 'n' ;\nOp -> '+' | '*' ;", "n+n*n", "[[n + n] * n]")]
    [InlineData("%left '+'\nE -> E '+' E | E '@' E %prec '+' | 'n' ;", "n+n@n+n", "[[[n + n] @ n] + n]")]
    // New levels go between the author's.
    [InlineData(
        "%left '+'\n%right '^'\nE -> E ('+' | '-' | '*' | '^' | '<') E | 'n' ;",
        "n<n-n*n^n+n",
        "[n < [[n - [n * [n ^ n]]] + n]]"
    )]
    [InlineData("%right Sign\nE -> E '-' E | '-' E %prec Sign | 'n' ;", "-n-n-n", "[[[- n] - n] - n]")]
    [InlineData(
        "%precedence '+'\n%precedence '^'\nE -> E '+' E | E '^' E | 'n' ;",
        "n+n^n^n+n",
        "[[n + [n ^ [n ^ n]]] + n]"
    )]
    [InlineData("/*\n%left '+'\n*/\n%left '+'\r\nE -> E '+' E\r\n\t| E '*' E | 'n' ;", "n+n*n", "[n + [n * n]]")]
    // Custom decides the rest.
    [InlineData("E -> E '-' E | E '/' E | '-' E | 'n' ;", "n/-n/n", "[[n / [- n]] / n]")]
    [InlineData("E -> E '?' E ':' E | E '+' E | 'n' ;", "n?n:n+n?n:n", "[n ? n : [[n + n] ? n : n]]")]
    [InlineData("R -> R '|' R | R R | R '*' | 'a' ;", "aa*|aaa", "[[a [a *]] | [[a a] a]]")]
    [InlineData("E -> E '+' E | '!' E | E '[' E ']' | E '.' 'n' | 'n' ;", "n+!n[n].n", "[n + [! [[n [ n ]] . n]]]")]
    [InlineData("E -> E 'and' E | E '=' E | 'n' ;", "n=nandn=n", "[[n = n] and [n = n]]")]
    [InlineData("E -> 'x' | '(' E ')' | 'λ' 'x' '.' E | E E ;", "λx.xxλx.xx", "[λ x . [[x x] [λ x . [x x]]]]")]
    [InlineData("%token Plus '+'\n%token Star '*'\nE -> E Star E | E Plus E | 'n' ;", "n+n*n", "[n + [n * n]]")]
    [InlineData("E -> Sum | Product | 'n' ;\nSum -> E '+' E ;\nProduct -> E '*' E ;", "n+n*n+n", "[[n + [n * n]] + n]")]
    [InlineData(
        "E -> l:E op:Op r:E #Binary | Sign E | 'n' ;\nOp -> Sign | '*' ;\nSign -> '+' | '-' ;",
        "-n+n*n",
        "[[- n] + [n * n]]"
    )]
    [InlineData(
        "E<int> -> E A E { 1 } | E M E { 2 } | 'n' { 3 } ;\nA -> '+' | '-' ;\nM -> '*' ;",
        "n-n*n+n",
        "[[n - [n * n]] + n]"
    )]
    [InlineData("E -> 'await' E | 'return' E | E '+' E | 'n' ;", "returnawaitn+n", "[return [[await n] + n]]")]
    [InlineData("E -> 'not' E | E 'and' E | E '=' E | 'n' ;", "notn=nandn", "[[not [n = n]] and n]")]
    [InlineData("E -> E '|' E | E '^' E | E '&' E | E '+' E | 'n' ;", "n|n^n&n+n", "[n | [n ^ [n & [n + n]]]]")]
    [InlineData("E -> E '^' E | E '**' E | E '*' E | 'n' ;", "n^n*n**n", "[n ^ [n * [n ** n]]]")]
    [InlineData("E -> E 'or' E | E '=' E | E '||' E | 'n' ;", "n||n=norn", "[[[n || n] = n] or n]")]
    [InlineData(
        "E -> 'not' E | E 'not' 'in' E | E 'in' E | E 'and' E | E '+' E | 'n' ;",
        "notn+nnotinnandn",
        "[[not [[n + n] not in n]] and n]"
    )]
    // The dangling else.
    [InlineData("S -> 'i' 't' S | 'i' 't' S 'e' S | 'g' ;", "ititgeg", "[i t [i t g e g]]")]
    [InlineData("S -> 'i' '(' ')' S ('e' S)? | 'w' S | 'g' ;", "i()wi()geg", "[i ( ) [w [i ( ) g e g]]]")]
    [InlineData("%left 'e'\nS -> 'i' S | 'i' S 'e' S | 'g' ;", "iigeg", "[i [i g e g]]")]
    [InlineData("%nonassoc Short\nS -> 'i' S %prec Short | 'i' S 'e' S | 'g' ;", "iigeg", "[i [i g e g]]")]
    [InlineData("%precedence 'i' 'e'\nS -> 'i' S | 'i' S 'e' S | 'g' ;", "iigeg", "[i [i g e g]]")]
    [InlineData("%expect 1\nS -> 'i' S | 'i' S 'e' S | 'g' ;", "iigeg", "[i [i g e g]]")]
    [InlineData(
        "E -> 'if' E 't' E | 'if' E 't' E 'e' E | E '+' E | 'n' ;",
        "ifntifntn+nen+n",
        "[if n t [if n t [n + n] e [n + n]]]"
    )]
    [InlineData("S -> 'i' S Else | 'g' ;\nElse -> 'e' S | ;", "iigeg", "[i [i g [e g]]]")]
    [InlineData("%parser ll1\nS -> 'i' S | 'i' S 'e' S | 'g' ;", "iigeg", "[i [i g e g]]")]
    // Another method.
    [InlineData(Merged, "bec", "[b e c]")]
    [InlineData("%parser lalr1 // the default\n" + Merged, "bec", "[b e c]")]
    [InlineData("%parser ll1\nS -> 'a'* 'a' ;", "aaa", "[a a a]")]
    [InlineData("%parser ll1\nE<int> -> l:E '-' 'n' { l - 1 } | 'n' { 1 } ;", "n-n-n", "[[n - n] - n]")]
    // Other rules.
    [InlineData("S -> T '[' ']' | V '[' 'n' ']' ;\nT -> 'x' ;\nV -> 'x' ;", "x[n]", "[x [ n ]]")]
    [InlineData("S -> Mods 'x' 'y' | 'x' 'z' ;\nMods -> 'p' | ;", "xy", "[x y]")]
    [InlineData("%parser ll1\nS -> 'a' 'b' 'c' | 'x'\n  | 'a' 'b' | 'a' n:'d'+ ;", "add", "[a d d]")]
    [InlineData("%parser ll1\nE -> E '+' T | E '-' T | T ;\nT -> T '*' 'n' | 'n' ;", "n-n*n+n", "[n - [n * n] + n]")]
    [InlineData("%parser ll1\nV -> 'n' | T ;\nT -> 'n' '!' ;", "n!", "[n !]")]
    public void A_fix_gives_the_tree_that_was_meant(string text, string input, string tree) =>
        Follow(new CheckedGrammar(text)).Group(input).ShouldBe(tree);

    [Theory]
    [InlineData("E → E+E | E*E | (E) | n", null, "n+n*n", "[n + [n * n]]")]
    [InlineData("Sums\n%left + # loose\nE -> E + E | E * E | n", null, "n + n * n", "[n + [n * n]]")]
    [InlineData("E -> E O E | n\nO -> +\nO -> *", null, "n * n + n", "[[n * n] + n]")]
    [InlineData(
        "S -> if c then S | if c then S else S | go",
        null,
        "if c then if c then go else go",
        "[if c then [if c then go else go]]"
    )]
    [InlineData("S -> m T p | T q | m n q\nT -> n", ParsingMethod.Lr0, "m n q", "[m n q]")]
    [InlineData("B -> B b | b", ParsingMethod.Ll1, "b b b", "[b [b b]]")]
    [InlineData("S -> Aa | b\nA -> Sc | d", ParsingMethod.Ll1, "daca", "[d a [c a]]")]
    [InlineData("<l> ::= <l> x\n<l> ::= y", ParsingMethod.Ll1, "y x", "[y x]")]
    [InlineData("S -> a b c | a b d | a S' | x\nS' -> e", ParsingMethod.Ll1, "a b d", "[a [b d]]")]
    public void So_it_does_in_course_notation(string text, ParsingMethod? method, string input, string tree) =>
        Follow(new CheckedGrammar(text, Notation.Cfg, method)).Group(input).ShouldBe(tree);

    [Theory]
    [InlineData(
        "%token N TIMES PLUS\n%%\ne: e TIMES e { a(); } | e PLUS e | N ;",
        null,
        "N PLUS N TIMES N",
        "[N PLUS [N TIMES N]]"
    )]
    [InlineData(
        "%token N\n%left <op> ADD\n  '-' /* sums */\n%%\ne: e '+' e %prec ADD | e '-' e | e '*' e | N ;",
        null,
        "N + N * N - N",
        "[[N + [N * N]] - N]"
    )]
    [InlineData(
        "%token N\n%%\ne\t: e '-' e\n\t| e '*' e\n\t| '-' e[x] { n($x); }\n\t| N\n\t;",
        null,
        "- N * N",
        "[[- N] * N]"
    )]
    [InlineData("%token N\n%%\ne: e '*' e | '-' e %prec UMINUS | e '-' e | N ;", null, "- N * N", "[[- N] * N]")]
    [InlineData("%token N\n%no-default-prec\n%left '+'\n%%\ne: e '+' e | N ;", null, "N + N + N", "[[N + N] + N]")]
    [InlineData(
        "%token N\n%left '+'\n%left '*'\n%%\ne: e op e | N ;\nop: '+'\n  | '*'\n  ;",
        null,
        "N + N * N",
        "[N + [N * N]]"
    )]
    [InlineData("%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd' ;\ne: 'e' ;\nf: 'e' ;", null, "b e c", "[b e c]")]
    [InlineData("%%\nl: l 'x' | %empty ;", ParsingMethod.Ll1, "x x", "[x x]")]
    public void So_it_does_in_Yacc(string text, ParsingMethod? method, string input, string tree) =>
        Follow(new CheckedGrammar(text, Notation.Yacc, method)).Group(input).ShouldBe(tree);

    [Theory]
    // Shifting every '^' would lose n^n^x.
    [InlineData("S -> E '^' 'x' ;\nE -> E '^' E | 'n' ;", "No precedence was found")]
    // Shifting every 'e' would lose tigeg.
    [InlineData("S -> 'i' S | 'i' S 'e' S | 't' S 'e' S | 'g' ;", "rejects this sentence: t i g e g")]
    [InlineData("S -> A 'x' 'y' | 'k' 'x' 'z' ;\nA -> 'k' | A 'k' ;", "rejects this sentence: k x y")]
    [InlineData("%parser ll1\nE -> E '+' E | 'n' ;", "No method settles an ambiguity")]
    [InlineData(
        "%left '+'\n%left '*'\nE<int> -> E Op E { 1 } | 'n' { 2 } ;\nOp -> '+' | '*' ;",
        "write the operators in place"
    )]
    [InlineData(
        "%left '+'\n%left Any\nE -> E Op E %prec Any | 'n' ;\nOp -> '+' | '-' ;",
        "write the operators in place"
    )]
    public void What_would_lose_a_sentence_or_an_action_is_not_offered(string text, string explanation)
    {
        var grammar = new CheckedGrammar(text);

        grammar.Fixes.ShouldBeEmpty();
        grammar.Outcome.Error.ShouldContain(explanation);
    }

    [Theory]
    [InlineData("E -> E '+' E | E '@' E | 'n' ;", "'@'")]
    [InlineData("E -> 'sin' E | E '+' E | 'n' ;", "'sin'")]
    [InlineData("E -> 'not' E | E '==' E | 'n' ;", "'not'")]
    [InlineData("E -> E 'or' E | E '||' E | 'n' ;", "'||'")]
    public void A_level_that_is_a_guess_is_called_one(string text, string guessed) =>
        new CheckedGrammar(text).Outcome.Error.ShouldContain($"Custom does not settle the level of {guessed},");

    [Theory]
    [InlineData("E -> 'not' E | E 'and' E | 'n' ;")]
    [InlineData("E -> 'return' E | 'await' E | E '+' E | 'n' ;")]
    public void A_customary_level_is_not(string text) =>
        new CheckedGrammar(text).Outcome.Error.ShouldNotContain("Custom does not settle");

    [Fact]
    public void Fixes_that_touch_one_line_come_one_after_the_other()
    {
        var first = new CheckedGrammar("%parser ll1\nS -> 'a' T | 'a' ; T -> 'b' | 'b' 'c' ;");

        first.Outcome.Error.ShouldContain("Apply that one, and check again.");
        Follow(first.Follow()).Text.ShouldBe("%parser ll1\nS -> 'a' T? ; T -> 'b' 'c'? ;");
    }

    [Fact]
    public void A_chain_of_else_ifs_is_settled_in_two_steps() =>
        Follow(new CheckedGrammar("S -> 'i' S ('f' S)* ('e' S)? | 'g' ;").Follow())
            .Group("iigfgeg")
            .ShouldBe("[i [i g f g e g]]");

    [Fact]
    public void Generate_names_its_own_option()
    {
        using var box = new Sandbox();

        box.Run("generate", box.Write("g.pg", $"%parser ll1\n{Merged}"), "--parser", "lalr1")
            .Error.ShouldContain("use --parser lr1");
    }

    private static CheckedGrammar Follow(CheckedGrammar grammar)
    {
        grammar.Fixes.ShouldNotBeEmpty($"{grammar}");
        CheckedGrammar edited = grammar.Follow();
        edited.Outcome.Status.ShouldBe(0, $"{grammar}\n{edited}");
        edited.Outcome.Error.ShouldNotContain("warning");
        return edited;
    }
}

using CsCheck;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Pg.Writing;
using Parsergen.GrammarDsl.Yacc;

namespace Parsergen.Tests.GrammarDsl;

public class YaccTests
{
    [Theory]
    [InlineData("%token A\n%%\ns: A t t: 'x' ;; | %empty\n%%\n' {", "s -> A t; t -> 'x'; t -> ε")]
    [InlineData(
        "%term <a<b>> A 300 \"an a\", B _(\"b\")\n%%\ns[top]: \"an a\"[x] \"b\" \"<=\" = { go(); }",
        "s -> A B \"<=\""
    )]
    [InlineData(
        "%{ char *s = \"%}\"; %}\n%code top { int a; }\n%%\ns: 'a' <int>{ } { } '\\n' { } %prec 'a' ;",
        "$@1 -> ε; $@2 -> ε; s -> 'a' $@1 $@2 '\\n'"
    )]
    [InlineData(
        "%output=..\\a b.cs\n%YYSTYPE List<int[]>\n%partial\n%%\na.b-c: error '\\x41' '\\101' %dprec 1 ;\n%token X;\nt: X",
        "a.b-c -> error 'A' 'A'; t -> X"
    )]
    [InlineData("%importtokens = t.dat\n%%\ns: Anything ;", "s -> Anything")]
    public void A_file_is_read_as_Bison_or_GPPG_reads_it(string text, string productions)
    {
        Grammar grammar = Load.Model(text, notation: Notation.Yacc).Grammar;
        string.Join("; ", grammar.AllProductions.Select(grammar.Spell)).ShouldBe(productions);
    }

    [Theory]
    [InlineData("f('}', \"}\\\"\"); /* } */ // }\n")]
    [InlineData("int n = 1'000; if (n) { c = '{'; }")]
    [InlineData("s = R\"x(\" })x\";")]
    [InlineData("s = @\"\\\" + \"}\";")]
    [InlineData("s = $\"{{{(a ? \"}\" : \"\")}\";")]
    [InlineData("s = \"\"\" \"} \"\"\";")]
    [InlineData("if (a) <% b(); %>")]
    public void A_brace_in_a_string_or_comment_does_not_end_an_action(string code) =>
        Load.Model($"%%\ns: 'a' {{ {code} }} | 'b' ;", notation: Notation.Yacc)
            .Definition.Alternatives.Length.ShouldBe(2);

    [Theory]
    [InlineData("s: 'a' ;", "PG1001 s")]
    [InlineData("%%\ns: 'a' { if (x) { ;", "PG1001 {")]
    [InlineData("%{ int a;\n%%\ns: 'a' ;", "PG1001 %{")]
    [InlineData("%%\ns: 'a ;\nt: 'b' ;", "PG1001 '")]
    [InlineData("%%\ns: 'a' %prec ;", "PG1001 ;")]
    [InlineData("%expect many\n%%\ns: 'a' ;", "PG1001 %expect")]
    [InlineData("%%\n", "PG1005")]
    [InlineData("%%\ns: NUM NUM ;", "PG1010 NUM")]
    [InlineData("%token s\n%%\ns: 'a' ;", "PG1012 s")]
    [InlineData("%union { int n; }\n%locations\n%%\ns: 'a' { } ;", "PG1007 %union")]
    public void A_mistake_has_its_place_and_what_is_passed_over_has_one_note(string text, string diagnostic) =>
        Load.Diagnostics(text, Notation.Yacc).ShouldBe([diagnostic]);

    // The figures are those of Bison 3.8, less its final state.
    [Theory]
    [InlineData("%%\ne: e '+' e | 'n' ;", 5, 1, 0)]
    [InlineData("%binary '+'\n%%\ne: e '+' e | 'n' ;", 5, 0, 0)]
    [InlineData("%no-default-prec\n%left '+'\n%%\ne: e '+' e | 'n' ;", 5, 1, 0)]
    [InlineData("%left '+'\n%%\ne: e '+' 'x' e | 'n' ;", 6, 1, 0)]
    [InlineData("%%\ns: error | YYerror ;", 3, 0, 1)]
    [InlineData("%%\ns: { } 'a' | { } 'a' 'b' ;", 7, 0, 1)]
    public void States_and_conflicts_are_Bison_s_also_after_conversion(
        string text,
        int states,
        int shiftReduce,
        int reduceReduce
    )
    {
        var model = (LrModel)Load.Model(text, notation: Notation.Yacc);
        Counts(model).ShouldBe((states, shiftReduce, reduceReduce));
        Counts(ToPg(model)).ShouldBe(Counts(model));
        Counts(ToYacc(model)).ShouldBe(Counts(model));
    }

    [Theory]
    [InlineData("NUM <= NUM", 0)]
    [InlineData("number LE NUM+'+'NUM", 0)]
    [InlineData("NUM '\\n' NUM\n", 0)]
    [InlineData("NUMLE NUM", 1)]
    public void Parse_takes_names_aliases_and_literals(string input, int status)
    {
        using var box = new Sandbox();
        box.Write(
            "g.y",
            "%token NUM \"number\" LE \"<=\"\n%%\ns: NUM | s LE NUM | s '+' '+' NUM | s '\\n' NUM '\\n' ;"
        );
        box.Run("parse", "g.y", "--text", input).Status.ShouldBe(status);
    }

    [Fact]
    public void Conversion_keeps_the_winner_of_a_conflict_between_scattered_rules()
    {
        LrModel model = ToPg(
            (LrModel)Load.Model("%%\ns: a | b ;\na: 'y' ;\nb: 'x' ;\na: 'x' ;", notation: Notation.Yacc)
        );
        new TableParser(model).Run("x").Describe(model.Definition).ShouldBe("(s (b 'x'))");
        model.ConflictsAreExpected.ShouldBeTrue();
    }

    [Fact]
    public void Any_grammar_keeps_its_automaton_and_verdicts_through_Yacc_and_back() =>
        Gen.Select(RandomGrammars.Levels, RandomGrammars.Ebnf, (levels, rules) => levels + rules)
            .Such(ParsingMethod.Lalr1, _ => true)
            .Holds(60, text =>
            {
                var model = (LrModel)Load.Model(text);
                LrModel back = ToPg(ToYacc(model));
                Counts(back).ShouldBe(Counts(model));
                (TableParser one, TableParser other) = (new(model), new(back));
                Oracle
                    .AllWords(4)
                    .Where(word => one.Run(word).Errors.IsEmpty != other.Run(word).Errors.IsEmpty)
                    .ShouldBeEmpty();
            });

    internal static LrModel ToPg(LrModel model) =>
        (LrModel)Load.Model(string.Join('\n', PgWriter.Write(model, new DiagnosticBag())));

    private static LrModel ToYacc(LrModel model) =>
        (LrModel)Load.Model(string.Join('\n', YaccWriter.Write(model, new DiagnosticBag())), notation: Notation.Yacc);

    private static (int, int, int) Counts(LrModel model) =>
        (
            model.Table.Reachable.Count,
            model.CountConflicts(shiftReduce: true),
            model.CountConflicts(shiftReduce: false)
        );
}

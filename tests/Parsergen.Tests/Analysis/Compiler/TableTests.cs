using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Grammars;

namespace Parsergen.Tests.Analysis.Compiler;

public class TableTests
{
    private static readonly ParsingMethod[] LrMethodsByPower =
    [
        ParsingMethod.Lr0,
        ParsingMethod.Slr1,
        ParsingMethod.Lalr1,
        ParsingMethod.Lr1,
    ];

    [Fact]
    public void First_and_follow_of_the_textbook_s_arithmetic()
    {
        Outcome outcome = Course.Json("analyze", Course.Arithmetic);

        outcome["nullable"].ShouldBe("""["A","M"]""");
        outcome["first"].ShouldBe("""{"E":["(","nb"],"A":["+"],"T":["(","nb"],"M":["*"],"O":["(","nb"]}""");
        outcome["follow"]
            .ShouldBe("""{"E":[")","$"],"A":[")","$"],"T":["+",")","$"],"M":["+",")","$"],"O":["+","*",")","$"]}""");
    }

    [Theory]
    [InlineData(Course.Arithmetic, "ll1 slr1 lalr1 lr1")]
    [InlineData(Course.French, "ll1 lr0 slr1 lalr1 lr1")]
    [InlineData("S -> a S b | a b", "lr0 slr1 lalr1 lr1")]
    [InlineData("S -> a S a | b S b | c", "ll1 lr0 slr1 lalr1 lr1")]
    [InlineData("S -> a S a | b S b | ε", "")]
    [InlineData("S -> a S | a", "slr1 lalr1 lr1")]
    [InlineData("S -> a B a / B -> B b | b", "lr0 slr1 lalr1 lr1")]
    [InlineData("S -> X Y / X -> x | ε / Y -> y | ε", "ll1 slr1 lalr1 lr1")]
    [InlineData("S -> P z / P -> k Q | ε / Q -> m P | ε", "ll1 slr1 lalr1 lr1")]
    [InlineData("S -> m T p | T q | m n q / T -> n", "lalr1 lr1")]
    [InlineData("S -> p k u | p M v | q M u | q k v / M -> N / N -> k", "lalr1 lr1")]
    [InlineData("S -> a E c | a F d | b F c | b E d / E -> e / F -> e", "lr1")]
    [InlineData("S -> a | P z | Q z / P -> ε / Q -> ε", "")]
    [InlineData("S -> S | x", "")]
    public void A_grammar_fits_these_methods(string rules, string methods) =>
        string.Join(
                ' ',
                Course
                    .Json("analyze", rules)
                    .Json.GetProperty("classes")
                    .EnumerateObject()
                    .Where(fit => fit.Value.GetBoolean())
                    .Select(fit => fit.Name)
            )
            .ShouldBe(methods);

    [Theory]
    [InlineData("S -> a B / B -> b", "0")]
    [InlineData(Course.Arithmetic, "1")]
    [InlineData("S -> a S b | a b", "2")]
    [InlineData("S -> a A a a | b A b a / A -> b | ε", "3")]
    [InlineData("S -> S a | a", "null")]
    public void The_least_k_for_strong_LL(string rules, string k) =>
        Course.Json("analyze", rules, "--k", "4")["strongLl"].ShouldBe(k);

    [Fact]
    public void Longer_sets_hold_short_words_and_the_end_of_the_input()
    {
        Outcome outcome = Course.Json("analyze", "S -> a S b | ε", "--k", "2");

        outcome["firstK"].ShouldBe("""{"S":[["a","a"],["a","b"],[]]}""");
        outcome["followK"].ShouldBe("""{"S":[["b","b"],["b","$"],["$"]]}""");
    }

    [Fact]
    public void Useless_symbols_cycles_and_left_recursion_come_with_witnesses() =>
        Course
            .Run("analyze", "S -> N A x | U C | B / A -> S / B -> N B | b / N -> ε / U -> U u / C -> c")
            .Output.ShouldContain(
                """
                Unproductive:
                  U: each of its productions needs U
                Unreachable:
                  C: only useless productions use it, such as S -> U C
                  u: only useless productions use it, such as U -> U u
                  c: only useless productions use it, such as C -> c
                Cycles:
                  B: by B -> N B, where N can be empty
                Left recursion:
                  S, A: by S -> N A x; A -> S, where N can be empty
                """
            );

    [Fact]
    public void The_LL1_table_holds_rule_numbers() =>
        Course
            .Json("tables", "S -> A a b / A -> a | ε", "--method", "ll1")["table"]
            .ShouldBe("""{"S":{"a":[1]},"A":{"a":[2,3]}}""");

    [Fact]
    public void A_state_has_its_items_actions_and_gotos() =>
        Course
            .Json("tables", "S -> a S | ε")
            .Json.GetProperty("states")[2]
            .GetRawText()
            .ShouldBe(
                """{"items":[{"item":"S -> a • S","rule":1,"dot":1,"kernel":true,"lookaheads":["$"]},"""
                    + """{"item":"S -> • a S","rule":1,"dot":0,"kernel":false,"lookaheads":["$"]},"""
                    + """{"item":"S -> •","rule":2,"dot":0,"kernel":false,"lookaheads":["$"]}]"""
                    + ""","actions":{"a":["shift 2"],"$":["reduce 2"]},"goto":{"S":3},"settled":[]}"""
            );

    [Fact]
    public void Conflicts_are_marked_and_resolved_cells_explained()
    {
        string text = Course.Run("tables", "%left + / E -> E + E | E * E | n").Output;

        text.ShouldContain("5 | r1*      [s4/r1]");
        text.ShouldContain("reduce  E -> E + E and + share a %left level");
    }

    [Theory]
    [InlineData("markdown", @"| \| | \_ | \<b> | % | \\ | \$ | S |")]
    [InlineData("latex", @"\textbar{} & \_ & \textless{}b\textgreater{} & \% & \textbackslash{} & \$ & S \\")]
    public void Symbols_stay_text_in_a_handout(string format, string header) =>
        Course
            .Run("tables", "S -> '|' '_' '<b>' '%' '\\'", "--format", format)
            .Output.Replace("'", "")
            .Replace(@"\textquotesingle{}", "")
            .ShouldContain(header);

    [Fact]
    public void Each_method_fits_all_that_the_weaker_ones_do_and_analyze_agrees() =>
        RandomGrammars
            .Bnf.Such(ParsingMethod.Lr0, _ => true)
            .Holds(400, text =>
            {
                bool[] fits = [.. LrMethodsByPower.Select(method => Load.Model(text, method).Conflicts.Count == 0)];

                fits.ShouldBeInOrder();
                new GrammarAnalysis(Load.Model(text).Definition, Limits.Default)
                    .Methods.Skip(1)
                    .Select(fit => fit.Fits!.Value)
                    .ShouldBe(fits);
            });

    [Fact]
    public void LALR_is_canonical_LR_merged_by_core() =>
        RandomGrammars
            .Bnf.Such(ParsingMethod.Lr0, _ => true)
            .Holds(400, text =>
                LookaheadsByCore(text, ParsingMethod.Lalr1)
                    .ShouldBe(LookaheadsByCore(text, ParsingMethod.Lr1), ignoreOrder: true)
            );

    /// <summary>
    /// Returns a line for each lookahead of each item and of each reduction. A line names its state only by the kernel,
    /// so states with the same core are merged.
    /// </summary>
    private static HashSet<string> LookaheadsByCore(string text, ParsingMethod method)
    {
        LrAutomaton automaton = ((LrModel)Load.Model(text, method)).Table.Automaton;
        HashSet<string> lines = [];
        foreach (LrState state in automaton.States)
        {
            string core = string.Join(',', state.Kernel);
            foreach ((LrItem item, BitSet? lookaheads) in automaton.ItemsOf(state))
            {
                lines.UnionWith(lookaheads!.Select(terminal => $"{core}: item {item} on {terminal}"));
            }

            foreach ((int reduction, BitSet lookaheads) in automaton.LookaheadsOf(state).ToArray().Index())
            {
                lines.UnionWith(lookaheads.Select(terminal => $"{core}: reduction {reduction} on {terminal}"));
            }
        }

        return lines;
    }
}

using System.Collections.Immutable;
using CsCheck;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.GrammarDsl;
using Parsergen.GrammarDsl.Jflap;
using static Parsergen.Tests.Support.RandomLanguages;

namespace Parsergen.Tests.Analysis.Toolkit;

public class PushdownTests
{
    private static readonly Gen<string> Automata = Gen.Select(
        Gen.OneOf("final", "empty", "both"),
        Gen.OneOf("", "Z", "A Z"),
        Gen.Select(
            Gen.Char["pq"],
            Gen.OneOf("a", "b", "a", "b", "a b", "ε"),
            Gen.OneOf("ε", "Z", "A", "A", "A Z"),
            Gen.Char["pq"],
            Gen.OneOf("ε", "ε", "A", "A Z", "A A"),
            (from, read, pop, to, push) => $"{from} {read}, {pop} -> {to} {push}"
        ).Array[2, 6],
        (accept, stack, moves) => $"initial p\nfinal q\nstack {stack}\naccept {accept}\n{string.Join('\n', moves)}"
    );

    [Fact]
    public void Runs_are_real_and_none_that_a_plain_search_finds_is_missed() => Automata.Holds(200, text =>
        {
            Language language = Read(text, Notation.Pda);
            PushdownAutomaton automaton = language.ToPushdown(Quiet);
            var runner = new PushdownRunner(automaton, language.File, Limits.Default);
            List<string> accepted = [];
            foreach (string word in Oracle.AllWords(3, "ab"))
            {
                (string, string, string)[] run =
                [
                    .. runner
                        .Run(new SourceFile("in", word).Whole)
                        .Configurations.Select(now => (now.State, word[now.Position..], string.Concat(now.Stack))),
                ];
                run.Zip(run.Skip(1)).ShouldAllBe(step => Successors(automaton, step.First).Contains(step.Second));
                (
                    run is [.., var last]
                        ? Accepts(automaton, last)
                        : !Reachable(automaton, word).Any(now => Accepts(automaton, now))
                ).ShouldBeTrue(word);
                accepted.AddRange(run is [] ? [] : [word]);
            }

            Read(string.Join('\n', new JflapWriter(language, Quiet, new DiagnosticBag()).Write()), Notation.Jff)
                .Words(3)
                .ShouldBeTheWords(accepted);
            language
                .Combine(Combination.Difference, Read("a(a+b)*", Notation.Re), Quiet)
                .Reread()
                .Words(3)
                .ShouldBeTheWords(accepted.Where(word => !word.StartsWith('a')));
        });

    [Theory]
    [InlineData("p a, Z -> p, A Z\np b, Z -> p, ε\np ε, A -> p, ε", true)]
    [InlineData("p a, A -> p, A\np ε, A Z -> p, ε", false)]
    public void Determinism_is_checked_on_what_moves_read_and_pop(string moves, bool deterministic) =>
        (Read($"initial p\n{moves}", Notation.Pda).ToPushdown(Quiet).FindChoice() is null).ShouldBe(deterministic);

    [Fact]
    public void A_network_has_a_frame_for_each_rule_and_its_text_stays_text()
    {
        string dot = Course.Run("convert", "S -> '\"' S | T / T -> '\\'", "--to", "rtn").Output;
        dot.ShouldContain("subgraph cluster_1 {\n  label=\"T\";");
        dot.ShouldContain("p0_0 -> p0_1 [label=\"'\\\"'\"];");
    }

    private static bool Accepts(PushdownAutomaton automaton, (string State, string Input, string Stack) now) =>
        now.Input == ""
        && (automaton.Acceptance == Acceptance.Empty || now.State == "q")
        && (automaton.Acceptance == Acceptance.Final || now.Stack == "");

    private static IEnumerable<(string, string, string Stack)> Successors(
        PushdownAutomaton automaton,
        (string State, string Input, string Stack) now
    ) =>
        automaton
            .Moves.Where(move =>
                move.From == now.State
                && now.Input.StartsWith(string.Concat(move.Read), StringComparison.Ordinal)
                && now.Stack.StartsWith(string.Concat(move.Pop), StringComparison.Ordinal)
            )
            .Select(move =>
                (move.To, now.Input[move.Read.Length..], string.Concat(move.Push) + now.Stack[move.Pop.Length..])
            );

    private static HashSet<(string, string, string)> Reachable(PushdownAutomaton automaton, string word)
    {
        HashSet<(string, string, string)> seen = [("p", word, string.Concat(automaton.Stack))];
        for (
            var waiting = new Stack<(string, string, string)>(seen);
            waiting.TryPop(out (string, string, string) now);

        )
        {
            Successors(automaton, now)
                .Where(next => next.Stack.Length < 7 && seen.Add(next))
                .ToList()
                .ForEach(waiting.Push);
        }

        return seen;
    }
}

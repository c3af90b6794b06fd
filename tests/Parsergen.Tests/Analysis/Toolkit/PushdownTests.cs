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
    public void Runs_are_real_and_none_that_a_plain_search_finds_is_missed() => Automata.Holds(200, CheckAutomaton);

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

    private static void CheckAutomaton(string text)
    {
        Language language = Read(text, Notation.Pda);
        PushdownAutomaton automaton = language.ToPushdown(Quiet);
        var runner = new PushdownRunner(automaton, language.File, Limits.Default);
        List<string> accepted = [];
        foreach (string word in Oracle.AllWords(3, "ab"))
        {
            PlainConfiguration[] run = RunOf(runner, word);
            if (run.Length == 0)
            {
                Reachable(automaton, word).Any(reached => Accepts(automaton, reached)).ShouldBeFalse(word);
                continue;
            }

            run.Zip(run.Skip(1)).ShouldAllBe(step => Successors(automaton, step.First).Contains(step.Second));
            Accepts(automaton, run[^1]).ShouldBeTrue(word);
            accepted.Add(word);
        }

        string jflap = string.Join('\n', new JflapWriter(language, Quiet, new DiagnosticBag()).Write());
        Read(jflap, Notation.Jff).Words(3).ShouldBeTheWords(accepted);

        Language difference = language.Combine(Combination.Difference, Read("a(a+b)*", Notation.Re), Quiet);
        difference.Reread().Words(3).ShouldBeTheWords(accepted.Where(word => !word.StartsWith('a')));
    }

    private static PlainConfiguration[] RunOf(PushdownRunner runner, string word)
    {
        IEnumerable<Configuration> run = runner.Run(new SourceFile("in", word).Whole).Configurations;
        return
        [
            .. run.Select(step => new PlainConfiguration(step.State, word[step.Position..], string.Concat(step.Stack))),
        ];
    }

    private static bool Accepts(PushdownAutomaton automaton, PlainConfiguration configuration) =>
        configuration.Input == ""
        && (automaton.Acceptance == Acceptance.Empty || configuration.State == "q")
        && (automaton.Acceptance == Acceptance.Final || configuration.Stack == "");

    private static IEnumerable<PlainConfiguration> Successors(PushdownAutomaton automaton, PlainConfiguration current)
    {
        foreach (PushdownMove move in automaton.Moves)
        {
            bool applies =
                move.From == current.State
                && current.Input.StartsWith(string.Concat(move.Read), StringComparison.Ordinal)
                && current.Stack.StartsWith(string.Concat(move.Pop), StringComparison.Ordinal);
            if (applies)
            {
                string stack = string.Concat(move.Push) + current.Stack[move.Pop.Length..];
                yield return new PlainConfiguration(move.To, current.Input[move.Read.Length..], stack);
            }
        }
    }

    /// <summary>The configurations that a search reaches. It bounds the height of the stack, so that it ends.</summary>
    private static HashSet<PlainConfiguration> Reachable(PushdownAutomaton automaton, string word)
    {
        const int MaxStackHeight = 6;
        HashSet<PlainConfiguration> seen = [new PlainConfiguration("p", word, string.Concat(automaton.Stack))];
        var pending = new Stack<PlainConfiguration>(seen);
        while (pending.TryPop(out PlainConfiguration? current))
        {
            foreach (PlainConfiguration next in Successors(automaton, current))
            {
                if (next.Stack.Length <= MaxStackHeight && seen.Add(next))
                {
                    pending.Push(next);
                }
            }
        }

        return seen;
    }

    /// <summary>
    /// A state, the input that is left, and the stack with its top first. Each symbol is one character.
    /// </summary>
    private sealed record PlainConfiguration(string State, string Input, string Stack);
}

using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The constructions that keep an automaton's language and change its form.</summary>
public static class Determinism
{
    public static Automaton WithoutEpsilon(this Automaton automaton, StepLog working)
    {
        if (automaton.Dfa is not null || automaton.Moves.All(move => move.Letter != Nfa.Epsilon))
        {
            return automaton;
        }

        ShowClosures(automaton, working);
        var result = new AutomatonBuilder(automaton.Letters);
        result.Copy(automaton, withFinals: false, withMoves: false);
        long steps = 0;
        foreach (int state in automaton.States)
        {
            int[] closure = automaton.Closure([state]);
            if (closure.Any(automaton.IsFinal))
            {
                result.MakeFinal(state, closure.SelectMany(member => automaton.LabelsOf(member)));
            }

            foreach (Move move in closure.SelectMany(member => automaton.Nfa.MovesOf(member).ToArray()))
            {
                if (move.Letter != Nfa.Epsilon)
                {
                    result.AddMove(state, move.Letter, move.Target);
                }

                working.Limits.CheckSteps("removing the ε-moves", ++steps / 4);
            }
        }

        return result.Build(automaton.Initial);
    }

    /// <summary>The reachable, non-empty, ε-closed subsets, named by their members.</summary>
    public static Automaton Determinized(this Automaton automaton, StepLog working)
    {
        var subsets = SubsetConstruction.Of(
            automaton.Nfa,
            [
                [.. automaton.Initial],
            ],
            working.Limits
        );
        (Dfa dfa, var labels) = (subsets.Dfa, new LabelSets());
        if (automaton.LabelSets.Length > 1)
        {
            dfa = dfa.WithTags([
                .. dfa.Tags.Select(
                    (tag, state) =>
                        tag == Nfa.NotFinal
                            ? tag
                            : labels.TagOf(
                                subsets.SubsetOf(state).ToArray().SelectMany(member => automaton.LabelsOf(member))
                            )
                ),
            ]);
        }

        // With a comma in a member's name, two subsets could have one name.
        char mark = automaton
            .States.Select(automaton.NameOf)
            .Any(name => name.Contains(',') && name[0] is not ('{' or '('))
            ? ';'
            : ',';
        string[] names = [.. automaton.States.Select(automaton.NameOf)];
        var result = new Automaton(automaton.Letters, dfa, state =>
            $"{{{string.Join(mark, Array.ConvertAll(subsets.SubsetOf(state).ToArray(), member => names[member]))}}}"
        )
        {
            LabelSets = labels.All,
        };
        ShowClosures(automaton, working);
        working.Show(() =>
            new Step(StepKind.Subsets, result.NameOf(0))
            {
                Columns = result.Letters,
                Rows =
                [
                    .. result.States.Select(state =>
                        (string[])
                            [
                                result.NameOf(state),
                                result.IsFinal(state) ? "yes" : "no",
                                .. dfa.Row(state)
                                    .ToArray()
                                    .Select(target => target == Dfa.Dead ? "∅" : result.NameOf(target)),
                            ]
                    ),
                ],
            }
        );
        return result;
    }

    /// <summary>With a sink for the missing moves, if any is missing.</summary>
    public static Automaton Completed(this Automaton automaton, StepLog working)
    {
        if (automaton.Dfa is { IsComplete: true } || !automaton.MissingMoves().Any())
        {
            return automaton;
        }

        working.Limits.CheckStates(
            "the complete automaton",
            automaton.StateCount + 1,
            3L * automaton.StateCount * automaton.Letters.Length
        );
        string name = new NameScope(automaton.States.Select(automaton.NameOf)).Claim(
            automaton.NameOf(0)[0] == '{' ? "{}"
                : automaton.NameOf(0) == "0" ? Automaton.Numeral(automaton.StateCount)
                : "sink",
            "sink"
        );
        working.Show(() =>
            new Step(StepKind.Sink, name)
            {
                Added =
                [
                    .. automaton
                        .MissingMoves()
                        .Select(move => $"{automaton.NameOf(move.State)} {automaton.Spell(move.Letter)} -> {name}"),
                ],
            }
        );
        if (automaton.Dfa is { } dfa)
        {
            return new Automaton(automaton.Letters, dfa.WithSink(), state =>
                state == automaton.StateCount ? name : automaton.NameOf(state)
            )
            {
                LabelSets = automaton.LabelSets,
            };
        }

        var result = new AutomatonBuilder(automaton.Letters);
        result.Copy(automaton);
        int sink = result.AddState(name);
        foreach (
            (int state, int letter) in automaton
                .MissingMoves()
                .Concat(automaton.Letters.Select((_, letter) => (sink, letter)))
        )
        {
            result.AddMove(state, letter, sink);
        }

        return result.Build(automaton.Initial);
    }

    /// <summary>Only the states on a path from an initial state to a final one; with none, one initial state.</summary>
    public static Automaton Trimmed(this Automaton automaton, StepLog working)
    {
        (Digraph forward, Digraph backward) = (automaton.Graph(), automaton.Graph(reversed: true));
        working.Show(() =>
            new Step(StepKind.Accessible)
            {
                Rows = StepLog.Rounds(
                    automaton.Initial,
                    known => known.SelectMany(state => forward[state].ToArray()),
                    automaton.NameOf
                ),
            }
        );
        working.Show(() =>
            new Step(StepKind.Coaccessible)
            {
                Rows = StepLog.Rounds(
                    automaton.Final,
                    known => known.SelectMany(state => backward[state].ToArray()),
                    automaton.NameOf
                ),
            }
        );
        BitSet useful = forward.Reachable(automaton.Initial).Intersection(backward.Reachable(automaton.Final));
        if (useful.Count == automaton.StateCount)
        {
            return automaton;
        }

        var result = new AutomatonBuilder(automaton.Letters);
        if (useful.IsEmpty)
        {
            return result.Build(result.AddState(automaton.NameOf(automaton.Initial[0])));
        }

        Dictionary<int, int> numbers = useful.ToDictionary(
            state => state,
            state => result.AddState(automaton.NameOf(state))
        );
        foreach (int state in useful.Where(automaton.IsFinal))
        {
            result.MakeFinal(numbers[state], automaton.LabelsOf(state));
        }

        foreach (
            (int from, int letter, int to) in automaton.Moves.Where(move =>
                useful.Contains(move.From) && useful.Contains(move.To)
            )
        )
        {
            result.AddMove(numbers[from], letter, numbers[to]);
        }

        return result.Build(automaton.Initial.Where(useful.Contains).Select(state => numbers[state]));
    }

    /// <summary>The complete minimal DFA, numbered breadth first. States with different labels stay apart.</summary>
    public static Automaton Minimized(this Automaton automaton, StepLog working)
    {
        Automaton deterministic = automaton.AsDfa(working);
        Automaton minimal = deterministic.MinimalWithoutSink(working.Limits);
        minimal = minimal.Final.Any()
            ? minimal.Completed(working.Quiet)
            : new Automaton(
                automaton.Letters,
                new Dfa(automaton.Letters.Length, [0], [Nfa.NotFinal], new int[automaton.Letters.Length]),
                Automaton.Numeral
            );
        if (working.IsShown)
        {
            Refinement.Show(deterministic.Completed(working), minimal, working);
        }

        return minimal;
    }

    internal static Automaton MinimalWithoutSink(this Automaton automaton, Limits limits) =>
        automaton.AsDfa(new StepLog(limits)) is var deterministic
            ? new(automaton.Letters, Hopcroft.Minimize(deterministic.Dfa!), Automaton.Numeral)
            {
                LabelSets = deterministic.LabelSets,
            }
            : automaton;

    /// <summary>The accessible part of an automaton that is deterministic keeps its names.</summary>
    public static Automaton AsDfa(this Automaton automaton, StepLog working)
    {
        if (automaton.Dfa is not null)
        {
            return automaton;
        }

        if (automaton.WhyNotDeterministic() is not null)
        {
            return automaton.Determinized(working);
        }

        var singletons = SubsetConstruction.Of(
            automaton.Nfa,
            [
                [.. automaton.Initial],
            ],
            working.Limits
        );
        if (singletons.Dfa.StateCount < automaton.StateCount)
        {
            Digraph forward = automaton.Graph();
            working.Show(() =>
                new Step(StepKind.Accessible)
                {
                    Rows = StepLog.Rounds(
                        automaton.Initial,
                        known => known.SelectMany(state => forward[state].ToArray()),
                        automaton.NameOf
                    ),
                }
            );
        }

        return new Automaton(automaton.Letters, singletons.Dfa, state =>
            automaton.NameOf(singletons.SubsetOf(state)[0])
        )
        {
            LabelSets = automaton.LabelSets,
        };
    }

    private static void ShowClosures(Automaton automaton, StepLog working)
    {
        if (working.IsShown && automaton.Moves.Any(move => move.Letter == Nfa.Epsilon))
        {
            working.Show(() =>
                new Step(StepKind.Closures)
                {
                    Rows =
                    [
                        .. automaton.States.Select(state =>
                            new[] { automaton.NameOf(state), automaton.SetOf(automaton.Closure([state])) }
                        ),
                    ],
                }
            );
        }
    }
}

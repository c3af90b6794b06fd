using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Minimisation as it is done by hand, for showing: Moore's rounds, and the table of separated pairs.
/// </summary>
internal static class Refinement
{
    /// <summary>The table of pairs is shown up to this many states.</summary>
    private const int MostInTable = 30;

    /// <param name="automaton">A complete DFA.</param>
    /// <param name="minimal">Its minimal one.</param>
    /// <param name="working">Takes the steps.</param>
    public static void Show(Automaton automaton, Automaton minimal, StepLog working)
    {
        Dfa dfa = automaton.Dfa!;
        List<int[]> rounds =
        [
            [.. dfa.Tags],
        ];
        while (rounds.Count < 2 || rounds[^1].Distinct().Count() > rounds[^2].Distinct().Count())
        {
            (var signatures, int[] blocks) = (new SequenceInterner(), rounds[^1]);
            rounds.Add([
                .. automaton.States.Select(state =>
                    signatures.Intern([blocks[state], .. dfa.Row(state).ToArray().Select(target => blocks[target])])
                ),
            ]);
            working.Limits.CheckSteps("showing the rounds", (long)rounds.Count * dfa.StateCount);
        }

        working.Show(() =>
            new Step(StepKind.Partition)
            {
                Rows =
                [
                    .. rounds.Select(
                        (blocks, round) =>
                            new[]
                            {
                                $"{round}",
                                string.Join(
                                    ' ',
                                    automaton.States.GroupBy(state => blocks[state]).Select(automaton.SetOf)
                                ),
                            }
                    ),
                ],
            }
        );
        if (dfa.StateCount is > 1 and <= MostInTable)
        {
            working.Show(() =>
                new Step(StepKind.SeparatedPairs)
                {
                    Columns = [.. automaton.States.SkipLast(1).Select(automaton.NameOf)],
                    Rows =
                    [
                        .. automaton
                            .States.Skip(1)
                            .Select(one =>
                                (string[])
                                    [
                                        automaton.NameOf(one),
                                        .. automaton
                                            .States.SkipLast(1)
                                            .Select(other =>
                                                other < one ? Separating(automaton, rounds, one, other) : ""
                                            ),
                                    ]
                            ),
                    ],
                }
            );
        }

        // Both are numbered so that each state but the first is the target of an earlier one.
        int[] images = new int[dfa.StateCount];
        foreach ((int from, int letter, int to) in automaton.Moves)
        {
            images[to] = minimal.Dfa![images[from], letter];
        }

        working.Show(() =>
            new Step(StepKind.Classes)
            {
                Rows =
                [
                    .. automaton
                        .States.GroupBy(state => images[state])
                        .OrderBy(block => block.Key)
                        .Select(block => new[] { minimal.NameOf(block.Key), automaton.SetOf(block) }),
                ],
            }
        );
    }

    /// <summary>A shortest word that one of two states accepts and the other does not; = if there is none.</summary>
    private static string Separating(Automaton automaton, List<int[]> rounds, int one, int other)
    {
        (Dfa dfa, List<string> word) = (automaton.Dfa!, []);
        int round = rounds.FindIndex(blocks => blocks[one] != blocks[other]);
        for (int left = round; left > 0; left--)
        {
            int letter = Enumerable
                .Range(0, dfa.LetterCount)
                .First(letter => rounds[left - 1][dfa[one, letter]] != rounds[left - 1][dfa[other, letter]]);
            word.Add(automaton.Letters[letter]);
            (one, other) = (dfa[one, letter], dfa[other, letter]);
        }

        return round < 0 ? "=" : StepLog.WordOf(word);
    }
}

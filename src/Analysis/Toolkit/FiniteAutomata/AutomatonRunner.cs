using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// The sets of states before each letter and after the last that could be read, and the labels at the end.
/// </summary>
public sealed record AutomatonRun(
    ImmutableArray<InputError> Errors,
    ImmutableArray<string> Letters,
    IReadOnlyList<int[]> Sets,
    ImmutableArray<string> Labels
);

/// <summary>Runs an automaton on sets of states, so it need not be deterministic.</summary>
/// <param name="automaton">The automaton.</param>
/// <param name="file">Where it comes from.</param>
/// <param name="isExact">Whether look-alikes such as ’ and ' differ in an input, as they do for grep.</param>
public sealed class AutomatonRunner(Automaton automaton, SourceFile file, bool isExact = false)
{
    private readonly Tokenizer _tokenizer = Tokenizer.OfLetters(automaton.Letters, file, isExact);

    private BitSet Live => field ??= automaton.Graph(reversed: true).Reachable(automaton.Final);

    public AutomatonRun Run(Location input)
    {
        Sentence sentence = _tokenizer.Read(input);
        List<int[]> sets = [automaton.Closure(automaton.Initial)];
        foreach (int terminal in sentence.Terminals.TakeWhile(terminal => terminal > 0 && sets[^1].Length > 0))
        {
            sets.Add(automaton.Closure(automaton.Targets(sets[^1], terminal - 1)));
        }

        bool accepted = sets.Count > sentence.Terminals.Length && sets[^1].Any(automaton.IsFinal);
        return new AutomatonRun(
            accepted ? [] : Errors(sentence, sets),
            [
                .. sentence.Terminals.Select(
                    (terminal, at) => terminal > 0 ? automaton.Letters[terminal - 1] : sentence.TextAt(at)
                ),
            ],
            sets,
            accepted ? Automaton.InOrder(sets[^1].SelectMany(state => automaton.LabelsOf(state))) : []
        );
    }

    // The error is where no final state can be reached any more.
    private ImmutableArray<InputError> Errors(Sentence sentence, List<int[]> sets)
    {
        int position = Math.Max(sets.FindLastIndex(set => set.Any(Live.Contains)), 0);
        IEnumerable<int> letters = sets[position]
            .SelectMany(state => automaton.Nfa.MovesOf(state).ToArray())
            .Where(move => move.Letter != Nfa.Epsilon && Live.Contains(move.Target))
            .Select(move => move.Letter + 1);
        return sentence.FailAt(
            position,
            letters.Distinct().Order().Concat(sets[position].Any(automaton.IsFinal) ? [0] : [])
        );
    }
}

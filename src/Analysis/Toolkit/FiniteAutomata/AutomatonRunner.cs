using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The result of an <see cref="AutomatonRunner"/> on one input.</summary>
/// <param name="Errors">Empty if the input is accepted.</param>
/// <param name="Letters">The letters of the input.</param>
/// <param name="Sets">The set of states at the start, and after each letter that could be read.</param>
/// <param name="Labels">The labels of the final states that accept the input.</param>
public sealed record AutomatonRun(
    ImmutableArray<InputError> Errors,
    ImmutableArray<string> Letters,
    IReadOnlyList<int[]> Sets,
    ImmutableArray<string> Labels
);

/// <summary>Runs an automaton on sets of states, so that the automaton need not be deterministic.</summary>
/// <param name="automaton">The automaton.</param>
/// <param name="file">The file that the automaton comes from.</param>
/// <param name="isExact">Whether look-alikes such as ’ and ' differ in an input, as they do for grep.</param>
public sealed class AutomatonRunner(Automaton automaton, SourceFile file, bool isExact = false)
{
    private readonly Tokenizer _tokenizer = Tokenizer.OfLetters(automaton.Letters, file, isExact);

    /// <summary>The states from which a final state can be reached.</summary>
    private BitSet Coaccessible => field ??= automaton.Graph(reversed: true).Reachable(automaton.Final);

    public AutomatonRun Run(Location input)
    {
        Sentence sentence = _tokenizer.Read(input);
        List<int[]> sets = [automaton.EpsilonClosure(automaton.Initial)];
        foreach (int terminal in sentence.Terminals)
        {
            if (!IsLetter(terminal) || sets[^1].Length == 0)
            {
                break;
            }

            List<int> targets = automaton.Targets(sets[^1], LetterOf(terminal));
            sets.Add(automaton.EpsilonClosure(targets));
        }

        ImmutableArray<string> letters = LettersOf(sentence);
        bool hasReadAll = sets.Count > sentence.Terminals.Length;
        if (hasReadAll && sets[^1].Any(automaton.IsFinal))
        {
            return new AutomatonRun(Errors: [], letters, sets, Automaton.InOrder(automaton.LabelsOfAll(sets[^1])));
        }

        return new AutomatonRun(ErrorsOf(sentence, sets), letters, sets, Labels: []);
    }

    /// <summary>False for text that is not in the alphabet.</summary>
    private static bool IsLetter(int terminal) => terminal >= Symbol.FirstInputTerminal;

    private static int LetterOf(int terminal) => terminal - Symbol.FirstInputTerminal;

    private static int TerminalOf(int letter) => letter + Symbol.FirstInputTerminal;

    private ImmutableArray<string> LettersOf(Sentence sentence)
    {
        return [.. sentence.Terminals.Select(TextOf)];

        string TextOf(int terminal, int position) =>
            IsLetter(terminal) ? automaton.Letters[LetterOf(terminal)] : sentence.TextAt(position);
    }

    /// <summary>Reports the error at the last position from which a final state could still be reached.</summary>
    private ImmutableArray<InputError> ErrorsOf(Sentence sentence, List<int[]> sets)
    {
        int position = Math.Max(sets.FindLastIndex(set => set.Any(Coaccessible.Contains)), 0);
        IEnumerable<int> expected = automaton
            .MovesOfAll(sets[position])
            .Where(move => move.Letter != Nfa.Epsilon && Coaccessible.Contains(move.Target))
            .Select(move => TerminalOf(move.Letter))
            .Distinct()
            .Order();
        if (sets[position].Any(automaton.IsFinal))
        {
            expected = expected.Append(Symbol.End.Index);
        }

        return sentence.FailAt(position, expected);
    }
}

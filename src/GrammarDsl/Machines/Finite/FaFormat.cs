using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.GrammarDsl.Course;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>Writes a finite automaton as text that <see cref="FaReader"/> reads back.</summary>
internal static class FaFormat
{
    public static IEnumerable<string> Write(Automaton automaton)
    {
        static string NoSet(string name) => name.StartsWith('{') ? CourseWriter.Quote(name) : MachineNames.Spell(name);
        string[] letters = [.. automaton.Letters.Select(NoSet)];
        HashSet<string> alike = Spellings.Alike(automaton.States.Select(automaton.NameOf));
        string Spell(string name) => alike.Contains(name) ? CourseWriter.Quote(name) : MachineNames.SpellState(name);
        var readsSets = new Lazy<bool>(() =>
            automaton.Moves.Any() && !automaton.Moves.Any(move => Spell(automaton.NameOf(move.From)).StartsWith('{'))
        );
        string Name(int state) =>
            automaton.NameOf(state) is var name && name.StartsWith('{') && readsSets.Value ? NoSet(name) : Spell(name);
        IEnumerable<string> Lines(string keyword, IEnumerable<string> words) =>
            Wording.Wrap(words, "", 100).Select(line => $"{keyword} {line}");
        return Lines("alphabet", letters.Select(letter => letter == "=" ? "'='" : letter))
            .Concat(Lines("states", Isolated(automaton).Select(Name)))
            .Concat(Lines("initial", automaton.Initial.Select(Name)))
            .Concat(Lines("final", automaton.Final.Where(state => automaton.LabelsOf(state).IsEmpty).Select(Name)))
            .Concat(
                automaton
                    .Final.Where(state => !automaton.LabelsOf(state).IsEmpty)
                    .SelectMany(state =>
                        automaton.LabelsOf(state).Select(label => $"final {Name(state)} : {MachineNames.Spell(label)}")
                    )
            )
            .Concat(
                automaton.Dfa is { } dfa
                    ? MoveLines(dfa, letters, Name)
                    : automaton.States.SelectMany(state =>
                        automaton
                            .Nfa.MovesOf(state)
                            .ToArray()
                            .GroupBy(move => move.Letter, move => move.Target)
                            .OrderBy(targets => targets.Key)
                            .Select(targets =>
                                $"{Name(state)} {(targets.Key < 0 ? "ε" : letters[targets.Key])} -> {string.Join(' ', targets.Order().Select(Name))}"
                            )
                    )
            );
    }

    /// <summary>
    /// The states that no move and no initial line names. The reader doubts a final one unless it is listed.
    /// </summary>
    private static IEnumerable<int> Isolated(Automaton automaton)
    {
        var isNamed = new bool[automaton.States.Count()];
        foreach (int state in automaton.Initial)
        {
            isNamed[state] = true;
        }

        foreach (
            (int from, int to) in automaton.Dfa is { } dfa
                ? EdgesOf(dfa)
                : automaton.Moves.Select(move => (move.From, move.To))
        )
        {
            isNamed[from] = true;
            isNamed[to] = true;
        }

        return automaton.States.Where(state => !isNamed[state]);
    }

    private static IEnumerable<(int From, int To)> EdgesOf(Dfa dfa)
    {
        for (int state = 0; state < dfa.StateCount; state++)
        {
            for (int letter = 0; letter < dfa.LetterCount; letter++)
            {
                if (dfa[state, letter] != Dfa.Dead)
                {
                    yield return (state, dfa[state, letter]);
                }
            }
        }
    }

    // A DFA can have millions of lines.
    private static IEnumerable<string> MoveLines(Dfa dfa, string[] letters, Func<int, string> nameOf)
    {
        string[] middles = Array.ConvertAll(letters, letter => $" {letter} -> ");
        for (int state = 0; state < dfa.StateCount; state++)
        {
            string from = nameOf(state);
            for (int letter = 0; letter < letters.Length; letter++)
            {
                if (dfa[state, letter] != Dfa.Dead)
                {
                    yield return from + middles[letter] + nameOf(dfa[state, letter]);
                }
            }
        }
    }
}

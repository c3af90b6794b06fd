using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Toolkit.FiniteAutomata;

namespace Parsergen.Generators.Reports.Languages;

/// <summary>
/// A finite automaton's table of moves, in which → marks an initial state, ← a final one, and ↔ one that is both.
/// </summary>
internal static class TransitionTable
{
    public static Block.Table Of(Automaton automaton)
    {
        List<int> letters = [.. Enumerable.Range(0, automaton.Letters.Length)];
        if (automaton.Moves.Any(move => move.Letter == Nfa.Epsilon))
        {
            letters.Add(Nfa.Epsilon);
        }

        bool hasLabels = automaton.Final.Any(state => !automaton.LabelsOf(state).IsEmpty);
        List<string> headers = ["", "State", .. letters.Select(automaton.Spell)];
        if (hasLabels)
        {
            headers.Add("Labels");
        }

        HashSet<int> initial = [.. automaton.Initial];
        List<List<Cell>> rows = [];
        foreach (int state in automaton.States)
        {
            List<Cell> row = [ArrowOf(initial.Contains(state), automaton.IsFinal(state)), automaton.NameOf(state)];
            foreach (int letter in letters)
            {
                row.Add(string.Join(", ", automaton.Targets([state], letter).Order().Select(automaton.NameOf)));
            }

            if (hasLabels)
            {
                row.Add(string.Join("; ", automaton.LabelsOf(state)));
            }

            rows.Add(row);
        }

        return new Block.Table(headers, rows) { Divided = [2] };
    }

    private static string ArrowOf(bool isInitial, bool isFinal) =>
        (isInitial, isFinal) switch
        {
            (true, true) => "↔",
            (true, false) => "→",
            (false, true) => "←",
            (false, false) => "",
        };
}

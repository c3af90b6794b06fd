using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>Runs <see cref="Thompson"/> on the expression of a course, and records the fragments as a step.</summary>
internal static class ThompsonAutomaton
{
    /// <param name="expression">An expression that has no sets of characters.</param>
    /// <param name="letters">The alphabet, in ordinal order.</param>
    /// <param name="log">Receives the step.</param>
    public static Automaton Of(RegularExpression expression, ImmutableArray<string> letters, StepLog log)
    {
        var nfa = new Nfa.Builder(letters.Length);
        List<string[]> rows = [];
        var thompson = new Thompson(nfa, LettersOf, log.Limits) { OnFragment = log.IsShown ? AddRow : null };
        (int start, int end) = thompson.Add(expression);
        nfa.MakeFinal(end);
        log.Show(() => new Step(StepKind.Thompson) { Rows = rows });
        return new Automaton(letters, nfa.Build(), [start], Automaton.Numeral);

        int[] LettersOf(RegularExpression leaf) =>
            [letters.BinarySearch(((RegularExpression.Letter)leaf).Name, StringComparer.Ordinal)];

        void AddRow(RegularExpression subexpression, (int Start, int End) fragment, IEnumerable<NfaEdge> edges)
        {
            string moves = string.Join(", ", edges.Select(edge => FormatMove(edge, letters)));
            rows.Add([subexpression.Spell(), $"{fragment.Start}", $"{fragment.End}", moves]);
        }
    }

    private static string FormatMove(NfaEdge edge, ImmutableArray<string> letters)
    {
        string letter = edge.Move.Letter == Nfa.Epsilon ? "ε" : letters[edge.Move.Letter];
        return $"{edge.From} {letter} -> {edge.Move.Target}";
    }
}

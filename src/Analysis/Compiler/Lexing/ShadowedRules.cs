using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>Finds the lexer rules that can never win, and the rules that take their matches.</summary>
internal static class ShadowedRules
{
    public static void Report(
        LexerDefinition definition,
        Nfa nfa,
        SubsetConstruction subsets,
        DiagnosticBag diagnostics
    )
    {
        SortedSet<int>[] winners = [.. definition.Rules.Select(_ => new SortedSet<int>())];
        for (int state = 0; state < subsets.Dfa.StateCount; state++)
        {
            foreach (int member in subsets.SubsetOf(state))
            {
                if (nfa.Tags[member] != Nfa.NotFinal)
                {
                    winners[nfa.Tags[member]].Add(subsets.Dfa.Tags[state]);
                }
            }
        }

        foreach (
            (int index, LexerRule rule) in definition
                .Rules.Index()
                .Where(rule => !winners[rule.Index].Contains(rule.Index))
        )
        {
            LexerRule[] rivals = [.. winners[index].Select(winner => definition.Rules[winner])];
            string cause =
                rivals.Length == 0
                    ? "its pattern matches nothing"
                    : $"{Wording.List([.. rivals.Take(5).Select(rival => rival.Name)], "or")} "
                        + $"takes every text that it matches";
            Severity severity = rule.Terminal is null ? Severity.Warning : Severity.Error;
            diagnostics.Add(
                new(severity, DiagnosticCode.ShadowedToken, rule.Location, $"{rule.Name} can never match: {cause}")
                {
                    Notes = rivals.Length == 0 ? [] : [Advice(rule, rivals)],
                }
            );
        }
    }

    private static string Advice(LexerRule rule, LexerRule[] rivals) =>
        rivals.FirstOrDefault(rival => rival.IsLiteral == rule.IsLiteral) is { } earlier
            ? $"On a tie the first declared wins. Declare {rule.Name} before {earlier.Name}, or remove it."
            : $"On a tie a literal beats a pattern. Use either the literals or {rule.Name} in the rules, not both.";
}

using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>Reports the lexer rules that never win, because earlier rules match every text that they match.</summary>
internal static class ShadowedRules
{
    /// <summary>The greatest number of winning rules that one message lists.</summary>
    private const int MaxListedRules = 5;

    public static void Report(
        LexerDefinition definition,
        Nfa nfa,
        SubsetConstruction subsets,
        DiagnosticBag diagnostics
    )
    {
        SortedSet<int>[] winnersByRule = FindWinners(definition, nfa, subsets);
        foreach ((int index, LexerRule rule) in definition.Rules.Index())
        {
            SortedSet<int> winners = winnersByRule[index];
            if (!winners.Contains(index))
            {
                diagnostics.Add(Describe(rule, [.. winners.Select(winner => definition.Rules[winner])]));
            }
        }
    }

    /// <summary>Returns, for each rule, the indices of the rules that win in the DFA states where it matches.</summary>
    private static SortedSet<int>[] FindWinners(LexerDefinition definition, Nfa nfa, SubsetConstruction subsets)
    {
        SortedSet<int>[] winnersByRule = [.. definition.Rules.Select(_ => new SortedSet<int>())];
        for (int dfaState = 0; dfaState < subsets.Dfa.StateCount; dfaState++)
        {
            foreach (int nfaState in subsets.SubsetOf(dfaState))
            {
                int matchingRule = nfa.Tags[nfaState];
                if (matchingRule != Nfa.NotFinal)
                {
                    winnersByRule[matchingRule].Add(subsets.Dfa.Tags[dfaState]);
                }
            }
        }

        return winnersByRule;
    }

    private static Diagnostic Describe(LexerRule rule, LexerRule[] winners)
    {
        // The rules of the grammar may need a token, but they never need skipped text.
        Severity severity = rule.Terminal is null ? Severity.Warning : Severity.Error;
        string message = $"{rule.Name} can never match: {Cause(winners)}";
        return new Diagnostic(severity, DiagnosticCode.ShadowedToken, rule.Location, message)
        {
            Notes = winners.Length == 0 ? [] : [Advice(rule, winners)],
        };
    }

    private static string Cause(LexerRule[] winners)
    {
        if (winners.Length == 0)
        {
            return "its pattern matches nothing";
        }

        string names = Wording.List([.. winners.Take(MaxListedRules).Select(winner => winner.Name)], "or");
        return $"{names} takes every text that it matches";
    }

    private static string Advice(LexerRule rule, LexerRule[] winners)
    {
        LexerRule? sameKind = Array.Find(winners, winner => winner.IsLiteral == rule.IsLiteral);
        return sameKind is null
            ? $"On a tie a literal beats a pattern. Use either the literals or {rule.Name} in the rules, not both."
            : $"On a tie the first declared wins. Declare {rule.Name} before {sameKind.Name}, or remove it.";
    }
}

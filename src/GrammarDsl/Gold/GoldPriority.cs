using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// Orders lexer rules as GOLD settles a tie: an alternative whose length is bounded, such as a keyword, beats one whose
/// length is not. GOLD refuses any other tie, so there the first defined wins.
/// </summary>
internal static class GoldPriority
{
    public static List<LexerRule> Order(IEnumerable<LexerRule> rules, DiagnosticBag diagnostics)
    {
        List<LexerRule> ordered = [];
        foreach (LexerRule rule in rules.OrderBy(rule => !rule.IsLiteral).ThenBy(IsUnbounded))
        {
            ordered.Insert(PlaceOf(rule, ordered, diagnostics), rule);
        }

        return ordered;
    }

    private static bool IsUnbounded(LexerRule rule) => rule.Modes[0] == 0 && !IsBounded(rule.Pattern);

    private static bool IsBounded(RegularExpression pattern) =>
        pattern is not RegularExpression.Repeat { Most: null } && pattern.Operands.All(IsBounded);

    // A terminal with alternatives of both kinds goes before the rules that its bounded ones must beat.
    private static int PlaceOf(LexerRule rule, List<LexerRule> earlier, DiagnosticBag diagnostics)
    {
        int place = IsUnbounded(rule) ? earlier.FindIndex(rival => IsUnbounded(rival) && Beats(rule, rival)) : -1;
        if (place < 0)
        {
            return earlier.Count;
        }

        if (earlier.Skip(place).FirstOrDefault(rival => IsUnbounded(rival) && Beats(rival, rule)) is { } loser)
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                rule.Location,
                $"'{rule.Name}' takes every text that '{loser.Name}' also matches; in GOLD, each takes those of its "
                    + "alternatives that have no * or +",
                "Make those alternatives terminals of their own."
            );
        }

        return place;
    }

    /// <summary>Whether a bounded alternative of one rule matches a text that another rule matches.</summary>
    private static bool Beats(LexerRule rule, LexerRule rival)
    {
        if (rule.Pattern is not RegularExpression.Union alternatives)
        {
            return false;
        }

        LexerRule bounded = rule with
        {
            Pattern = new RegularExpression.Union([.. alternatives.Operands.Where(IsBounded)]),
        };
        return !bounded.Matches.FirstCharacters().Intersect(rival.Matches.FirstCharacters()).IsEmpty
            && HaveCommonText(AutomatonOf(bounded), AutomatonOf(rival));
    }

    private static LexerAutomaton AutomatonOf(LexerRule rule) =>
        LexerAutomaton.Build(
            new LexerDefinition([LexerDefinition.DefaultMode], [rule]),
            Limits.Default,
            new DiagnosticBag()
        );

    // A search of the product automaton.
    private static bool HaveCommonText(LexerAutomaton one, LexerAutomaton other)
    {
        HashSet<(int, int)> seen = [(one.Dfa.Starts[0], other.Dfa.Starts[0])];
        var waiting = new Stack<(int One, int Other)>(seen);
        while (waiting.TryPop(out (int One, int Other) pair))
        {
            if (one.AcceptedIn(pair.One) is not null && other.AcceptedIn(pair.Other) is not null)
            {
                return true;
            }

            foreach ((CodePointSet letters, int target) in one.MovesOf(pair.One))
            {
                foreach ((CodePointSet otherLetters, int otherTarget) in other.MovesOf(pair.Other))
                {
                    if (!letters.Intersect(otherLetters).IsEmpty && seen.Add((target, otherTarget)))
                    {
                        waiting.Push((target, otherTarget));
                    }
                }
            }
        }

        return false;
    }
}

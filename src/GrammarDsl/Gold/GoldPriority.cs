using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Gold;

/// <summary>
/// Orders lexer rules so that a tie between two matches is resolved as in GOLD. There, an alternative of bounded length
/// beats one of unbounded length: with <c>Id = {Letter}+</c> and <c>N = pi | {Digit}+</c>, the text "pi" is an N. GOLD
/// refuses a grammar with any other tie. Here the earlier definition wins such a tie.
/// </summary>
internal static class GoldPriority
{
    /// <summary>Returns the rules in order of priority: the literals, the other bounded rules, and the rest.</summary>
    public static List<LexerRule> Order(IEnumerable<LexerRule> rules, DiagnosticBag diagnostics)
    {
        List<LexerRule> ordered = [];
        foreach (LexerRule rule in rules.OrderBy(rule => !rule.IsLiteral).ThenBy(IsUnbounded))
        {
            ordered.Insert(InsertionIndexOf(rule, ordered, diagnostics), rule);
        }

        return ordered;
    }

    // The rules inside a group do not count as unbounded, so they keep their order.
    private static bool IsUnbounded(LexerRule rule) =>
        rule.Modes[0] == LexerDefinition.DefaultModeIndex && !HasBoundedLength(rule.Pattern);

    private static bool HasBoundedLength(RegularExpression pattern) =>
        pattern is not RegularExpression.Repeat { Most: null } && pattern.Operands.All(HasBoundedLength);

    // A rule with both kinds of alternative goes before the first rule that one of its bounded alternatives must beat.
    private static int InsertionIndexOf(LexerRule rule, List<LexerRule> ordered, DiagnosticBag diagnostics)
    {
        if (!IsUnbounded(rule))
        {
            return ordered.Count;
        }

        int index = ordered.FindIndex(other => IsUnbounded(other) && MustBeat(rule, other));
        if (index < 0)
        {
            return ordered.Count;
        }

        // If one of the later rules must also beat this one, no order of whole rules can be right.
        LexerRule? overtaken = ordered.Skip(index).FirstOrDefault(other => IsUnbounded(other) && MustBeat(other, rule));
        if (overtaken is not null)
        {
            diagnostics.Warning(
                DiagnosticCode.Reading,
                rule.Location,
                $"'{rule.Name}' takes every text that '{overtaken.Name}' also matches; in GOLD, each takes those of "
                    + "its alternatives that have no * or +",
                "Make those alternatives terminals of their own."
            );
        }

        return index;
    }

    /// <summary>Returns whether a bounded alternative of a rule matches a text that the other rule matches.</summary>
    private static bool MustBeat(LexerRule rule, LexerRule other)
    {
        if (rule.Pattern is not RegularExpression.Union alternatives)
        {
            return false;
        }

        LexerRule bounded = rule with
        {
            Pattern = new RegularExpression.Union([.. alternatives.Operands.Where(HasBoundedLength)]),
        };

        // This cheap test avoids building automata for most pairs of rules.
        if (bounded.Matches.FirstCharacters().Intersect(other.Matches.FirstCharacters()).IsEmpty)
        {
            return false;
        }

        return AcceptCommonText(AutomatonOf(bounded), AutomatonOf(other));
    }

    private static LexerAutomaton AutomatonOf(LexerRule rule) =>
        LexerAutomaton.Build(
            new LexerDefinition([LexerDefinition.DefaultMode], [rule]),
            Limits.Default,
            new DiagnosticBag()
        );

    // This searches the product automaton for a pair of accepting states.
    private static bool AcceptCommonText(LexerAutomaton first, LexerAutomaton second)
    {
        const int Mode = LexerDefinition.DefaultModeIndex;
        HashSet<StatePair> reached = [new StatePair(first.Dfa.Starts[Mode], second.Dfa.Starts[Mode])];
        var pending = new Stack<StatePair>(reached);
        while (pending.TryPop(out StatePair pair))
        {
            if (first.AcceptedIn(pair.First) is not null && second.AcceptedIn(pair.Second) is not null)
            {
                return true;
            }

            foreach ((CodePointSet firstCharacters, int firstTarget) in first.MovesOf(pair.First))
            {
                foreach ((CodePointSet secondCharacters, int secondTarget) in second.MovesOf(pair.Second))
                {
                    var target = new StatePair(firstTarget, secondTarget);
                    if (!firstCharacters.Intersect(secondCharacters).IsEmpty && reached.Add(target))
                    {
                        pending.Push(target);
                    }
                }
            }
        }

        return false;
    }

    private readonly record struct StatePair(int First, int Second);
}

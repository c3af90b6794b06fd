using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Drops the numbers and the probabilities that end rules without being a part of them.</summary>
internal static partial class RuleEndings
{
    /// <summary>Matches a probability of NLTK at the end of a word, such as <c>[0.5]</c> or <c>[1]</c>.</summary>
    [GeneratedRegex(@"\[([01]?\.\d*(e-\d+)?|[01])\]$")]
    private static partial Regex Probability { get; }

    /// <summary>Whether a rule has more than a left side and an arrow.</summary>
    public static bool HasRightSide(List<Piece> rule) => rule.Count > 2;

    /// <summary>Removes the words of which nothing is left once their ending is cut off.</summary>
    public static void RemovePiecesWithoutText(List<Piece> rule) => rule.RemoveAll(piece => piece.Is(""));

    /// <summary>
    /// In <c>E -> E + n (1)</c>, the <c>(1)</c> could be terminals. It is read as the number of the rule if there are
    /// several rules and each of them ends in its own number.
    /// </summary>
    public static void DropNumbers(List<List<Piece>> rules, DiagnosticBag diagnostics)
    {
        if (rules.Count < 2 || !AreNumbered(rules))
        {
            return;
        }

        const string Message = "the numbers that end the rules are passed over";
        diagnostics.Note(DiagnosticCode.Reading, rules[0][^1].Location, Message);
        foreach (List<Piece> rule in rules)
        {
            rule.RemoveAt(rule.Count - 1);
        }
    }

    /// <summary>
    /// In <c>S -> A [0.5] | B [0.5]</c>, the brackets could be terminals. They are read as probabilities if every rule
    /// ends in one.
    /// </summary>
    public static void DropProbabilities(List<List<Piece>> rules, DiagnosticBag diagnostics)
    {
        if (!rules.TrueForAll(rule => EndsInProbability(rule[^1])) || !rules.Exists(HasClearProbability))
        {
            return;
        }

        diagnostics.Note(DiagnosticCode.Reading, rules[0][^1].Location, "the probabilities are passed over");
        foreach (List<Piece> rule in rules)
        {
            for (int index = 0; index < rule.Count; index++)
            {
                if (EndsInProbability(rule[index]))
                {
                    rule[index] = rule[index].Part(0, Probability.Match(rule[index].Text).Index);
                }
            }

            RemovePiecesWithoutText(rule);
        }
    }

    private static bool AreNumbered(List<List<Piece>> rules)
    {
        for (int index = 0; index < rules.Count; index++)
        {
            if (!HasRightSide(rules[index]) || !rules[index][^1].Is($"({index + 1})"))
            {
                return false;
            }
        }

        return true;
    }

    private static bool EndsInProbability(Piece piece) => piece.IsWord && Probability.IsMatch(piece.Text);

    /// <summary>In <c>S -> a[1]</c>, the number is an index. A fraction is not, and nor is <c>'a' [1]</c>.</summary>
    private static bool HasClearProbability(List<Piece> rule) =>
        Probability.Match(rule[^1].Text).Value.Contains('.') || rule is [.., { IsQuoted: true }, { Text: "[1]" }];
}

using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>What ends a rule without being a part of it: punctuation, its number, and NLTK's probabilities.</summary>
internal static partial class ClosingMarks
{
    [GeneratedRegex(@"\[([01]?\.\d*(e-\d+)?|[01])\]$")]
    private static partial Regex Probability { get; }

    /// <summary>A mark that ends every rule, or every rule but the last, is punctuation and not a terminal.</summary>
    public static void Drop(List<List<Piece>> rules, List<Doubt> doubts, DiagnosticBag diagnostics)
    {
        foreach (char mark in ";,.")
        {
            List<List<Piece>> ending = rules.FindAll(rule =>
                rule[^1].IsWord && rule[^1].Text[^1] == mark && rule.Count > 2
            );
            bool butLast = ending.Count >= 2 && ending.Count == rules.Count - 1 && ending[^1] != rules[^1];
            string advice = $"For the terminal, write '{mark}' in quotes.";
            if (ending.Count > 0 && (butLast || ending.Count == rules.Count) && (mark == ';' || ending.Count > 1))
            {
                bool endsAsSentence = butLast && rules[^1][^1] is { IsWord: true, Text: [.., '.'] };
                if (butLast && !endsAsSentence && ClosingMarkDoubts.AreStatements(ending))
                {
                    Piece last = ending[0][^1];
                    const string Reading = "punctuation, as it ends every rule but the last";
                    const string Otherwise = "To keep this reading, end the last rule with it too.";
                    doubts.Add(new Doubt(last.Part(last.Text.Length - 1, 1), Reading, advice, Otherwise));
                }
                else
                {
                    string message = $"the '{mark}' that ends each rule is read as punctuation";
                    diagnostics.Note(DiagnosticCode.Reading, ending[0][^1].Location, message, advice);
                }

                ending.ForEach(DropLastCharacter);
                if (endsAsSentence)
                {
                    DropLastCharacter(rules[^1]);
                }
            }
            else
            {
                doubts.AddRange(ClosingMarkDoubts.OfKept(mark, rules, ending));
            }
        }
    }

    /// <summary>Drops the (1), (2) and so on that end the rules, if every rule has the next number.</summary>
    public static void DropNumbers(List<List<Piece>> rules, DiagnosticBag diagnostics)
    {
        bool areNumbered = rules.Index().All(rule => rule.Item.Count > 2 && rule.Item[^1].Is($"({rule.Index + 1})"));
        if (rules.Count > 1 && areNumbered)
        {
            diagnostics.Note(
                DiagnosticCode.Reading,
                rules[0][^1].Location,
                "the numbers that end the rules are passed over"
            );
            rules.ForEach(rule => rule.RemoveAt(rule.Count - 1));
        }
    }

    public static void DropProbabilities(List<List<Piece>> rules, DiagnosticBag diagnostics)
    {
        static bool HasProbability(Piece piece) => piece.IsWord && Probability.IsMatch(piece.Text);
        if (rules.Count == 0 || !rules.TrueForAll(rule => HasProbability(rule[^1])))
        {
            return;
        }

        // In S -> a[1], the number is an index.
        bool hasFraction = rules.Exists(rule => Probability.Match(rule[^1].Text).Value.Contains('.'));
        if (!hasFraction && !rules.Exists(rule => rule is [.., { Kind: PieceKind.Quoted }, { Text: "[1]" }]))
        {
            return;
        }

        diagnostics.Note(DiagnosticCode.Reading, rules[0][^1].Location, "the probabilities are passed over");
        foreach (List<Piece> rule in rules)
        {
            for (int at = 0; at < rule.Count; at++)
            {
                if (HasProbability(rule[at]))
                {
                    rule[at] = rule[at].Part(0, Probability.Match(rule[at].Text).Index);
                }
            }

            rule.RemoveAll(piece => piece is { IsWord: true, Text: "" });
        }
    }

    /// <summary>The one full stop of a file, at the end of its last word, may only end the sentence.</summary>
    /// <param name="productions">The productions, after splitting.</param>
    /// <param name="lastWord">The last piece of the file, before splitting.</param>
    public static IEnumerable<Doubt> DoubtFullStop(List<CourseSyntax.Production> productions, Piece? lastWord)
    {
        Piece[] stops = [.. productions.SelectMany(production => production.Right).Where(piece => piece.Text == ".")];
        bool isMeant = lastWord?.Text is "." or "end.";
        if (stops is [{ IsWord: true } stop] && stop == productions[^1].Right.LastOrDefault() && !isMeant)
        {
            yield return Doubt.OfSymbol(stop, "a terminal", "If it only ends the sentence, remove it.");
        }
    }

    private static void DropLastCharacter(List<Piece> rule)
    {
        rule[^1] = rule[^1].Part(0, rule[^1].Text.Length - 1);
        rule.RemoveAll(piece => piece is { IsWord: true, Text: "" });
    }
}

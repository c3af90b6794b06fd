using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Splits a rule at its arrow and its bars into productions.</summary>
internal static class RuleSplitter
{
    /// <summary>The productions of a rule. If the rule is malformed, reports an error and returns none.</summary>
    public static List<CourseProduction> Split(List<Piece> rule, DiagnosticBag diagnostics)
    {
        int arrow = rule.FindIndex(piece => piece.IsArrow);
        Piece? misplaced = FindMisplacedSeparator(rule, arrow);
        if (arrow <= 0 || misplaced is not null)
        {
            ReportMalformed(rule, arrow, misplaced, diagnostics);
            return [];
        }

        List<Piece> left = rule[..arrow];
        List<CourseProduction> productions = [];
        int separator = arrow;
        while (separator < rule.Count)
        {
            int nextBar = rule.FindIndex(separator + 1, piece => piece.IsBar);
            int end = nextBar < 0 ? rule.Count : nextBar;
            List<Piece> right = rule[(separator + 1)..end];
            Location location = right.Count == 0 ? rule[separator].Location : Piece.LocationOf(right);
            productions.Add(new CourseProduction(left, right, location));
            separator = end;
        }

        return productions;
    }

    /// <summary>The first bar before the arrow, or else a second arrow. Null if there is neither.</summary>
    private static Piece? FindMisplacedSeparator(List<Piece> rule, int arrow)
    {
        for (int index = 0; index < rule.Count; index++)
        {
            Piece piece = rule[index];
            if ((index < arrow && piece.IsBar) || (index > arrow && piece.IsArrow))
            {
                return piece;
            }
        }

        return null;
    }

    private static void ReportMalformed(List<Piece> rule, int arrow, Piece? misplaced, DiagnosticBag diagnostics)
    {
        string message = arrow switch
        {
            < 0 => CourseErrors.NoArrow,
            0 => "this rule has no left side",
            _ => $"this '{misplaced!.Text}' is out of place",
        };
        string advice = misplaced is null
            ? CourseErrors.RuleForm
            : "A line holds one rule. For a terminal, put it in quotes.";
        diagnostics.Error(DiagnosticCode.Syntax, misplaced?.Location ?? Piece.LocationOf(rule), message, advice);
    }
}

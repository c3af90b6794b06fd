using System.Text;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.GrammarDsl.Course.Syntax;

namespace Parsergen.GrammarDsl.Course;

/// <summary>Writes a grammar in spaced course notation, which reads back as the same grammar with no doubt.</summary>
public static class CourseWriter
{
    /// <summary>A rule continues in a new line when it would grow past about this many characters.</summary>
    private const int LineWidth = 100;

    /// <summary>The lines of the file. The productions keep their order.</summary>
    public static List<string> Write(PhraseGrammar grammar)
    {
        var names = new CourseNames(grammar);
        List<string> lines = [];
        bool firstRuleGivesStart = grammar.Productions is [{ Left: [Symbol first] }, ..] && first == grammar.Start;
        if (!firstRuleGivesStart)
        {
            lines.Add($"{Directive.Start} {names[grammar.Start]}");
        }

        lines.AddRange(PrecedenceLines(grammar, names));
        lines.AddRange(RuleLines(grammar, names));
        return lines;
    }

    /// <summary>One directive for each level of precedence, from the lowest level to the highest.</summary>
    private static IEnumerable<string> PrecedenceLines(PhraseGrammar grammar, CourseNames names) =>
        Enumerable
            .Range(0, grammar.Symbols.Length)
            .Select(index => new Symbol(index))
            .Where(symbol => grammar[symbol].Precedence is not null)
            .GroupBy(symbol => grammar[symbol].Precedence!.Value)
            .OrderBy(level => level.Key.Level)
            .Select(level => $"{level.Key.Directive} {names.Format(level)}");

    /// <summary>Joins consecutive productions that have the same left side into one rule.</summary>
    private static IEnumerable<string> RuleLines(PhraseGrammar grammar, CourseNames names)
    {
        string? previousLeft = null;
        string? previousRight = null;
        var line = new StringBuilder();
        foreach (Rewrite production in grammar.Productions)
        {
            string left = names.Format(production.Left);
            string right = names.Format(production.Right);

            // The reader doubts the bar of S -> S | S, so the second production starts a rule of its own.
            bool repeatsHead = right == left && previousRight == left;
            bool continuesRule = left == previousLeft && !repeatsHead;
            bool isLineFull = line.Length + right.Length > LineWidth;
            if (previousLeft is not null && (!continuesRule || isLineFull))
            {
                yield return line.ToString();
                int indent = continuesRule ? left.Length + 1 : 0;
                line.Clear().Append(' ', indent);
            }

            line.Append(continuesRule ? " | " : $"{left} -> ").Append(right);
            previousLeft = left;
            previousRight = right;
        }

        if (previousLeft is not null)
        {
            yield return line.ToString();
        }
    }
}

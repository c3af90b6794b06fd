using System.Text;
using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Conflicts.Messages;

/// <summary>Writes an example's sentence on one line, with brackets around the constituents that matter.</summary>
internal sealed class ReadingText(Grammar grammar, ParserDefinition definition)
{
    /// <summary>What is written after an opening bracket.</summary>
    private enum BracketLabel
    {
        /// <summary>Nothing: <c>[a + b] + c</c>.</summary>
        None,

        /// <summary>The rule: <c>[Sum: a + b] + c</c>.</summary>
        Rule,

        /// <summary>The rule and the number of the production: <c>[Sum#2: a + b] + c</c>.</summary>
        Production,
    }

    /// <summary>The sentence with a • at the conflict.</summary>
    public string Plain(Reading reading) => Write(reading, [], BracketLabel.None, showDot: true);

    public string Plain(IEnumerable<Symbol> sentence) => string.Join(' ', sentence.Select(TextOf).DefaultIfEmpty("ε"));

    /// <summary>
    /// The sentence with a • at the conflict, and brackets around the constituent that the choice is about.
    /// </summary>
    public string? Focused(Reading? reading)
    {
        if (reading is null)
        {
            return null;
        }

        List<int> focus = reading.Focus < 0 ? [] : [reading.Focus];
        return Write(reading, focus, BracketLabel.Rule, showDot: true);
    }

    /// <summary>
    /// Two trees of one sentence, each with the fewest brackets and labels that show how they differ.
    /// </summary>
    public (string First, string Second) Contrast(Reading first, Reading second, bool nameRules)
    {
        BracketLabel[] labels = nameRules
            ? [BracketLabel.Rule, BracketLabel.Production]
            : [BracketLabel.None, BracketLabel.Rule, BracketLabel.Production];
        string firstText = "";
        string secondText = "";
        foreach (BracketLabel label in labels)
        {
            List<int> onlyInFirst = ConstituentsOnlyIn(first, second, label);
            List<int> onlyInSecond = ConstituentsOnlyIn(second, first, label);
            firstText = Write(first, onlyInFirst, label, showDot: false);
            secondText = Write(second, onlyInSecond, label, showDot: false);

            // Brackets without labels are clear only if both lines have some.
            bool isClear = label != BracketLabel.None || (onlyInFirst.Count > 0 && onlyInSecond.Count > 0);
            if (firstText != secondText && isClear)
            {
                break;
            }
        }

        return (firstText, secondText);
    }

    /// <summary>Constituents with equal keys look the same with this kind of label.</summary>
    private static object KeyOf(Constituent constituent, BracketLabel label) =>
        label switch
        {
            BracketLabel.None => (constituent.Start, constituent.End),
            BracketLabel.Rule => (constituent.Start, constituent.End, constituent.Production.Head),
            _ => constituent,
        };

    /// <summary>The indices of the constituents that one reading has and the other lacks.</summary>
    private static List<int> ConstituentsOnlyIn(Reading reading, Reading other, BracketLabel label)
    {
        var unmatched = other.Constituents.CountBy(constituent => KeyOf(constituent, label)).ToDictionary();
        List<int> indices = [];
        foreach ((int index, Constituent constituent) in reading.Constituents.Index())
        {
            if (label == BracketLabel.None && constituent.End <= constituent.Start)
            {
                continue;
            }

            object key = KeyOf(constituent, label);
            if (unmatched.GetValueOrDefault(key) <= 0)
            {
                indices.Add(index);
            }
            else if (label != BracketLabel.None)
            {
                // With labels, it matters how often a constituent occurs, so each one matches only once.
                unmatched[key]--;
            }
        }

        // Of the constituents that cover the same terminals, the innermost says most. In post-order it comes first.
        return [.. indices.DistinctBy(index => (reading.Constituents[index].Start, reading.Constituents[index].End))];
    }

    private string Write(Reading reading, List<int> bracketedIndices, BracketLabel label, bool showDot)
    {
        Constituent[] bracketed = [.. bracketedIndices.Select(index => reading.Constituents[index])];
        var text = new StringBuilder();
        for (int position = 0; position <= reading.Sentence.Length; position++)
        {
            Constituent[] ending = Array.FindAll(bracketed, constituent => constituent.End == position);
            text.Append(']', ending.Count(constituent => constituent.Start < position));
            foreach (Constituent empty in ending.Where(constituent => constituent.Start == position))
            {
                text.Append(" [").Append(LabelOf(empty, label)).Append("ε]");
            }

            text.Append(showDot && position == reading.Dot ? " • " : " ");
            Constituent[] starting = Array.FindAll(bracketed, constituent =>
                constituent.Start == position && constituent.End > position
            );
            foreach (Constituent constituent in starting.Reverse())
            {
                text.Append('[').Append(LabelOf(constituent, label));
            }

            if (position < reading.Sentence.Length)
            {
                text.Append(TextOf(reading.Sentence[position]));
            }
        }

        string line = text.ToString().Trim();
        return line == "" ? "ε" : line;
    }

    private string LabelOf(Constituent constituent, BracketLabel label) =>
        label switch
        {
            BracketLabel.None => "",
            BracketLabel.Rule => $"{RuleOf(constituent.Production)}: ",
            _ => $"{RuleOf(constituent.Production)}#{constituent.Production.Number}: ",
        };

    private string RuleOf(Production production)
    {
        SymbolInfo head = grammar[production.Head];
        return head.IsHelper
            ? $"part of {definition[definition.Alternatives[production.Alternative].Rule].Name}"
            : head.Name;
    }

    /// <summary>A literal is quoted only if it could be confused with the marks of an example.</summary>
    private string TextOf(Symbol terminal)
    {
        if (grammar[terminal].Literal is not { } literal)
        {
            return grammar[terminal].Name;
        }

        bool needsQuotes = literal.Any(character => char.IsWhiteSpace(character) || character is '[' or ']' or '•');
        return needsQuotes ? Wording.Quote(literal) : literal;
    }
}

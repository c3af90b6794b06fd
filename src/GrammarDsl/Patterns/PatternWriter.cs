using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>
/// Writes an expression in the syntax of a token's pattern. There is one method for each level of precedence, so
/// parentheses appear only where they are needed.
/// </summary>
internal sealed class PatternWriter
{
    private readonly Func<CodePointSet, string> _formatSet;

    private PatternWriter(Func<CodePointSet, string> formatSet) => _formatSet = formatSet;

    /// <summary>Returns the pattern without the slashes around it.</summary>
    /// <param name="expression">The expression to write.</param>
    /// <param name="formatSet">Formats a set as one atom, such as <c>a</c>, <c>[a-z]</c> or <c>{Letter}</c>.</param>
    public static string Write(RegularExpression expression, Func<CodePointSet, string> formatSet)
    {
        // Two slashes with nothing between them would start a comment.
        string text = new PatternWriter(formatSet).FormatUnion(expression);
        return text == "" ? "()" : text;
    }

    private string FormatUnion(RegularExpression expression) =>
        expression is RegularExpression.Union { Operands.IsEmpty: false }
            ? string.Join('|', expression.Operands.Select(FormatUnion))
            : FormatProduct(expression);

    private string FormatProduct(RegularExpression expression) =>
        expression switch
        {
            RegularExpression.Product => string.Concat(expression.Operands.Select(FormatProduct)),
            RegularExpression.Repeat repeat => FormatRepeat(repeat),
            _ => FormatAtom(expression),
        };

    private string FormatRepeat(RegularExpression.Repeat repeat)
    {
        string greedy = FormatAtom(repeat.Body) + new Quantifier(repeat.Least, repeat.Most).Format();
        return repeat.IsLazy ? greedy + "?" : greedy;
    }

    private string FormatAtom(RegularExpression expression) =>
        expression switch
        {
            RegularExpression.OneOf leaf => _formatSet(leaf.Set),
            RegularExpression.Union { Operands: [] } => _formatSet(CodePointSet.Empty),

            // A union or a product of one operand is the same as that operand.
            not RegularExpression.Repeat and { Operands: [RegularExpression operand] } => FormatAtom(operand),
            _ => $"({FormatUnion(expression)})",
        };
}

using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;

namespace Parsergen.GrammarDsl.Jflap;

/// <summary>Writes an expression in the syntax of JFLAP 7.1.</summary>
internal static class JflapExpressionWriter
{
    // JFLAP has no escapes. Its operators cannot be letters, and neither can '[', which starts a range in an automaton.
    private const string ReservedCharacters = "+*()![λε∅ø";

    public static bool CanWriteLetter(string letter) => !ReservedCharacters.Contains(letter, StringComparison.Ordinal);

    /// <summary>Returns the text of an expression, or null if it contains ∅, which JFLAP does not read.</summary>
    public static string? Write(RegularExpression expression)
    {
        // The empty set is a union without operands.
        if (expression.Leaves().Any(leaf => leaf is RegularExpression.Union))
        {
            return null;
        }

        return WithoutEmptyFactors(expression).Spell(letter => letter).Replace('ε', '!');
    }

    // JFLAP refuses an ε beside another factor, even with a star. So aε and aε* are both written as a.
    private static RegularExpression WithoutEmptyFactors(RegularExpression expression)
    {
        RegularExpression[] operands = [.. expression.Operands.Select(WithoutEmptyFactors)];
        switch (expression)
        {
            case RegularExpression.Product:
                RegularExpression[] factors = Array.FindAll(operands, factor => !IsEpsilon(factor));
                return factors.Length == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
            case RegularExpression.Union:
                return operands.Length == 1 ? operands[0] : new RegularExpression.Union([.. operands]);
            case RegularExpression.Repeat:
                return IsEpsilon(operands[0]) ? operands[0] : operands[0].Star();
            default:
                return expression;
        }
    }

    private static bool IsEpsilon(RegularExpression expression) =>
        expression is RegularExpression.Product { Operands.IsEmpty: true };
}

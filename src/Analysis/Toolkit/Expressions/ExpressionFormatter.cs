using System.Buffers;
using System.Text;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>Writes the expressions of a course in the syntax of <c>re:</c>, which reads them back.</summary>
public static class ExpressionFormatter
{
    /// <summary>Unless they are escaped, these characters are read as signs, or raise a doubt.</summary>
    private const string SpecialCharacters = "+|.·*?^⁺()\\'εϵλΛ∅Ø⌀Σ∪⋅∘∗⋆⁰¹²³⁴⁵⁶⁷⁸⁹{[φϕΦ";

    /// <summary>A text of only these characters has nothing that looks like the sign of another course.</summary>
    private static readonly SearchValues<char> SafeCharacters = SearchValues.Create("abcd0123456789+*()ε∅");

    /// <summary>How tightly an expression binds, from the loosest to the tightest.</summary>
    private enum Binding
    {
        Union,
        Concatenation,
        Star,
        Atom,
    }

    /// <summary>Writes an expression, and escapes the letters that could be taken for signs.</summary>
    public static string Spell(this RegularExpression expression)
    {
        string text = expression.Spell(FormatLetter);
        return text.AsSpan().ContainsAnyExcept(SafeCharacters) ? ExpressionSigns.EscapeLookAlikes(text) : text;
    }

    /// <summary>
    /// Writes an expression with no escapes. The function is called for each letter, from left to right.
    /// </summary>
    public static string Spell(this RegularExpression expression, Func<string, string> formatLetter)
    {
        var text = new StringBuilder();
        Write(expression, Binding.Union, formatLetter, text);
        return text.ToString();
    }

    /// <summary>Writes an expression, in parentheses if it binds less tightly than its context requires.</summary>
    private static void Write(
        RegularExpression expression,
        Binding required,
        Func<string, string> formatLetter,
        StringBuilder text
    )
    {
        if (expression.Operands.IsEmpty)
        {
            text.Append(FormatLeaf(expression, formatLetter));
            return;
        }

        Binding binding = BindingOf(expression);
        if (binding != Binding.Star && expression.Operands.Length == 1)
        {
            Write(expression.Operands[0], required, formatLetter, text);
            return;
        }

        bool needsParentheses = binding < required;
        if (needsParentheses)
        {
            text.Append('(');
        }

        if (binding == Binding.Star)
        {
            Write(expression.Operands[0], Binding.Atom, formatLetter, text);
            text.Append('*');
        }
        else
        {
            for (int index = 0; index < expression.Operands.Length; index++)
            {
                if (binding == Binding.Union && index > 0)
                {
                    text.Append('+');
                }

                Write(expression.Operands[index], binding, formatLetter, text);
            }
        }

        if (needsParentheses)
        {
            text.Append(')');
        }
    }

    private static Binding BindingOf(RegularExpression expression) =>
        expression switch
        {
            RegularExpression.Union => Binding.Union,
            RegularExpression.Product => Binding.Concatenation,
            _ => Binding.Star,
        };

    private static string FormatLeaf(RegularExpression leaf, Func<string, string> formatLetter) =>
        leaf switch
        {
            RegularExpression.Letter letter => formatLetter(letter.Name),
            RegularExpression.OneOf => "Σ",
            RegularExpression.Union => "∅",
            _ => "ε",
        };

    private static string FormatLetter(string letter)
    {
        if (!WordSplitter.IsCharacter(letter))
        {
            string escaped = letter.Replace("\\", "\\\\").Replace("'", "\\'");
            return $"'{escaped}'";
        }

        string visible = Wording.Visible(letter);
        if (visible != letter)
        {
            return visible;
        }

        bool needsEscape =
            SpecialCharacters.Contains(letter, StringComparison.Ordinal)
            || letter == " "
            || LookAlikes.Upright(letter) != letter;
        return needsEscape ? $"\\{letter}" : letter;
    }
}

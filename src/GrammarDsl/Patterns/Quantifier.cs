using System.Globalization;
using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>The number of times that a part of a pattern may repeat.</summary>
/// <param name="Min">The least number.</param>
/// <param name="Max">The greatest number, or null if there is no limit.</param>
internal readonly partial record struct Quantifier(int Min, int? Max)
{
    /// <summary>
    /// A count that is too large for an int is read as this. The limits on a lexer's size then apply.
    /// </summary>
    private const int LargestCount = int.MaxValue;

    // In .NET, a brace that does not start this syntax is an ordinary character, as in a{,2}.
    [GeneratedRegex(@"^\{[0-9]+(,[0-9]*)?\}")]
    private static partial Regex CountSyntax { get; }

    /// <summary>
    /// Reads <c>*</c>, <c>+</c>, <c>?</c>, <c>{2}</c>, <c>{2,}</c> or <c>{2,5}</c>. Returns null if something else
    /// comes next.
    /// </summary>
    /// <exception cref="PatternException">The greatest number is less than the least.</exception>
    public static Quantifier? TryRead(PatternText text) =>
        text.Peek() == '{' && CountSyntax.IsMatch(text.Rest) ? ReadCount(text) : TryReadOperator(text);

    /// <summary>Reads <c>*</c>, <c>+</c> or <c>?</c>. Returns null if something else comes next.</summary>
    public static Quantifier? TryReadOperator(PatternText text)
    {
        if (text.Take("*"))
        {
            return new Quantifier(0, Max: null);
        }

        if (text.Take("+"))
        {
            return new Quantifier(1, Max: null);
        }

        return text.Take("?") ? new Quantifier(0, 1) : null;
    }

    /// <summary>Returns the shortest syntax for this quantifier.</summary>
    public string Format() =>
        this switch
        {
            (0, null) => "*",
            (1, null) => "+",
            (0, 1) => "?",
            _ when Min == Max => $"{{{Min}}}",
            _ => $"{{{Min},{Max}}}",
        };

    private static Quantifier ReadCount(PatternText text)
    {
        int start = text.Offset;
        text.Take("{");
        int min = ReadNumber(text);
        int? max = min;
        if (text.Take(","))
        {
            max = text.Peek() == '}' ? null : ReadNumber(text);
        }

        text.Take("}");
        if (max < min)
        {
            throw text.Invalid(start, $"the count {text.From(start).Text} runs backwards");
        }

        return new Quantifier(min, max);
    }

    private static int ReadNumber(PatternText text)
    {
        string digits = text.TakeWhile(char.IsAsciiDigit);
        return int.TryParse(digits, CultureInfo.InvariantCulture, out int number) ? number : LargestCount;
    }
}

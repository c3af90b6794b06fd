using System.Globalization;
using System.Text;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>Reads a regular expression as courses write it.</summary>
internal sealed class ExpressionReader(Location source, DiagnosticBag diagnostics)
{
    private const int LargestCount = 10_000;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private readonly PatternText _text = new(source);

    /// <summary>By offset, the signs that are spelt in another way than ours.</summary>
    private readonly Dictionary<int, SignUse> _signs = [];

    /// <exception cref="PatternException">It is invalid.</exception>
    public RegularExpression Read()
    {
        List<SignUse> signs = ExpressionSigns.Find(_text.Text);
        foreach (SignUse sign in signs.Where(sign => sign.IsClear))
        {
            _signs[sign.Start] = sign;
        }

        Doubt.Report(signs.Select(sign => SignDoubts.Of(sign, source)), diagnostics);
        RegularExpression expression = ReadUnion(depth: 0);
        return _text.AtEnd
            ? expression
            : throw _text.Invalid(_text.Offset, "this ')' closes nothing", @"For the character itself, write \).");
    }

    private bool IsAt(string marks)
    {
        _text.TakeWhile(char.IsWhiteSpace);
        return !_text.AtEnd && marks.Contains(_text.Peek());
    }

    private bool Take(string marks) => IsAt(marks) && _text.TakeCodePoint() > 0;

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [];
        do
        {
            List<RegularExpression> factors = [];
            do
            {
                factors.Add(ReadRepeats(ReadAtom(depth), depth));
            } while (Take(".·⋅∘") || !(IsAt("+|∪)") || _text.AtEnd));
            terms.Add(factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]));
        } while (Take("+|∪"));
        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression ReadRepeats(RegularExpression atom, int depth)
    {
        while (IsAt($"*∗⋆?⁺^{Superscripts}"))
        {
            int start = _text.Offset;
            depth = Limits.Deeper(depth, _text.From(start));
            atom = ReadExponent() switch
            {
                "?" => atom.Repeated(0, 1),
                "⁺" or "+" => atom.Repeated(1, null),
                "*" or "∗" or "⋆" => atom.Star(),
                string digits
                    when int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
                        && count <= LargestCount => atom.Repeated(count, count),
                _ => throw _text.Invalid(
                    start,
                    $"an exponent is +, * or a count up to {LargestCount}",
                    "For grep's syntax, start with ere: in place of re:."
                ),
            };
        }

        return atom;
    }

    // As in a*, a³, a^3 or a^{3}.
    private string ReadExponent()
    {
        if (!Take("^"))
        {
            return IsAt(Superscripts)
                ? string.Concat(_text.TakeWhile(Superscripts.Contains).Select(digit => Superscripts.IndexOf(digit)))
                : char.ConvertFromUtf32(_text.TakeCodePoint());
        }

        bool braced = Take("{");
        string exponent =
            Take("+") ? "+"
            : Take("*∗") ? "*"
            : _text.TakeWhile(char.IsAsciiDigit);
        return braced && !Take("}") ? "" : exponent;
    }

    private RegularExpression ReadAtom(int depth)
    {
        if (IsAt("+|∪).·⋅∘*∗⋆?⁺^") || _text.AtEnd)
        {
            throw _text.Invalid(
                Math.Min(_text.Offset, _text.Text.Length - 1),
                $"expected an expression, found {(_text.AtEnd ? "the end" : $"'{_text.Peek()}'")}",
                "+ is union, and the empty word is ε. For one or more, write aa* or a^+. For grep's syntax, "
                    + "start with ere:."
            );
        }

        int start = _text.Offset;
        if (Take("("))
        {
            RegularExpression inner = ReadUnion(Limits.Deeper(depth, _text.From(start)));
            return Take(")") ? inner : throw _text.Invalid(_text.Offset = start, "this '(' is never closed");
        }

        if (_signs.TryGetValue(start, out SignUse? sign))
        {
            _text.Offset += sign.Text.Length;
            return sign.Meaning switch
            {
                SignMeaning.EmptyWord => CourseExpressions.Epsilon,
                SignMeaning.EmptyLanguage => CourseExpressions.Nothing,
                _ => new RegularExpression.OneOf(CodePointSet.All),
            };
        }

        return Take("εϵλΛ") ? CourseExpressions.Epsilon
            : Take("∅Ø⌀") ? CourseExpressions.Nothing
            : Take("Σ") ? new RegularExpression.OneOf(CodePointSet.All)
            : new RegularExpression.Letter(
                WordSplitter.Fold(
                    Take("'") ? ReadWord(start)
                    : IsAt("\\") ? ReadCharacter()
                    : LookAlikes.Upright(ReadCharacter())
                )
            );
    }

    private string ReadWord(int start)
    {
        var word = new StringBuilder();
        while (!_text.AtEnd && _text.Peek() != '\'')
        {
            word.Append(ReadCharacter());
        }

        return _text.Take("'") && word.Length > 0
            ? word.ToString()
            : throw _text.Invalid(
                _text.Offset = start,
                "this quote holds no word, or is never closed",
                @"For the character itself, write \'."
            );
    }

    private string ReadCharacter()
    {
        if (_text.Peek() == '\\' && _text.Rest.Length > 1)
        {
            return "tnruU".Contains(_text.Peek(1))
                    ? (Rune.TryCreate(Escapes.Read(_text), out Rune rune) ? rune : Rune.ReplacementChar).ToString()
                : _text.Take("\\") ? char.ConvertFromUtf32(_text.TakeCodePoint())
                : "";
        }

        return char.ConvertFromUtf32(_text.TakeCodePoint())
            + _text.TakeWhile(mark => char.GetUnicodeCategory(mark) == UnicodeCategory.NonSpacingMark);
    }
}

using System.Globalization;
using System.Text;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>
/// Reads a regular expression as courses write it, such as <c>(a+b)*ab + ε</c>, by recursive descent. A plus is union,
/// and spaces mean nothing.
/// </summary>
internal sealed class ExpressionReader(Location source, DiagnosticBag diagnostics)
{
    private const int MaxExponent = 10_000;

    private const string UnionMarks = "+|∪";
    private const string ProductMarks = ".·⋅∘";
    private const string RepeatMarks = "*∗⋆?⁺^";

    /// <summary>The index of each of these characters is its value.</summary>
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly PatternText _text = new(source);

    /// <summary>The other spellings of ε, ∅ and Σ in the text, such as <c>\epsilon</c>, by their offset.</summary>
    private readonly Dictionary<int, SignUse> _signs = [];

    private static RegularExpression AnyLetter => new RegularExpression.OneOf(CodePointSet.All);

    /// <exception cref="SyntaxException">The file of the expression is empty.</exception>
    /// <exception cref="PatternException">The expression is invalid.</exception>
    public RegularExpression Read()
    {
        if (string.IsNullOrWhiteSpace(source.File.Text))
        {
            const string Advice = "The empty word is ε, and the empty language ∅.";
            throw new SyntaxException(source, "the expression is empty", Advice);
        }

        FindSigns();
        RegularExpression expression = ReadUnion(depth: 0);
        if (!_text.AtEnd)
        {
            throw _text.Invalid(_text.Offset, "this ')' closes nothing", @"For the character itself, write \).");
        }

        return expression;
    }

    /// <summary>Reports each look-alike of a sign, and remembers those that are clearly meant as the sign.</summary>
    private void FindSigns()
    {
        List<SignUse> signs = ExpressionSigns.Find(_text.Text);
        foreach (SignUse sign in signs.Where(sign => sign.IsClear))
        {
            _signs[sign.Start] = sign;
        }

        Doubt.Report(signs.Select(sign => SignDoubts.Of(sign, source)), diagnostics);
    }

    /// <summary>Skips any spaces, and says whether the next character is one of the marks.</summary>
    private bool IsAtAnyOf(string marks)
    {
        _text.TakeWhile(char.IsWhiteSpace);
        return !_text.AtEnd && marks.Contains(_text.Peek());
    }

    /// <summary>Skips any spaces. If the next character is one of the marks, takes it and returns true.</summary>
    private bool TakeAnyOf(string marks)
    {
        if (!IsAtAnyOf(marks))
        {
            return false;
        }

        _text.TakeCodePoint();
        return true;
    }

    private string TakeCharacter() => char.ConvertFromUtf32(_text.TakeCodePoint());

    private bool IsAtEndOfProduct() => IsAtAnyOf(UnionMarks + ")") || _text.AtEnd;

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [];
        do
        {
            terms.Add(ReadProduct(depth));
        } while (TakeAnyOf(UnionMarks));
        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression ReadProduct(int depth)
    {
        List<RegularExpression> factors = [];
        do
        {
            RegularExpression atom = ReadAtom(depth);
            factors.Add(ReadRepeats(atom, depth));
        } while (TakeAnyOf(ProductMarks) || !IsAtEndOfProduct());
        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    /// <summary>Applies the repeats that follow an atom. Each counts as one level of nesting.</summary>
    private RegularExpression ReadRepeats(RegularExpression atom, int depth)
    {
        while (IsAtAnyOf(RepeatMarks + RaisedDigits))
        {
            int start = _text.Offset;
            depth = NestingLimit.EnterGroup(depth, _text.From(start));
            string exponent = ReadExponent();
            atom = exponent switch
            {
                "?" => atom.Repeated(0, 1),
                "⁺" or "+" => atom.Repeated(1, null),
                "*" or "∗" or "⋆" => atom.Star(),
                _ => PowerOf(atom, exponent, start),
            };
        }

        return atom;
    }

    private RegularExpression PowerOf(RegularExpression atom, string exponent, int start)
    {
        bool isNumber = int.TryParse(exponent, NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        if (!isNumber || count > MaxExponent)
        {
            throw _text.Invalid(
                start,
                $"an exponent is +, * or a count up to {MaxExponent}",
                "For grep's syntax, start with ere: in place of re:."
            );
        }

        return atom.Repeated(count, count);
    }

    /// <summary>
    /// Reads the exponent of <c>a*</c>, <c>a³</c>, <c>a^3</c> or <c>a^{3}</c>. Returns its mark or its digits, or the
    /// empty string if it is malformed.
    /// </summary>
    private string ReadExponent()
    {
        if (TakeAnyOf("^"))
        {
            bool hasBraces = TakeAnyOf("{");
            string exponent = ReadMarkOrDigits();
            return hasBraces && !TakeAnyOf("}") ? "" : exponent;
        }

        if (IsAtAnyOf(RaisedDigits))
        {
            return string.Concat(_text.TakeWhile(RaisedDigits.Contains).Select(digit => RaisedDigits.IndexOf(digit)));
        }

        return TakeCharacter();
    }

    private string ReadMarkOrDigits()
    {
        if (TakeAnyOf("+"))
        {
            return "+";
        }

        return TakeAnyOf("*∗") ? "*" : _text.TakeWhile(char.IsAsciiDigit);
    }

    private RegularExpression ReadAtom(int depth)
    {
        if (IsAtEndOfProduct() || IsAtAnyOf(ProductMarks + RepeatMarks))
        {
            throw MissingExpression();
        }

        int start = _text.Offset;
        if (TakeAnyOf("("))
        {
            return ReadGroup(start, depth);
        }

        return ReadSign() ?? new RegularExpression.Letter(WordSplitter.Fold(ReadLetter()));
    }

    private PatternException MissingExpression()
    {
        string found = _text.AtEnd ? "the end" : $"'{_text.Peek()}'";
        return _text.Invalid(
            Math.Min(_text.Offset, _text.Text.Length - 1),
            $"expected an expression, found {found}",
            "+ is union, and the empty word is ε. For one or more, write aa* or a^+. For grep's syntax, "
                + "start with ere:."
        );
    }

    /// <summary>Reads from after the '(' at an offset.</summary>
    private RegularExpression ReadGroup(int start, int depth)
    {
        RegularExpression inner = ReadUnion(NestingLimit.EnterGroup(depth, _text.From(start)));
        if (!TakeAnyOf(")"))
        {
            throw _text.InvalidAt(start, "this '(' is never closed");
        }

        return inner;
    }

    /// <summary>Reads ε, ∅ or Σ in any of their spellings. Returns null if none of them comes next.</summary>
    private RegularExpression? ReadSign()
    {
        if (_signs.TryGetValue(_text.Offset, out SignUse? sign))
        {
            _text.Offset += sign.Text.Length;
            return sign.Meaning switch
            {
                SignMeaning.EmptyWord => CourseExpressions.Epsilon,
                SignMeaning.EmptyLanguage => CourseExpressions.Nothing,
                _ => AnyLetter,
            };
        }

        if (TakeAnyOf("εϵλΛ"))
        {
            return CourseExpressions.Epsilon;
        }

        if (TakeAnyOf("∅Ø⌀"))
        {
            return CourseExpressions.Nothing;
        }

        return TakeAnyOf("Σ") ? AnyLetter : null;
    }

    /// <summary>Reads a word in quotes or one character. A bare mathematical italic is made upright.</summary>
    private string ReadLetter()
    {
        int start = _text.Offset;
        if (TakeAnyOf("'"))
        {
            return ReadQuotedWord(start);
        }

        bool isEscaped = IsAtAnyOf("\\");
        string character = ReadCharacter();
        return isEscaped ? character : LookAlikes.Upright(character);
    }

    /// <summary>Reads from after the opening quote at an offset.</summary>
    private string ReadQuotedWord(int start)
    {
        var word = new StringBuilder();
        while (!_text.AtEnd && _text.Peek() != '\'')
        {
            word.Append(ReadCharacter());
        }

        bool isClosed = _text.Take("'");
        if (!isClosed || word.Length == 0)
        {
            const string Advice = @"For the character itself, write \'.";
            throw _text.InvalidAt(start, "this quote holds no word, or is never closed", Advice);
        }

        return word.ToString();
    }

    /// <summary>Reads an escape, or one character with its combining accents.</summary>
    private string ReadCharacter()
    {
        if (_text.Peek() == '\\' && _text.Rest.Length > 1)
        {
            return ReadEscape();
        }

        string character = TakeCharacter();
        string accents = _text.TakeWhile(mark => char.GetUnicodeCategory(mark) == UnicodeCategory.NonSpacingMark);
        return character + accents;
    }

    /// <summary>
    /// Reads an escape such as <c>\t</c>. Before any other character, a backslash gives that character.
    /// </summary>
    private string ReadEscape()
    {
        if (_text.Peek(1) is 't' or 'n' or 'r' or 'u' or 'U')
        {
            bool isCharacter = Rune.TryCreate(Escapes.Read(_text), out Rune rune);
            return (isCharacter ? rune : Rune.ReplacementChar).ToString();
        }

        _text.Take("\\");
        return TakeCharacter();
    }
}

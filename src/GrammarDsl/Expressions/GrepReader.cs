using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>
/// Reads a pattern in the extended syntax of GNU grep, by recursive descent. A character becomes a set of one. An
/// anchor such as <c>^</c> becomes a letter, which is what <see cref="LinePatterns"/> expects.
/// </summary>
internal sealed partial class GrepReader(Location source, DiagnosticBag diagnostics)
{
    private const int MaxCount = 32_767;

    /// <summary>Stands for a count that does not fit in an integer.</summary>
    private const int TooLargeCount = int.MaxValue;

    private readonly PatternText _text = new(source);
    private readonly List<Doubt> _doubts = [];

    /// <summary>Matches <c>{2}</c>, <c>{2,}</c>, <c>{,5}</c> or <c>{2,5}</c>.</summary>
    [GeneratedRegex(@"\G\{(?<min>[0-9]*)(?<range>,(?<max>[0-9]*))?\}(?<!\{\})")]
    private static partial Regex Count { get; }

    /// <summary>Matches a count that is empty or has two commas. Any other brace is an ordinary character.</summary>
    [GeneratedRegex(@"\G\{(\}|[0-9]*,[0-9]*,)")]
    private static partial Regex InvalidCount { get; }

    /// <exception cref="PatternException">The pattern is invalid.</exception>
    public RegularExpression Read()
    {
        RegularExpression pattern = ReadUnion(depth: 0);
        Doubt.Report(_doubts, diagnostics);
        return pattern;
    }

    /// <summary>Returns null if the number is left out.</summary>
    private static int? NumberIn(Group digits)
    {
        if (digits.Length == 0)
        {
            return null;
        }

        return int.TryParse(digits.Value, CultureInfo.InvariantCulture, out int number) ? number : TooLargeCount;
    }

    /// <summary>As in grep, a line end outside any group separates alternatives too.</summary>
    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [];
        do
        {
            terms.Add(ReadProduct(depth));
        } while (_text.Take("|") || (depth == 0 && _text.Take("\n")));
        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression ReadProduct(int depth)
    {
        List<RegularExpression> factors = [];
        while (!IsAtEndOfProduct(depth))
        {
            RegularExpression atom = IsAtRepeat() ? DoubtRepeatOfNothing() : ReadAtom(depth);
            factors.Add(ReadRepeats(atom, depth));
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    /// <summary>As in grep, a ')' that closes nothing is an ordinary character.</summary>
    private bool IsAtEndOfProduct(int depth) =>
        _text.AtEnd || _text.Peek() is '|' or '\n' || (depth > 0 && _text.Peek() == ')');

    private bool IsAtRepeat() => _text.Peek() is '*' or '+' or '?' || Count.IsMatch(_text.Text, _text.Offset);

    /// <summary>
    /// In <c>*a</c>, the star is read as a repeat of the empty word, which this method returns. It may be meant as any
    /// text, or as the character itself.
    /// </summary>
    private RegularExpression DoubtRepeatOfNothing()
    {
        _doubts.Add(
            new Doubt(
                Piece.At(_text.From(_text.Offset)),
                "a repeat of nothing, as in grep",
                "Any text is .* and a group is (...), as grep -E has no (?...).",
                $"For the character, write \\{_text.Peek()}"
            )
        );
        return CourseExpressions.Epsilon;
    }

    /// <summary>Applies the repeats that follow an atom. Each counts as one level of nesting.</summary>
    private RegularExpression ReadRepeats(RegularExpression atom, int depth)
    {
        while (ReadQuantifier() is { } quantifier)
        {
            atom = new RegularExpression.Repeat(atom, quantifier.Min, quantifier.Max);
            depth = NestingLimit.EnterGroup(depth, _text.From(_text.Offset - 1));
        }

        return atom;
    }

    /// <summary>Reads one repeat. Returns null if none comes next.</summary>
    private Quantifier? ReadQuantifier() => Quantifier.TryReadOperator(_text) ?? ReadCount();

    /// <summary>Reads a count in braces. Returns null if none comes next.</summary>
    private Quantifier? ReadCount()
    {
        if (InvalidCount.IsMatch(_text.Text, _text.Offset))
        {
            throw _text.Invalid(_text.Offset, "a count reads {2}, {2,} or {2,5}", @"For the character, write \{.");
        }

        Match count = Count.Match(_text.Text, _text.Offset);
        if (!count.Success)
        {
            return null;
        }

        _text.Offset += count.Length;
        int min = NumberIn(count.Groups["min"]) ?? 0;
        int? max = count.Groups["range"].Success ? NumberIn(count.Groups["max"]) : min;
        if (max < min || min > MaxCount || max > MaxCount)
        {
            string message = $"the count {count.Value} runs backwards, or passes the limit of {MaxCount}";
            throw _text.Invalid(count.Index, message);
        }

        return new Quantifier(min, max);
    }

    private RegularExpression ReadAtom(int depth)
    {
        int start = _text.Offset;
        int character = _text.TakeCodePoint();
        return character switch
        {
            '(' => ReadGroup(start, depth),
            '^' or '$' => new RegularExpression.Letter(_text.From(start).Text),
            '.' => new RegularExpression.OneOf(CodePointSet.All),
            '[' => new RegularExpression.OneOf(new GrepBracketReader(_text, start, _doubts).Read()),
            '\\' => ReadEscape(start),
            _ => new RegularExpression.OneOf(CodePointSet.Of(character)),
        };
    }

    /// <summary>Reads from after the '(' at an offset.</summary>
    private RegularExpression ReadGroup(int start, int depth)
    {
        RegularExpression inner = ReadUnion(NestingLimit.EnterGroup(depth, _text.From(start)));
        if (!_text.Take(")"))
        {
            throw _text.InvalidAt(start, "this '(' is never closed");
        }

        return inner;
    }

    /// <summary>Reads from after the backslash at an offset.</summary>
    private RegularExpression ReadEscape(int start)
    {
        if (_text.AtEnd)
        {
            throw _text.Invalid(start, "a pattern cannot end in a backslash");
        }

        int character = _text.TakeCodePoint();
        string escape = _text.From(start).Text;
        return character switch
        {
            '<' or '>' or 'b' or 'B' => new RegularExpression.Letter(escape),
            '`' => new RegularExpression.Letter("^"),
            '\'' => new RegularExpression.Letter("$"),
            'w' => new RegularExpression.OneOf(GrepClasses.Word),
            'W' => new RegularExpression.OneOf(GrepClasses.Word.Complement()),
            's' => new RegularExpression.OneOf(GrepClasses.Space),
            'S' => new RegularExpression.OneOf(GrepClasses.Space.Complement()),
            >= '1' and <= '9' => throw _text.Invalid(start, "a back-reference is beyond regular languages"),
            'd' or 'D' => throw _text.Invalid(start, $"grep -E has no {escape}", "For a digit, write [0-9]."),
            _ => new RegularExpression.OneOf(EscapedCharacter(character, start)),
        };
    }

    /// <summary>The escape <c>\t</c> is read as the letter t, as grep reads it, but it may be meant as a tab.</summary>
    private CodePointSet EscapedCharacter(int character, int start)
    {
        if (character <= char.MaxValue && char.IsAsciiLetterOrDigit((char)character))
        {
            _doubts.Add(
                new Doubt(
                    Piece.At(_text.From(start)),
                    $"the character '{(char)character}', as grep -E has no such escape",
                    "Write the character that is meant, or a class such as [[:blank:]].",
                    "To keep this reading, remove the backslash."
                )
            );
        }

        return CodePointSet.Of(character);
    }
}

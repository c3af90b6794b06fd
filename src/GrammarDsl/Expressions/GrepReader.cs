using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Patterns;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>
/// Reads the extended syntax of GNU grep. Anchors become letters, as <see cref="LinePatterns"/> takes them.
/// </summary>
internal sealed partial class GrepReader(Location source, DiagnosticBag diagnostics)
{
    private const int LargestCount = 32_767;
    private readonly PatternText _text = new(source);
    private readonly List<Doubt> _doubts = [];

    [GeneratedRegex(@"\G\{(?<least>[0-9]*)(?<range>,(?<most>[0-9]*))?\}(?<!\{\})")]
    private static partial Regex Count { get; }

    [GeneratedRegex(@"\G\{(\}|[0-9]*,[0-9]*,)")]
    private static partial Regex BadCount { get; }

    /// <exception cref="PatternException">It is invalid.</exception>
    public RegularExpression Read()
    {
        RegularExpression pattern = ReadUnion(depth: 0);
        Doubt.Report(_doubts, diagnostics);
        return pattern;
    }

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [];
        do
        {
            List<RegularExpression> factors = [];
            // As in grep, a ')' that closes nothing is a character, and a line end separates patterns.
            while (!_text.AtEnd && _text.Peek() is not ('|' or '\n') && (depth == 0 || _text.Peek() != ')'))
            {
                bool isRepeat = _text.Peek() is '*' or '+' or '?' || Count.IsMatch(_text.Text, _text.Offset);
                RegularExpression atom = isRepeat ? NothingToRepeat() : ReadAtom(depth);
                for (
                    int nesting = depth;
                    ReadCount() is (int least, var most);
                    nesting = Limits.Deeper(nesting, _text.From(_text.Offset - 1))
                )
                {
                    atom = new RegularExpression.Repeat(atom, least, most);
                }

                factors.Add(atom);
            }

            terms.Add(factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]));
        } while (_text.Take("|") || (depth == 0 && _text.Take("\n")));
        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression NothingToRepeat()
    {
        _doubts.Add(
            new Doubt(
                Doubt.TextAt(_text.From(_text.Offset)),
                "a repeat of nothing, as in grep",
                "Any text is .* and a group is (...), as grep -E has no (?...).",
                $"For the character, write \\{_text.Peek()}"
            )
        );
        return CourseExpressions.Epsilon;
    }

    private (int Least, int? Most)? ReadCount()
    {
        if (_text.Take("*"))
        {
            return (0, null);
        }

        if (_text.Take("+"))
        {
            return (1, null);
        }

        if (_text.Take("?"))
        {
            return (0, 1);
        }

        if (BadCount.IsMatch(_text.Text, _text.Offset))
        {
            throw _text.Invalid(_text.Offset, "a count reads {2}, {2,} or {2,5}", @"For the character, write \{.");
        }

        if (Count.Match(_text.Text, _text.Offset) is not { Success: true } count)
        {
            return null;
        }

        int? Number(string name) =>
            count.Groups[name].Length == 0 ? null
            : int.TryParse(count.Groups[name].Value, CultureInfo.InvariantCulture, out int number) ? number
            : int.MaxValue;
        (int least, int? most) = (Number("least") ?? 0, Number(count.Groups["range"].Success ? "most" : "least"));
        _text.Offset += count.Length;
        return most < least || Math.Max(least, most ?? 0) > LargestCount
            ? throw _text.Invalid(
                count.Index,
                $"the count {count.Value} runs backwards, or passes the limit of {LargestCount}"
            )
            : (least, most);
    }

    private RegularExpression ReadAtom(int depth)
    {
        int start = _text.Offset;
        switch (_text.TakeCodePoint())
        {
            case '(':
                RegularExpression inner = ReadUnion(Limits.Deeper(depth, _text.From(start)));
                return _text.Take(")") ? inner : throw _text.Invalid(_text.Offset = start, "this '(' is never closed");
            case '^' or '$':
                return new RegularExpression.Letter(_text.From(start).Text);
            case '.':
                return new RegularExpression.OneOf(CodePointSet.All);
            case '[':
                return new RegularExpression.OneOf(new GrepBrackets(_text, _doubts).Read(start));
            case '\\':
                return ReadEscape(start);
            case int letter:
                return new RegularExpression.OneOf(CodePointSet.Of(letter));
        }
    }

    private RegularExpression ReadEscape(int start) =>
        (_text.AtEnd ? -1 : _text.TakeCodePoint()) switch
        {
            -1 => throw _text.Invalid(start, "a pattern cannot end in a backslash"),
            '<' or '>' or 'b' or 'B' => new RegularExpression.Letter(_text.From(start).Text),
            '`' => new RegularExpression.Letter("^"),
            '\'' => new RegularExpression.Letter("$"),
            >= '1' and <= '9' => throw _text.Invalid(start, "a back-reference is beyond regular languages"),
            'd' or 'D' => throw _text.Invalid(
                start,
                $"grep -E has no {_text.From(start).Text}",
                "For a digit, write [0-9]."
            ),
            int letter => new RegularExpression.OneOf(
                letter switch
                {
                    'w' => GrepBrackets.Word,
                    'W' => GrepBrackets.Word.Complement(),
                    's' => GrepBrackets.Space,
                    'S' => GrepBrackets.Space.Complement(),
                    _ => Escaped(letter, start),
                }
            ),
        };

    private CodePointSet Escaped(int letter, int start)
    {
        if (letter < 0x80 && char.IsAsciiLetterOrDigit((char)letter))
        {
            _doubts.Add(
                new Doubt(
                    Doubt.TextAt(_text.From(start)),
                    $"the character '{(char)letter}', as grep -E has no such escape",
                    "Write the character that is meant, or a class such as [[:blank:]].",
                    "To keep this reading, remove the backslash."
                )
            );
        }

        return CodePointSet.Of(letter);
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Gives the fragment that <c>{Name}</c> stands for, at a depth of nesting.</summary>
internal delegate RegularExpression FragmentResolver(Location name, bool ignoreCase, int depth);

/// <summary>Reads .NET's regex syntax, over code points. What no DFA can do is refused by name.</summary>
internal sealed partial class PatternReader
{
    public const string UseGrammar =
        "A token is matched by a finite automaton. Use rules, lexer modes or the token hook.";

    private readonly PatternText _text;
    private readonly FragmentResolver _fragments;
    private readonly BackReferences _references;
    private RegexOptions _options;

    private PatternReader(Location body, FragmentResolver fragments)
    {
        _text = new PatternText(body);
        _fragments = fragments;
        _references = new BackReferences(_text);
    }

    private bool IgnoreCase => _options.HasFlag(RegexOptions.IgnoreCase);

    [GeneratedRegex(@"^\{[0-9]+(,[0-9]*)?\}")]
    private static partial Regex CountSyntax { get; }

    [GeneratedRegex(@"^\{[\p{L}_]\w*\}")]
    private static partial Regex FragmentSyntax { get; }

    /// <summary>Reads <c>/body/flags</c>.</summary>
    /// <exception cref="PatternException">The pattern is invalid.</exception>
    public static RegularExpression Read(
        Location pattern,
        FragmentResolver fragments,
        Action<Diagnostic> warn,
        bool ignoreCase = false,
        int depth = 0
    )
    {
        int close = pattern.Text.LastIndexOf('/');
        var flags = new PatternText(pattern.Slice(close + 1, pattern.Span.Length - close - 1));
        var reader = new PatternReader(pattern.Slice(1, close - 1), fragments)
        {
            _options = ReadOptions(flags) | (ignoreCase ? RegexOptions.IgnoreCase : 0),
        };
        if (!flags.AtEnd)
        {
            throw flags.Invalid(
                flags.Offset,
                $"unknown flag '{flags.Peek()}'",
                "i ignores case, s lets '.' match a line end, x ignores spaces."
            );
        }

        RegularExpression expression = reader.ReadUnion(depth);
        if (!reader._text.AtEnd)
        {
            throw reader._text.Invalid(
                reader._text.Offset,
                "this ')' closes nothing",
                @"For the character itself, write \)."
            );
        }

        reader._references.Check();
        reader._text.Doubts.ForEach(warn);
        return expression;
    }

    private static bool IsOption(char letter) => "imnsxIMNSX".Contains(letter);

    // m concerns anchors, so here it changes nothing.
    private static RegexOptions ReadOptions(PatternText text) =>
        text.TakeWhile(IsOption)
            .ToLowerInvariant()
            .Aggregate(RegexOptions.None, (options, flag) => options
                | flag switch
                {
                    'i' => RegexOptions.IgnoreCase,
                    'n' => RegexOptions.ExplicitCapture,
                    's' => RegexOptions.Singleline,
                    'x' => RegexOptions.IgnorePatternWhitespace,
                    _ => RegexOptions.None,
                });

    private RegularExpression ReadUnion(int depth)
    {
        List<RegularExpression> terms = [ReadProduct(depth)];
        while (_text.Take("|"))
        {
            terms.Add(ReadProduct(depth));
        }

        return terms.Count == 1 ? terms[0] : new RegularExpression.Union([.. terms]);
    }

    private RegularExpression ReadProduct(int depth)
    {
        List<RegularExpression> factors = [];
        for (SkipBlanks(); !_text.AtEnd && _text.Peek() is not ('|' or ')'); SkipBlanks())
        {
            int start = _text.Offset;
            if (ReadCount() is not null)
            {
                throw _text.Invalid(
                    start,
                    $"'{_text.From(start).Text}' follows nothing that it could repeat",
                    $"For the character itself, write \\{_text.Text[start]}."
                );
            }

            if (ReadAtom(depth) is { } atom)
            {
                SkipBlanks();
                factors.Add(ReadCount() is (int least, var most) ? Repeat(atom, least, most) : atom);
            }
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    private RegularExpression.Repeat Repeat(RegularExpression atom, int least, int? most)
    {
        SkipBlanks();
        return new RegularExpression.Repeat(atom, least, most, lazy: _text.Take("?"));
    }

    private (int Least, int? Most)? ReadCount()
    {
        int start = _text.Offset;
        if (_text.Peek() is '*' or '+' or '?')
        {
            return _text.TakeCodePoint() switch
            {
                '*' => (0, null),
                '+' => (1, null),
                _ => (0, 1),
            };
        }

        if (_text.Peek() != '{' || !CountSyntax.IsMatch(_text.Rest))
        {
            return null;
        }

        _text.Offset++;
        int least = ReadNumber()!.Value;
        int? most = _text.Take(",") ? ReadNumber() : least;
        _text.Offset++;
        return most < least
            ? throw _text.Invalid(start, $"the count {_text.From(start).Text} runs backwards")
            : (least, most);
    }

    private int? ReadNumber() =>
        _text.TakeWhile(char.IsAsciiDigit) is { Length: > 0 } digits
            ? int.TryParse(digits, CultureInfo.InvariantCulture, out int number)
                ? number
                : int.MaxValue
            : null;

    /// <summary>Null for <c>(?i)</c>, which only sets options.</summary>
    private RegularExpression? ReadAtom(int depth)
    {
        int start = _text.Offset;
        switch (_text.Peek())
        {
            case '(':
                return ReadGroup(Limits.Deeper(depth, _text.From(start)));
            case '[':
                return new RegularExpression.OneOf(CharacterClasses.Read(_text, IgnoreCase));
            case '.':
                _text.Offset++;
                return new RegularExpression.OneOf(
                    _options.HasFlag(RegexOptions.Singleline) ? CodePointSet.All : CodePointSet.Of('\n').Complement()
                );
            case '{' when FragmentSyntax.IsMatch(_text.Rest):
                _text.Offset += _text.Rest.IndexOf('}') + 1;
                Location use = _text.From(start);
                return _fragments(use.Slice(1, use.Span.Length - 2), IgnoreCase, Limits.Deeper(depth, use));
            case '^' or '$':
                throw _text.Unsupported(
                    start,
                    $"the anchor {_text.Peek()}",
                    $"A token starts where the last one ended. For the character itself, write \\{_text.Peek()}."
                );
            case '\\':
                return CharacterClasses.ReadNamed(_text, IgnoreCase) is { } set
                    ? new RegularExpression.OneOf(set)
                    : ReadEscape();
            default:
                return Character(_text.TakeCodePoint());
        }
    }

    private RegularExpression.OneOf ReadEscape()
    {
        (int start, char letter) = (_text.Offset, _text.Peek(1));
        _references.AddEscape();
        _text.Offset += 2;
        if ("bBAzZG".Contains(letter))
        {
            throw _text.Unsupported(
                start,
                $"the anchor \\{letter}",
                "The longest match wins, so a keyword needs no boundary."
            );
        }

        _text.Offset = start;
        int codePoint = Escapes.Read(_text);
        return codePoint is >= 0xD800 and <= 0xDFFF
            ? throw _text.Invalid(
                start,
                "half of a surrogate pair is not a character",
                @"Write the code point: \U0001F680."
            )
            : Character(codePoint);
    }

    private RegularExpression.OneOf Character(int codePoint) =>
        new(IgnoreCase ? CaseFolding.Close(CodePointSet.Of(codePoint)) : CodePointSet.Of(codePoint));

    private RegularExpression? ReadGroup(int depth)
    {
        (int start, RegexOptions outer) = (_text.Offset++, _options);
        string? name = null;
        bool isPlain = !_text.Take("?");
        if (!isPlain && !ReadGroupKind(start, ref name))
        {
            return null;
        }

        if (name is not null || (isPlain && !_options.HasFlag(RegexOptions.ExplicitCapture)))
        {
            _references.AddGroup(name);
        }

        RegularExpression body = ReadUnion(depth);
        _options = outer;
        if (!_text.Take(")"))
        {
            _text.Offset = start;
            throw _text.Invalid(start, "this '(' is never closed", @"For the character itself, write \(.");
        }

        return name is null ? body : new RegularExpression.Product([body]) { Name = name };
    }

    /// <summary>Reads what follows <c>(?</c>, and says whether a body follows that.</summary>
    private bool ReadGroupKind(int start, ref string? name)
    {
        string? refused =
            _text.Take("=") || _text.Take("!") ? "look-ahead"
            : _text.Take("<=") || _text.Take("<!") ? "look-behind"
            : _text.Take(">") ? "an atomic group"
            : _text.Take("(") ? "a conditional"
            : null;
        if (refused is not null)
        {
            throw _text.Unsupported(start, refused, UseGrammar);
        }

        if (_text.Take("<") || _text.Take("'"))
        {
            name = _text.TakeWhile(letter => char.IsLetterOrDigit(letter) || letter == '_');
            if (
                name is "" or "0"
                    ? _text.Peek() != '-'
                    : char.IsAsciiDigit(name[0]) && (name[0] == '0' || !name.All(char.IsAsciiDigit))
            )
            {
                throw _text.Invalid(start, "a group's name is a word, or a number from 1");
            }

            return _text.Take(">") || _text.Take("'") ? true
                : _text.Take("-") ? throw _text.Unsupported(start, "a balancing group", UseGrammar)
                : throw _text.Invalid(start, "this group's name is never closed");
        }

        if (_text.Peek() == ')')
        {
            throw _text.Invalid(start, "this group is of no kind");
        }

        bool on = true;
        while (_text.Peek() is '+' or '-' || IsOption(_text.Peek()))
        {
            on = _text.Take("+") || (!_text.Take("-") && on);
            _options = on ? _options | ReadOptions(_text) : _options & ~ReadOptions(_text);
        }

        return _text.Take(":") || (_text.Take(")") ? false : throw _text.Invalid(start, "unknown kind of group"));
    }

    private void SkipBlanks()
    {
        bool spaced = _options.HasFlag(RegexOptions.IgnorePatternWhitespace);
        while (true)
        {
            _text.TakeWhile(letter => spaced && letter is ' ' or '\t' or '\f');
            int start = _text.Offset;
            if (spaced && _text.Peek() == '#')
            {
                _text.Offset = _text.Text.Length;
            }

            if (!_text.Take("(?#"))
            {
                return;
            }

            _text.TakeWhile(letter => letter != ')');
            if (!_text.Take(")"))
            {
                throw _text.Invalid(start, "this comment is never closed");
            }
        }
    }
}

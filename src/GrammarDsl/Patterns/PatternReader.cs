using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>
/// Returns the fragment that <c>{Name}</c> stands for. The depth is the level of nesting at that use.
/// </summary>
internal delegate RegularExpression FragmentResolver(Location name, bool ignoreCase, int depth);

/// <summary>
/// Reads a token's pattern by recursive descent. The syntax is that of .NET's Regex, with <c>{Name}</c> for a fragment.
/// Unlike .NET, it matches code points and not UTF-16 units. A construct that a DFA cannot match gets an error that
/// names the construct.
/// </summary>
internal sealed partial class PatternReader
{
    private readonly PatternText _text;
    private readonly FragmentResolver _resolveFragment;
    private readonly BackReferences _backReferences;

    /// <summary>The options that hold at the current offset.</summary>
    private RegexOptions _options;

    private PatternReader(PatternText text, FragmentResolver resolveFragment, RegexOptions options)
    {
        _text = text;
        _resolveFragment = resolveFragment;
        _backReferences = new BackReferences(text);
        _options = options;
    }

    private bool IgnoreCase => _options.HasFlag(RegexOptions.IgnoreCase);

    [GeneratedRegex(@"^\{[\p{L}_]\w*\}")]
    private static partial Regex FragmentSyntax { get; }

    /// <summary>Reads a pattern of the form <c>/body/flags</c>.</summary>
    /// <param name="pattern">The pattern, with its slashes and flags.</param>
    /// <param name="fragments">Resolves the fragments that the pattern uses.</param>
    /// <param name="warn">Receives the warnings, if the pattern is valid.</param>
    /// <param name="ignoreCase">Whether to ignore case even without the flag i.</param>
    /// <param name="depth">The level of nesting at which the pattern is used, if it is a fragment.</param>
    /// <exception cref="PatternException">The pattern is invalid.</exception>
    public static RegularExpression Read(
        Location pattern,
        FragmentResolver fragments,
        Action<Diagnostic> warn,
        bool ignoreCase = false,
        int depth = 0
    )
    {
        int closingSlash = pattern.Text.LastIndexOf('/');
        int flagsStart = closingSlash + 1;
        RegexOptions options = ReadFlags(pattern.Slice(flagsStart, pattern.Span.Length - flagsStart));
        if (ignoreCase)
        {
            options |= RegexOptions.IgnoreCase;
        }

        var body = new PatternText(pattern.Slice(1, closingSlash - 1));
        RegularExpression expression = new PatternReader(body, fragments, options).ReadBody(depth);
        body.Doubts.ForEach(warn);
        return expression;
    }

    private static RegexOptions ReadFlags(Location location)
    {
        var flags = new PatternText(location);
        RegexOptions options = PatternOptions.ReadLetters(flags);
        if (!flags.AtEnd)
        {
            throw flags.Invalid(
                flags.Offset,
                $"unknown flag '{flags.Peek()}'",
                "i ignores case, s lets '.' match a line end, x ignores spaces."
            );
        }

        return options;
    }

    private RegularExpression ReadBody(int depth)
    {
        RegularExpression expression = ReadUnion(depth);
        if (!_text.AtEnd)
        {
            throw _text.Invalid(_text.Offset, "this ')' closes nothing", @"For the character itself, write \).");
        }

        _backReferences.Check();
        return expression;
    }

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
        SkipBlanksAndComments();
        while (!_text.AtEnd && _text.Peek() is not ('|' or ')'))
        {
            RefuseQuantifier();
            if (ReadAtom(depth) is { } atom)
            {
                factors.Add(ApplyQuantifier(atom));
            }

            SkipBlanksAndComments();
        }

        return factors.Count == 1 ? factors[0] : new RegularExpression.Product([.. factors]);
    }

    // As in .NET, a quantifier must follow an atom. So both *a and a** are errors.
    private void RefuseQuantifier()
    {
        int start = _text.Offset;
        if (Quantifier.TryRead(_text) is not null)
        {
            throw _text.Invalid(
                start,
                $"'{_text.From(start).Text}' follows nothing that it could repeat",
                $"For the character itself, write \\{_text.Text[start]}."
            );
        }
    }

    /// <summary>Reads the quantifier after an atom. If there is none, this returns the atom itself.</summary>
    private RegularExpression ApplyQuantifier(RegularExpression atom)
    {
        SkipBlanksAndComments();
        if (Quantifier.TryRead(_text) is not { } quantifier)
        {
            return atom;
        }

        SkipBlanksAndComments();
        bool isLazy = _text.Take("?");
        return new RegularExpression.Repeat(atom, quantifier.Min, quantifier.Max, isLazy);
    }

    /// <summary>Returns null for a group such as <c>(?i)</c>, which only sets options.</summary>
    private RegularExpression? ReadAtom(int depth) =>
        _text.Peek() switch
        {
            '(' => ReadGroup(NestingLimit.EnterGroup(depth, _text.Ahead(1))),
            '[' => new RegularExpression.OneOf(CharacterClasses.Read(_text, IgnoreCase)),
            '.' => ReadDot(),
            '{' when FragmentSyntax.IsMatch(_text.Rest) => ReadFragment(depth),
            '^' or '$' => throw UnsupportedLineAnchor(),
            '\\' => ReadEscape(),
            _ => Character(_text.TakeCodePoint()),
        };

    // In .NET, a dot matches every character except a line feed. With the option s, it matches that too.
    private RegularExpression.OneOf ReadDot()
    {
        _text.Take(".");
        bool matchesLineFeed = _options.HasFlag(RegexOptions.Singleline);
        return new RegularExpression.OneOf(matchesLineFeed ? CodePointSet.All : CodePointSet.Of('\n').Complement());
    }

    private RegularExpression ReadFragment(int depth)
    {
        int length = _text.Rest.IndexOf('}') + 1;
        Location use = _text.Ahead(length);
        _text.Offset += length;
        Location name = use.Slice(1, length - "{}".Length);
        return _resolveFragment(name, IgnoreCase, NestingLimit.EnterGroup(depth, use));
    }

    private PatternException UnsupportedLineAnchor() =>
        PatternException.Unsupported(
            _text.Ahead(1),
            $"the anchor {_text.Peek()}",
            $"A token starts where the last one ended. For the character itself, write \\{_text.Peek()}."
        );

    private RegularExpression.OneOf ReadEscape()
    {
        if (CharacterClasses.TryReadNamedSet(_text, IgnoreCase) is { } set)
        {
            return new RegularExpression.OneOf(set);
        }

        _backReferences.InspectEscape();

        // In .NET, \b is an anchor here, and a backspace only inside a class.
        char letter = _text.Peek(1);
        if ("bBAzZG".Contains(letter))
        {
            throw PatternException.Unsupported(
                _text.Ahead(Escapes.PrefixLength),
                $"the anchor \\{letter}",
                "The longest match wins, so a keyword needs no boundary."
            );
        }

        int start = _text.Offset;
        int codePoint = Escapes.Read(_text);
        if (!Rune.IsValid(codePoint))
        {
            throw _text.Invalid(
                start,
                "half of a surrogate pair is not a character",
                @"Write the code point: \U0001F680."
            );
        }

        return Character(codePoint);
    }

    private RegularExpression.OneOf Character(int codePoint)
    {
        var set = CodePointSet.Of(codePoint);
        return new RegularExpression.OneOf(IgnoreCase ? CaseFolding.Close(set) : set);
    }

    private RegularExpression? ReadGroup(int depth)
    {
        int start = _text.Offset;
        RegexOptions outerOptions = _options;
        var opening = GroupOpening.Read(_text, outerOptions);
        _options = opening.Options;
        if (opening.Kind == GroupKind.OptionsOnly)
        {
            return null;
        }

        RecordIfCapturing(opening);
        RegularExpression body = ReadUnion(depth);
        _options = outerOptions;
        if (!_text.Take(")"))
        {
            throw _text.InvalidAt(start, "this '(' is never closed", @"For the character itself, write \(.");
        }

        return opening.Name is null ? body : new RegularExpression.Product([body]) { Name = opening.Name };
    }

    // In .NET, the option n stops unnamed groups from capturing, so they get no numbers.
    private void RecordIfCapturing(GroupOpening opening)
    {
        if (opening.Name is not null)
        {
            _backReferences.AddNamedGroup(opening.Name);
        }
        else if (opening.Kind == GroupKind.Unnamed && !_options.HasFlag(RegexOptions.ExplicitCapture))
        {
            _backReferences.AddUnnamedGroup();
        }
    }

    // .NET always skips (?#comments). With the option x, it also skips blanks, and comments that start with #.
    private void SkipBlanksAndComments()
    {
        do
        {
            if (_options.HasFlag(RegexOptions.IgnorePatternWhitespace))
            {
                SkipBlanksAndLineComment();
            }
        } while (TrySkipInlineComment());
    }

    private void SkipBlanksAndLineComment()
    {
        _text.TakeWhile(character => character is ' ' or '\t' or '\f');

        // A pattern is on one line, so this comment runs to its end.
        if (_text.Peek() == '#')
        {
            _text.Offset = _text.Text.Length;
        }
    }

    private bool TrySkipInlineComment()
    {
        int start = _text.Offset;
        if (!_text.Take("(?#"))
        {
            return false;
        }

        _text.TakeWhile(character => character != ')');
        if (!_text.Take(")"))
        {
            throw _text.Invalid(start, "this comment is never closed");
        }

        return true;
    }
}

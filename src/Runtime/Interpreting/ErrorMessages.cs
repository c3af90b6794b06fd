using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Interpreting;

/// <summary>The words of syntax errors.</summary>
internal static class ErrorMessages
{
    /// <summary>A message names at most this many expected tokens; the error's list has them all.</summary>
    private const int MostNamed = 12;

    /// <summary>The most characters that those names may take together.</summary>
    private const int LongestList = 100;

    /// <summary>Says why a token does not fit.</summary>
    /// <param name="source">The input.</param>
    /// <param name="token">The token.</param>
    /// <param name="expected">The terminals to name as expected.</param>
    /// <param name="nameOf">What messages call a terminal.</param>
    /// <param name="repair">What mends the input. It is left out where it would not address the cause.</param>
    public static Problem Unexpected(
        SourceText source,
        Lexeme token,
        int[] expected,
        Func<int, string> nameOf,
        string? repair = null
    )
    {
        var input = InputText.Of(source);
        if (ModeErrors.Find(input, token, expected, nameOf) is { } problem)
        {
            return problem;
        }

        string found = Show(input, token, nameOf);
        string[] names = [.. expected.Select(nameOf).Distinct()];
        if (names.Contains(found))
        {
            return new Problem(token.Span, SameText(token, found, nameOf));
        }

        string message = names.Length == 0 ? $"unexpected {found}" : $"expected {ShortList(names)}, found {found}";
        message += ModeErrors.InMode(input, token);
        return new Problem(token.Span, string.IsNullOrEmpty(repair) ? message : $"{message}; {repair}");
    }

    /// <param name="table">The parser.</param>
    /// <param name="source">The input.</param>
    /// <param name="stack">
    /// The stack from just after the last token, before any step that the offending one caused.
    /// </param>
    /// <param name="token">The offending token.</param>
    /// <param name="problem">What is wrong with its text, if anything is.</param>
    /// <param name="repair">What mends the input, if that is known.</param>
    public static SyntaxError At(
        ParseTable table,
        SourceText source,
        ParseStack stack,
        Lexeme token,
        Problem? problem,
        RepairAdvice? repair = null
    )
    {
        int[] expected =
        [
            .. Enumerable
                .Range(1, table.Symbols.TerminalCount - 1)
                .Append(Lexeme.EndOfInput)
                .Where(terminal => table.Advance(stack, terminal, onStep: null) is not null),
        ];
        problem ??= Circle(table, source, stack, token, repair?.Text)
            ?? Unexpected(source, token, WorthNaming(table, stack, expected), table.Symbols.NameOf, repair?.Text);
        bool givesRepair = repair is not null && problem.Message.EndsWith(repair.Text, StringComparison.Ordinal);
        return new SyntaxError(source, problem.Span, problem.Message)
        {
            Expected = Array.ConvertAll(expected, table.Symbols.NameOf),
            ExpectedTerminals = expected,
            Related = givesRepair ? repair!.Place : null,
        };
    }

    /// <summary>A token as a message shows it: by its text, or by its name if it has no text.</summary>
    public static string Show(InputText input, Lexeme token, Func<int, string> nameOf) =>
        token is { Span.Length: 0, Terminal: > 0 } ? nameOf(token.Terminal) : input.Show(token.Span);

    /// <summary>With no limit given, the thread's stack is what has run out.</summary>
    public static SyntaxError TooDeep(SourceText source, TextSpan token, int? maxDepth) =>
        new(
            source,
            token,
            maxDepth is { } limit
                ? $"the input is nested too deeply: the limit (MaxDepth) is {Wording.Count(limit, "level")}"
                : "the input is nested too deeply for this thread's stack"
        );

    /// <summary>The error of an input whose only fault is its encoding.</summary>
    public static SyntaxError IllFormed(SourceText source)
    {
        var input = InputText.Of(source);
        (int at, int width) = (0, 0);
        while (input.Decode(at += width, out width) >= 0) { }
        return at < input.Length
            ? new SyntaxError(source, new TextSpan(at, width), IllFormed(input, at))
            : throw new InvalidOperationException("The generated parser and its tables disagree.");
    }

    public static string IllFormed(InputText input, int at) =>
        input.IsUtf8 ? $"invalid UTF-8 (byte 0x{input[at]:X2})" : $"lone surrogate U+{input[at]:X4}";

    // Where a name can come, so can all its soft keywords, and to list them would hide the real keywords.
    private static int[] WorthNaming(ParseTable table, ParseStack stack, int[] expected)
    {
        var keywords = new KeywordReadings(table);
        return [.. expected.Where(terminal => !keywords.OnlyStandsForName(stack, terminal))];
    }

    private static Problem? Circle(ParseTable table, SourceText source, ParseStack stack, Lexeme token, string? repair)
    {
        bool looped = false;
        table.Advance(stack, token.Terminal, (kind, _, _) => looped |= kind == ParserStepKind.Loop);
        if (!looped)
        {
            return null;
        }

        string found = Show(InputText.Of(source), token, table.Symbols.NameOf);
        string message = $"the parser cannot get past {found}: its default choice in a conflict goes round in a circle";
        return new Problem(token.Span, string.IsNullOrEmpty(repair) ? message : $"{message}; {repair}");
    }

    /// <summary>For a token that looks like an expected one, as <c>'if'</c> does like <c>'if'i</c>.</summary>
    private static string SameText(Lexeme token, string found, Func<int, string> nameOf)
    {
        string name = token.Terminal < 0 ? "no token" : nameOf(token.Terminal);
        string reading = name == found ? "another token" : name;
        return $"{found} is read as {reading}, and not as the {found} that is expected here";
    }

    private static string ShortList(string[] names)
    {
        if (names.Length <= 2 || Wording.CountThatFit(names, MostNamed, LongestList) == names.Length)
        {
            return Wording.List(names, "or");
        }

        int named = Wording.CountThatFit(names, Math.Min(MostNamed, names.Length) - 2, LongestList);
        return Wording.List([.. names[..named], $"one of {names.Length - named} others"], "or");
    }
}

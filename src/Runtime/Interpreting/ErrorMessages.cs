using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>Makes syntax errors and words their messages.</summary>
internal static class ErrorMessages
{
    /// <summary>A message names at most this many expected tokens. The error's own list has them all.</summary>
    private const int MaxListedNames = 12;

    /// <summary>The most characters that those names may take together.</summary>
    private const int MaxListWidth = 100;

    /// <summary>A shortened list leaves out at least this many names, so it never says "one of 1 others".</summary>
    private const int MinOmittedNames = 2;

    /// <summary>The error of a token that a parser cannot take.</summary>
    /// <param name="driver">The parser.</param>
    /// <param name="source">The input.</param>
    /// <param name="stack">The stack after the last token, before any step that the offending token caused.</param>
    /// <param name="token">The offending token.</param>
    /// <param name="problem">The lexical error to report; null to report that the token is unexpected.</param>
    /// <param name="repair">The repair to suggest; null if none is known.</param>
    public static SyntaxError ErrorAt(
        Driver driver,
        SourceText source,
        ParseStack stack,
        Lexeme token,
        Problem? problem,
        RepairAdvice? repair = null
    )
    {
        int[] expected = new DriverContext(driver, stack).ExpectedTerminals();
        problem ??= FindLoop(driver, source, stack, token, repair?.Text);
        if (problem is null)
        {
            int[] listed = new SoftKeywordReadings(driver).WithoutNames(stack, expected);
            problem = Unexpected(source, token, listed, driver.Symbols.NameOf, repair?.Text);
        }

        bool mentionsRepair = repair is not null && problem.Message.EndsWith(repair.Text, StringComparison.Ordinal);
        return new SyntaxError(source, problem.Span, problem.Message)
        {
            Kind = problem.Kind ?? (token.IsValid ? SyntaxErrorKind.UnexpectedToken : SyntaxErrorKind.UnreadableText),
            FoundTerminal = token.StrictTerminal,
            FoundSpan = token.Span,
            Edits = repair?.Edits ?? [],
            Expected = Array.ConvertAll(expected, driver.Symbols.NameOf),
            ExpectedTerminals = expected,
            Related = mentionsRepair ? repair!.Location : null,
        };
    }

    /// <summary>Says why a token does not fit.</summary>
    /// <param name="source">The input.</param>
    /// <param name="token">The token.</param>
    /// <param name="expected">The terminals to list as expected.</param>
    /// <param name="nameOf">Gives the name of a terminal in messages.</param>
    /// <param name="repair">The repair to suggest. It is left out if the cause is in the lexer.</param>
    public static Problem Unexpected(
        SourceText source,
        Lexeme token,
        int[] expected,
        Func<int, string> nameOf,
        string? repair = null
    )
    {
        var input = InputText.Of(source);
        if (ModeErrors.Find(input, token, expected, nameOf) is { } modeProblem)
        {
            return modeProblem;
        }

        string found = FormatToken(input, token, nameOf);
        string[] names = [.. expected.Select(nameOf).Distinct()];
        if (names.Contains(found))
        {
            return new Problem(token.Span, DescribeSameText(token, found, nameOf));
        }

        string message = names.Length == 0 ? $"unexpected {found}" : $"expected {FormatList(names)}, found {found}";
        message += ModeErrors.ModeSuffix(input, token);
        return new Problem(token.Span, WithRepair(message, repair));
    }

    /// <summary>A token as a message shows it: by its text, or by its name if it has no text.</summary>
    public static string FormatToken(InputText input, Lexeme token, Func<int, string> nameOf) =>
        token is { Span.Length: 0, Terminal: >= SymbolCode.FirstToken }
            ? nameOf(token.Terminal)
            : input.Excerpt(token.Span);

    /// <summary>The error of an input that has more levels open than the limit allows.</summary>
    public static SyntaxError TooDeep(SourceText source, TextSpan token, int maxDepth) =>
        new(
            source,
            token,
            $"the input is nested too deeply: the limit (MaxDepth) is {Wording.Count(maxDepth, "level")}"
        )
        {
            Kind = SyntaxErrorKind.TooDeep,
        };

    /// <summary>The error of a stream that ends where its start rule needs an item.</summary>
    /// <param name="driver">The parser.</param>
    /// <param name="rest">The text after the last item.</param>
    /// <param name="stack">The stack of the start rule, which may also accept the end of the input.</param>
    public static SyntaxError EndsBeforeItem(Driver driver, SourceText rest, ParseStack stack)
    {
        var end = new Lexeme(SymbolCode.EndOfInput, new TextSpan(rest.Length, 0));
        int[] expected = [.. driver.Symbols.Tokens.Where(new DriverContext(driver, stack).Expects)];
        int[] listed = new SoftKeywordReadings(driver).WithoutNames(stack, expected);
        Problem problem = Unexpected(rest, end, listed, driver.Symbols.NameOf);
        return new SyntaxError(rest, problem.Span, problem.Message)
        {
            Kind = SyntaxErrorKind.UnexpectedToken,
            FoundTerminal = end.Terminal,
            Expected = Array.ConvertAll(expected, driver.Symbols.NameOf),
            ExpectedTerminals = expected,
        };
    }

    /// <summary>The error of an item of a stream that does not end within the limit.</summary>
    public static SyntaxError TooLong(SourceText source, int start, int maxLength)
    {
        string limit = Wording.Count(maxLength, source.IsUtf8 ? "byte" : "char");
        string message = $"the item that starts here does not end within the limit (maxItemLength) of {limit}";
        return new SyntaxError(source, new TextSpan(start, 0), message) { Kind = SyntaxErrorKind.TooLong };
    }

    /// <summary>The error of an input on which a recursive parser has used up its thread's stack.</summary>
    public static SyntaxError StackRanOut(SourceText source, TextSpan token) =>
        new(source, token, "the input is nested too deeply for this thread's stack") { Kind = SyntaxErrorKind.TooDeep };

    /// <summary>
    /// The error of an input that a generated parser has rejected, and in which the tables find no error.
    /// </summary>
    /// <remarks>The only possible cause is a bad encoding, which a generated parser checks before it starts.</remarks>
    public static SyntaxError IllFormed(SourceText source)
    {
        var input = InputText.Of(source);
        int offset = 0;
        while (offset < input.Length)
        {
            if (input.Decode(offset, out int width) == CodeUnits.NoCodePoint)
            {
                return new SyntaxError(source, new TextSpan(offset, width), input.DescribeIllFormed(offset))
                {
                    Kind = SyntaxErrorKind.InvalidEncoding,
                };
            }

            offset += width;
        }

        throw new InvalidOperationException("The generated parser and its tables disagree.");
    }

    /// <summary>The problem of a token on which the driver would loop for ever; null if it would not.</summary>
    private static Problem? FindLoop(Driver driver, SourceText source, ParseStack stack, Lexeme token, string? repair)
    {
        bool loops = false;
        driver.Advance(stack, token.Terminal, (kind, _, _) => loops |= kind == ParserStepKind.Loop);
        if (!loops)
        {
            return null;
        }

        string found = FormatToken(InputText.Of(source), token, driver.Symbols.NameOf);
        string message = $"the parser cannot get past {found}: its default choice in a conflict goes round in a circle";
        return new Problem(token.Span, WithRepair(message, repair));
    }

    private static string WithRepair(string message, string? repair) =>
        string.IsNullOrEmpty(repair) ? message : $"{message}; {repair}";

    /// <summary>The message for a token whose text looks like the name of another terminal that is expected.</summary>
    private static string DescribeSameText(Lexeme token, string found, Func<int, string> nameOf)
    {
        string name = token.IsUnreadable ? "no token" : nameOf(token.Terminal);
        string reading = name == found ? "another token" : name;
        return $"{found} is read as {reading}, and not as the {found} that is expected here";
    }

    /// <summary>Joins names with "or". A long list ends with "or one of 5 others".</summary>
    private static string FormatList(string[] names)
    {
        bool allFit = Wording.CountThatFit(names, MaxListedNames, MaxListWidth) == names.Length;
        if (allFit || names.Length <= MinOmittedNames)
        {
            return Wording.List(names, "or");
        }

        int maxCount = Math.Min(MaxListedNames, names.Length) - MinOmittedNames;
        int count = Wording.CountThatFit(names, maxCount, MaxListWidth);
        return Wording.List([.. names[..count], $"one of {names.Length - count} others"], "or");
    }
}

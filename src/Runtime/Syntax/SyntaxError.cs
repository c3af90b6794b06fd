namespace Parsergen.Runtime;

/// <summary>An error in the input: where it does not fit the grammar, and why.</summary>
public sealed class SyntaxError
{
    private readonly SourceText _source;

    internal SyntaxError(SourceText source, TextSpan span, string message)
    {
        _source = source;
        Span = span;
        Message = message;
    }

    /// <summary>The offending text; empty at the end of the input.</summary>
    public TextSpan Span { get; }

    /// <summary>The line of the offending text, from 1.</summary>
    public int Line => _source.GetPosition(Span.Start).Line;

    /// <summary>The column of the offending text, from 1, in UTF-16 code units.</summary>
    public int Column => _source.GetPosition(Span.Start).Column;

    /// <summary>What is wrong, such as <c>expected ',' or ']', found '7'; insert ','</c>.</summary>
    public string Message { get; }

    /// <summary>
    /// Exactly the tokens that could come next, as messages name them: <c>','</c>, <c>Number</c>,
    /// <c>end of input</c>. It has an entry for each, also for the soft keywords that <see cref="Message"/> leaves out.
    /// Empty when the error is that the input is nested too deeply.
    /// </summary>
    public IReadOnlyList<string> Expected { get; internal init; } = [];

    /// <summary>The terminal of each entry of <see cref="Expected"/>.</summary>
    internal IReadOnlyList<int> ExpectedTerminals { get; init; } = [];

    /// <summary>Where the repair is, if that is on another line; otherwise null.</summary>
    internal LabelledSpan? Related { get; init; }

    /// <summary>The error as <c>(line,column): message</c>.</summary>
    public override string ToString() => $"({Line},{Column}): {Message}";

    /// <summary>
    /// The error as a compiler prints one: its position and message, then its line with the text marked.
    /// If the repair is on another line, that line follows.
    /// </summary>
    /// <param name="path">What to call the input, if anything.</param>
    public string ToDisplayString(string? path = null) =>
        string.Join(
            '\n',
            [$"{path}({Line},{Column}): error: {Message}", .. SourceExcerpt.Lines(_source, Span, Related)]
        );
}

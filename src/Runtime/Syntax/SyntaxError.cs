using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>An error in the input: where it does not fit the grammar, and why.</summary>
public sealed class SyntaxError
{
    /// <summary>
    /// Makes an error of your own, such as one that a visitor has found, so that it can be shown like the parser's.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The span is not inside the source.</exception>
    public SyntaxError(SourceText source, TextSpan span, string message)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(message);
        source.Check(span);
        Source = source;
        Span = span;
        Message = message;
        FoundSpan = span;
    }

    /// <summary>The cause of the error.</summary>
    public SyntaxErrorKind Kind { get; internal init; } = SyntaxErrorKind.Custom;

    /// <summary>The text that <see cref="Span"/> and the spans of the repair refer to.</summary>
    public SourceText Source { get; }

    /// <summary>The offending text; empty at the end of the input.</summary>
    public TextSpan Span { get; }

    /// <summary>The line of the offending text, from 1.</summary>
    public int Line => Source.GetPosition(Span.Start).Line;

    /// <summary>The column of the offending text, from 1, in UTF-16 code units.</summary>
    public int Column => Source.GetPosition(Span.Start).Column;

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

    /// <summary>The terminal of the token at which the parser stopped.</summary>
    internal int FoundTerminal { get; init; } = SymbolCode.NoToken;

    internal TextSpan FoundSpan { get; init; }

    internal IReadOnlyList<TerminalEdit> Edits { get; init; } = [];

    /// <summary>The kind of each entry of <see cref="Expected"/>.</summary>
    /// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
    public IReadOnlyList<TKind> ExpectedKinds<TKind>()
        where TKind : struct, Enum => TokenKinds.Of<TKind>(ExpectedTerminals);

    /// <summary>
    /// The token at which the parser stopped, without its trivia. Its kind is <c>EndOfInput</c> at the end of the
    /// input. It is -1 if the text is no token, or if the error is not about one token.
    /// </summary>
    /// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
    public Token<TKind> Found<TKind>()
        where TKind : struct, Enum => new(Source, FoundTerminal, FoundSpan.Start, FoundSpan.Start, FoundSpan.End);

    /// <summary>
    /// The changes with which the parser got past the error, in input order. It is empty if there was no search for a
    /// repair, as after a bad token.
    /// </summary>
    /// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
    public IReadOnlyList<RepairEdit<TKind>> Repair<TKind>()
        where TKind : struct, Enum =>
        [.. Edits.Select(edit => new RepairEdit<TKind>(edit.Span, TokenKinds.Of<TKind>(edit.Inserted)))];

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
            [$"{path}({Line},{Column}): error: {Message}", .. SourceExcerpt.Lines(Source, Span, Related)]
        );
}

using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>One token of the input. The default value is an empty token at the start of an empty input.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[DebuggerDisplay("{DebuggerText,nq}")]
public readonly record struct Token<TKind>
    where TKind : struct, Enum
{
    private readonly SourceText? _source;

    /// <summary>The offset of the skipped text before the token.</summary>
    private readonly int _triviaStart;

    internal Token(SourceText source, int kind, int triviaStart, int start, int end)
    {
        _source = source;
        _triviaStart = triviaStart;
        Kind = Unsafe.BitCast<int, TKind>(kind);
        Span = TextSpan.Between(start, end);
    }

    /// <summary>Which token this is.</summary>
    public TKind Kind { get; }

    /// <summary>Where the token lies in the input.</summary>
    public TextSpan Span { get; }

    /// <summary>Whether repair has inserted this token. It then has no text.</summary>
    public bool IsMissing { get; internal init; }

    /// <summary>Whether repair has deleted this token. If its text is no token at all, its kind is -1.</summary>
    public bool IsSkipped { get; internal init; }

    /// <summary>
    /// Whether this is text that the parser does not see, such as white space or a comment. Its kind is then one of the
    /// constants in the generated class whose name ends in <c>TriviaKind</c>.
    /// </summary>
    public bool IsTrivia { get; private init; }

    /// <summary>The name of <see cref="Kind"/>, also for the kinds that are not members of the enum.</summary>
    public string KindName =>
        Unsafe.BitCast<TKind, int>(Kind) switch
        {
            TriviaCode.Unknown => nameof(TriviaCode.Unknown),
            <= TriviaCode.First and int trivia => Source.TriviaReader!.NameOf(trivia),
            _ => Kind.ToString(),
        };

    /// <summary>The line on which the token starts, from 1.</summary>
    public int Line => Source.GetPosition(Span.Start).Line;

    /// <summary>The column at which the token starts, from 1, in UTF-16 code units.</summary>
    public int Column => Source.GetPosition(Span.Start).Column;

    /// <summary>The token's text, as a string.</summary>
    public string Text => Source.GetText(Span);

    /// <summary>
    /// The token's characters, with no string made. For UTF-8 input the first use allocates one buffer, which all
    /// tokens of that input share; <see cref="CopyTo"/> and <see cref="Parse{T}"/> never allocate.
    /// </summary>
    public ReadOnlySpan<char> Chars => Source.GetTokenChars(Span);

    /// <summary>The skipped text between the token before and this one.</summary>
    public string LeadingTrivia => Source.GetText(TextSpan.Between(_triviaStart, Span.Start));

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText =>
        $"{KindName} ({Line},{Column}) {(IsMissing ? "missing" : InputText.Of(Source).Preview(Span))}";

    private SourceText Source => _source ?? SourceText.Empty;

    /// <summary>
    /// <see cref="LeadingTrivia"/> as tokens: one for each comment, run of white space or other match of a
    /// <c>%skip</c> line. Together they cover that text.
    /// </summary>
    public IReadOnlyList<Token<TKind>> TriviaTokens()
    {
        var gap = TextSpan.Between(_triviaStart, Span.Start);
        if (gap.Length == 0)
        {
            return [];
        }

        List<Trivia> pieces = Source.TriviaReader?.Split(Source, gap) ?? [new Trivia(TriviaCode.Unknown, gap)];
        var tokens = new Token<TKind>[pieces.Count];
        for (int index = 0; index < tokens.Length; index++)
        {
            (int kind, TextSpan span) = pieces[index];
            tokens[index] = new Token<TKind>(Source, kind, span.Start, span.Start, span.End) { IsTrivia = true };
        }

        return tokens;
    }

    /// <summary>Copies the token's characters; <c>Span.Length</c> chars are always room enough.</summary>
    /// <returns>The number of chars written.</returns>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int CopyTo(Span<char> destination)
    {
        if (Source.IsUtf8)
        {
            return Encoding.UTF8.GetChars(Source.Utf8.Slice(Span.Start, Span.Length), destination);
        }

        Chars.CopyTo(destination);
        return Span.Length;
    }

    /// <summary>Reads the token as a number, in the invariant culture, straight from the input.</summary>
    /// <exception cref="FormatException">The token is not a <typeparamref name="T"/>.</exception>
    /// <exception cref="OverflowException">The number does not fit in a <typeparamref name="T"/>.</exception>
    public T Parse<T>()
        where T : ISpanParsable<T>, IUtf8SpanParsable<T> =>
        Source.IsUtf8 ? Numbers.Parse<T>(Source.Utf8, Span) : Numbers.Parse<T>(Source.Utf16, Span);

    /// <summary>The token's text.</summary>
    public override string ToString() => Text;
}

namespace Parsergen.Runtime.Lexing;

/// <summary>The text that an error marks, and the error's message. Most problems are lexical errors.</summary>
internal sealed record Problem(TextSpan Span, string Message)
{
    /// <summary>The cause. If it is null, the token does not fit or is unreadable.</summary>
    public SyntaxErrorKind? Kind { get; init; }

    /// <summary>
    /// Whether the token is valid, but is also the start of a longer token that is never closed, as <c>/</c> is the
    /// start of <c>/*</c>. Such a problem is reported only if the parser fails at the token or the next one,
    /// or, with repair, at the one after that.
    /// </summary>
    public bool IsTentative { get; init; }

    /// <summary>Whether the bad text runs to the end of the input. The early end is then not a second error.</summary>
    public bool ReachesEndOfInput { get; init; }

    /// <summary>Whether a line ends in a mode that cannot read a line end. The lexer has then left that mode.</summary>
    public bool IsUnclosedAtLineEnd { get; init; }
}

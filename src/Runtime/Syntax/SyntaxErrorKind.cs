namespace Parsergen.Runtime;

/// <summary>The cause of a <see cref="SyntaxError"/>. A later release may add causes.</summary>
public enum SyntaxErrorKind
{
    /// <summary>A token, or the end of the input, cannot come here.</summary>
    UnexpectedToken,

    /// <summary>The text is no token, or a token has a character that it may not have.</summary>
    UnreadableText,

    /// <summary>A string, a comment or a similar text is not closed.</summary>
    Unclosed,

    /// <summary>The input is not valid UTF-8, or has an unpaired UTF-16 surrogate.</summary>
    InvalidEncoding,

    /// <summary>The input is nested more deeply than the parser allows.</summary>
    TooDeep,

    /// <summary>An item of a stream is longer than <c>ParseEach</c> allows.</summary>
    TooLong,

    /// <summary>Your own code has reported the error, in its own words.</summary>
    Custom,
}

namespace Parsergen.Runtime;

/// <summary>
/// An action throws this to reject the input. The parser catches it, and gives a failed result with one
/// <see cref="SyntaxError"/> that has the message and the place.
/// </summary>
public sealed class ParseActionException : Exception
{
    /// <summary>Rejects all the text of the action's alternative.</summary>
    public ParseActionException(string message)
        : base(message) { }

    /// <summary>Rejects the text of a span, such as that of a token or a node.</summary>
    public ParseActionException(string message, TextSpan span)
        : base(message) => Span = span;

    /// <summary>The rejected text, or null for the action's whole alternative.</summary>
    public TextSpan? Span { get; }
}

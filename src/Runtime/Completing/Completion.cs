namespace Parsergen.Runtime;

/// <summary>
/// What may come at an offset of a text, given the text before it. Inside a comment, nothing may come.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
public sealed class Completion<TKind>
    where TKind : struct, Enum
{
    internal Completion(TextSpan span, IReadOnlyList<TKind> tokens, IReadOnlyList<string> rules)
    {
        Span = span;
        Tokens = tokens;
        Rules = rules;
    }

    /// <summary>
    /// The text that a completion replaces. It is the token that is being typed at the offset, or else it is empty.
    /// </summary>
    public TextSpan Span { get; }

    /// <summary>
    /// The tokens that may come at the start of <see cref="Span"/>. If the input may end there, the last one is
    /// <c>EndOfInput</c>. A soft keyword that could only be a name is left out.
    /// </summary>
    public IReadOnlyList<TKind> Tokens { get; }

    /// <summary>The names of the rules that may start with one of those tokens there, in the grammar's order.</summary>
    public IReadOnlyList<string> Rules { get; }
}

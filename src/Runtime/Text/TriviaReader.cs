namespace Parsergen.Runtime;

/// <summary>One match of a <c>%skip</c> line, or other text that no token of the parser covers.</summary>
/// <param name="Kind">A <c>TriviaCode</c>.</param>
/// <param name="Span">The text.</param>
internal readonly record struct Trivia(int Kind, TextSpan Span);

/// <summary>
/// Cuts skipped text into pieces. A source carries the reader of its grammar, which is how a token finds the lexer.
/// </summary>
internal abstract class TriviaReader
{
    /// <summary>The pieces of the text between two tokens. Together they cover it.</summary>
    public abstract List<Trivia> Split(SourceText source, TextSpan gap);

    /// <summary>The name of the <c>%skip</c> line that has a kind.</summary>
    public abstract string NameOf(int kind);
}

using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Repairing.Streams;

/// <summary>The tokens of a source, which no edit changes.</summary>
internal sealed class FixedTokenStream(TokenSource tokens) : TokenStream
{
    public override Lexeme TokenAt(int index, ParserContext context) => tokens.TokenAt(index, context);
}

using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>The first tokens of a list, and then the end of the input.</summary>
/// <param name="tokens">The list.</param>
/// <param name="count">How many of its tokens to give.</param>
/// <param name="end">The offset of the end of the input.</param>
internal sealed class ListedTokens(List<Lexeme> tokens, int count, int end) : TokenSource
{
    public override Lexeme TokenAt(int index, ParserContext context) =>
        index < count ? tokens[index] : new Lexeme(SymbolCode.EndOfInput, new TextSpan(end, 0));
}

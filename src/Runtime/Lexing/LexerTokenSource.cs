namespace Parsergen.Runtime.Lexing;

/// <summary>
/// The tokens that a grammar's lexer, and its hook if it has one, read from a text. Like a generated lexer, it takes
/// the longest match whatever the parser expects.
/// </summary>
internal sealed class LexerTokenSource(TokenBuffer buffer, SourceText source) : TokenSource
{
    public override Lexeme TokenAt(int index, ParserContext context) =>
        buffer.TokenAt(index, InputText.Of(source), context);
}

namespace Parsergen.Runtime.Lexing;

/// <summary>
/// Gives tokens to the interpreter and to repair. With each request the parser passes its context, so a source can
/// choose a token by what the parser can take there.
/// </summary>
internal abstract class TokenSource
{
    /// <summary>
    /// The token with an index, counted from 0. Every index past the last token gives the end of the input.
    /// </summary>
    /// <remarks>
    /// A source decides on a token when it is first asked for it, and must give the same token ever after, because
    /// repair and traces go over the input several times. After an error, that first request may come from a repair
    /// that is later rejected, or may have no context. If the lexer has modes, repair reads the text again by itself,
    /// and does not use this source.
    /// </remarks>
    /// <param name="index">The index of the token.</param>
    /// <param name="context">
    /// The parser just before the token. It is <see cref="ParserContext.None"/> if the caller only looks ahead or back.
    /// </param>
    public abstract Lexeme TokenAt(int index, ParserContext context);

    /// <summary>
    /// All tokens up to and including the end of the input, or the first token that is not valid. Those that no parser
    /// has asked for are read with no context.
    /// </summary>
    public List<Lexeme> ReadUntilError()
    {
        List<Lexeme> tokens = [];
        while (true)
        {
            Lexeme token = TokenAt(tokens.Count, ParserContext.None);
            tokens.Add(token);
            if (token.IsEndOfInput || !token.IsValid)
            {
                return tokens;
            }
        }
    }
}

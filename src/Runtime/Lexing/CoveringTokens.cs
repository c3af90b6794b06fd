using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>
/// What <c>Tokenize</c> gives: tokens, trivia and unreadable text, which together are the whole input.
/// </summary>
internal static class CoveringTokens
{
    /// <param name="source">The input.</param>
    /// <param name="lexemes">Its tokens, up to and including the end of the input.</param>
    public static IEnumerable<Token<TKind>> Of<TKind>(SourceText source, IEnumerable<Lexeme> lexemes)
        where TKind : struct, Enum
    {
        int previousEnd = 0;
        foreach (Lexeme lexeme in lexemes)
        {
            // A hook may end the input early.
            TextSpan span = lexeme.IsEndOfInput ? new TextSpan(source.Length, 0) : lexeme.Span;
            int kind = lexeme.IsValid ? lexeme.Terminal : TriviaCode.Unknown;
            var token = new Token<TKind>(source, kind, previousEnd, span.Start, span.End);
            foreach (Token<TKind> trivia in token.TriviaTokens())
            {
                yield return trivia;
            }

            if (span.Length > 0 || kind >= SymbolCode.FirstToken)
            {
                yield return token;
            }

            previousEnd = span.End;
        }
    }
}

using Antlr4.Runtime;
using Parsergen.GrammarDsl.Pg.Antlr;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Classifies the tokens of a .pg file.</summary>
internal static class PgTokenTypes
{
    /// <summary>PgLexer.g4 lists the keywords of the directives together, so their types form a range.</summary>
    public static bool StartsDirective(this IToken token) =>
        token.Type is >= PgLexer.GrammarKeyword and <= PgLexer.UnknownKeyword;

    public static bool IsOpeningBracket(this IToken token) =>
        token.Type is PgLexer.OpenParen or PgLexer.OpenAngle or PgLexer.OpenBrace;

    public static bool IsClosingBracket(this IToken token) =>
        token.Type is PgLexer.CloseParen or PgLexer.CloseAngle or PgLexer.CloseBrace;
}

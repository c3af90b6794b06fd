using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Code;

/// <summary>The lexical rules that decide where the code in a grammar ends.</summary>
/// <param name="GetPieceRegex">
/// Returns the regex that matches the piece at an offset. The group that matches names the piece's
/// <see cref="CodePieceKind"/>, and a plain piece is in no group. A quote that is not closed on its line is plain. This
/// is a function because creating a regex slows the command's start, so each one is created on first use.
/// </param>
/// <param name="HasCSharpStrings">Whether the language has C#'s verbatim, raw and interpolated strings.</param>
/// <param name="HasCSharpDirectives">Whether <c>#if</c> disables lines, and free text follows <c>#region</c>.</param>
internal sealed partial record CodeSyntax(Func<Regex> GetPieceRegex, bool HasCSharpStrings, bool HasCSharpDirectives)
{
    private const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Singleline;

    // In C, a backslash before a line end joins two lines. Bison allows this splice even between the two characters that
    // open or close a comment.
    private const string Splices = @"(\\[ \f\t\v]*\r?\n)*";

    // Bison takes C's digraphs <% and %> for braces. The operator << is one piece, so that <<% is not read as < and <%.
    private const string CPieces = $$"""
        (?<Comment> /{{Splices}}/ (\\[ \f\t\v]*\r?\n|[^\r\n])* | /{{Splices}}\* .*? (\*{{Splices}}/|\z) )
        | (?<Literal> "(\\[ \f\t\v]*\r?\n|[^"\\\r\n]|\\[^\r\n])*" | '(\\[ \f\t\v]*\r?\n|[^'\\\r\n]|\\[^\r\n])*' )
        | (?<Open> \{ | <% ) | (?<Close> \} | %> ) | << | \\['"] | \w+ | .
        """;

    /// <summary>The rules of C#, for .pg and GPPG files.</summary>
    public static CodeSyntax CSharp { get; } =
        new(() => CSharpPiece, HasCSharpStrings: true, HasCSharpDirectives: true);

    /// <summary>The rules of C, as far as Bison applies them to an action.</summary>
    public static CodeSyntax C { get; } = new(() => CPiece, HasCSharpStrings: false, HasCSharpDirectives: false);

    /// <summary>The rules for code in an unknown language: those of C, with the strings of C++, Java and C#.</summary>
    public static CodeSyntax Mixed { get; } = new(() => MixedPiece, HasCSharpStrings: true, HasCSharpDirectives: false);

    [GeneratedRegex(
        """
            \G( (?<Comment> //[^\r\n\u0085\u2028\u2029]* | /\*.*?\*/ )
            | (?<Literal> "([^"\\\r\n]|\\[^\r\n])*" | '([^'\\\r\n]|\\[^\r\n])*' )
            | (?<Open> \{ ) | (?<Close> \} ) | \\['"] | \w+ | . )
            """,
        Options
    )]
    private static partial Regex CSharpPiece { get; }

    [GeneratedRegex($@"\G( {CPieces} )", Options)]
    private static partial Regex CPiece { get; }

    // C++ adds raw strings such as R"x(...)x", and quotes between digits, as in 1'000.
    [GeneratedRegex(
        $$"""
            \G( (?<Literal> (u8|[uUL])?R"(?<delimiter>[^\s()\\"]{0,16})\( .*? (\)\k<delimiter>"|\z) )
            | [0-9]('?\w)* | {{CPieces}} )
            """,
        Options
    )]
    private static partial Regex MixedPiece { get; }
}

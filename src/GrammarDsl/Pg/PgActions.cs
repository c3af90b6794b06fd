using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Syntax;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Decides whether an action is an expression or statements, and whether it can give a value.</summary>
internal static partial class PgActions
{
    /// <summary>
    /// Matches what an expression never has outside its braces: a semicolon, the keyword of a statement, a C# label, or
    /// a block that stands alone.
    /// </summary>
    [GeneratedRegex(
        """
            ; | (?<![@\w])( (if|try|for|foreach|while|do|using|lock|return|fixed|unsafe)\b
                | switch\s*\( | (un)?checked\s*\{ )
            | ^\s*@?\w+\s*:(?!:) | (^|\})\s*\{
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SignOfStatements { get; }

    [GeneratedRegex(@"\b(return|throw)\b")]
    private static partial Regex ReturnOrThrow { get; }

    /// <summary>Matches Yacc's notation for values, as in <c>$$ = $1</c>.</summary>
    [GeneratedRegex(@"\$ ?\d|\$ ?\$\s*=")]
    private static partial Regex YaccValue { get; }

    /// <param name="action">The action with its braces.</param>
    /// <param name="block">The pieces of code between the braces.</param>
    public static AnnotationSyntax.Action Read(Location action, CodeBlock block)
    {
        string text = action.File.Text;
        string outerCode = Simplify(text, block, keepsNestedCode: false);
        string allCode = Simplify(text, block, keepsNestedCode: true);
        string disabledCode = DisabledCode(text, block);

        // If the code is blank, all of it may be under an #if whose symbol the user's project defines.
        bool isBlank = string.IsNullOrWhiteSpace(outerCode);
        bool isStatements = isBlank
            ? ReturnOrThrow.IsMatch(disabledCode) && disabledCode.Contains(';')
            : SignOfStatements.IsMatch(outerCode);
        bool givesValue = isStatements
            ? ReturnOrThrow.IsMatch(allCode) || ReturnOrThrow.IsMatch(disabledCode)
            : !isBlank || disabledCode != "";

        Location betweenBraces = action.Slice(1, action.Span.Length - 2);
        Diagnostic? error = FindError(action, allCode, givesValue);
        return new AnnotationSyntax.Action(action, betweenBraces, IsExpression: !isStatements, error);
    }

    private static Diagnostic? FindError(Location action, string code, bool givesValue)
    {
        if (YaccValue.IsMatch(code))
        {
            const string Advice = "Label the parts, and give the value: a:Expr '+' b:Expr { a + b }";
            return Error(action, "an action has no $1 or $$", Advice);
        }

        if (!givesValue)
        {
            const string Advice = "An action is one C# expression with no ';', or statements that end in return.";
            return Error(action, "this action gives no value", Advice);
        }

        return null;
    }

    private static Diagnostic Error(Location action, string message, string advice) =>
        new(Severity.Error, DiagnosticCode.InvalidAction, action, message) { Notes = [advice] };

    /// <summary>Returns the code that an <c>#if</c> leaves out when no symbol is defined.</summary>
    private static string DisabledCode(string text, CodeBlock block) =>
        string.Concat(
            block
                .Pieces.Where(piece => piece.Kind == CodePieceKind.Disabled)
                .Select(piece => text[piece.Start..piece.End])
        );

    /// <summary>Returns the code with empty strings for its literals, and without comments or disabled code.</summary>
    /// <param name="text">The text of the file.</param>
    /// <param name="block">The pieces of the code.</param>
    /// <param name="keepsNestedCode">Whether to keep what is inside braces. The outermost braces always stay.</param>
    private static string Simplify(string text, CodeBlock block, bool keepsNestedCode)
    {
        var code = new StringBuilder();
        int depth = 0;
        foreach (CodePiece piece in block.Pieces)
        {
            if (piece.Kind == CodePieceKind.Close)
            {
                depth--;
            }

            if (keepsNestedCode || depth <= 0)
            {
                code.Append(Simplify(text, piece));
            }

            if (piece.Kind == CodePieceKind.Open)
            {
                depth++;
            }
        }

        return code.ToString();
    }

    private static ReadOnlySpan<char> Simplify(string text, CodePiece piece) =>
        piece.Kind switch
        {
            CodePieceKind.Literal => "\"\"",
            CodePieceKind.Comment or CodePieceKind.Disabled => " ",
            _ => text.AsSpan(piece.Start..piece.End),
        };
}

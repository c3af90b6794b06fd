using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>Tells whether an action is an expression or statements, and reports one that can give no value.</summary>
internal static partial class PgActions
{
    // What no expression has outside its braces: a semicolon, a statement's keyword, a label, or a block on its own.
    [GeneratedRegex(
        """
            ; | (?<![@\w])( (if|try|for|foreach|while|do|using|lock|return|fixed|unsafe)\b
                | switch\s*\( | (un)?checked\s*\{ )
            | ^\s*@?\w+\s*:(?!:) | (^|\})\s*\{
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Statements { get; }

    [GeneratedRegex(@"\b(return|throw)\b")]
    private static partial Regex Exit { get; }

    [GeneratedRegex(@"\$ ?\d|\$ ?\$\s*=")]
    private static partial Regex YaccValue { get; }

    /// <param name="action">The action, with its braces.</param>
    /// <param name="block">Its pieces.</param>
    /// <param name="diagnostics">Takes its mistakes.</param>
    public static ActionCode Read(Location action, CodeBlock block, DiagnosticBag diagnostics)
    {
        string text = action.File.Text;
        string outermost = CodeOf(text, block, mostDepth: 0);
        string all = CodeOf(text, block, mostDepth: int.MaxValue);
        string disabled = string.Concat(
            block
                .Pieces.Where(piece => piece.Kind == CodePieceKind.Disabled)
                .Select(piece => text[piece.Start..piece.End])
        );

        // All the code may be under an #if whose symbol the project defines.
        bool isBlank = string.IsNullOrWhiteSpace(outermost);
        bool isStatements = isBlank ? Exit.IsMatch(disabled) && disabled.Contains(';') : Statements.IsMatch(outermost);
        bool givesValue = isStatements ? Exit.IsMatch(all) || Exit.IsMatch(disabled) : !isBlank || disabled != "";
        if (YaccValue.IsMatch(all))
        {
            diagnostics.Error(
                DiagnosticCode.InvalidAction,
                action,
                "an action has no $1 or $$",
                "Label the parts, and give the value: a:Expr '+' b:Expr { a + b }"
            );
        }
        else if (!givesValue)
        {
            diagnostics.Error(
                DiagnosticCode.InvalidAction,
                action,
                "this action gives no value",
                "An action is one C# expression with no ';', or statements that end in return."
            );
        }

        return new ActionCode(action.Slice(1, action.Span.Length - 2), IsExpression: !isStatements);
    }

    /// <summary>The code with its strings emptied, and without its comments and what is nested too deeply.</summary>
    private static string CodeOf(string text, CodeBlock block, int mostDepth)
    {
        var code = new StringBuilder();
        int depth = 0;
        foreach (CodePiece piece in block.Pieces)
        {
            if (piece.Kind == CodePieceKind.Close)
            {
                depth--;
            }

            if (depth <= mostDepth)
            {
                code.Append(
                    piece.Kind switch
                    {
                        CodePieceKind.Literal => "\"\"",
                        CodePieceKind.Comment or CodePieceKind.Disabled => " ",
                        _ => text.AsSpan(piece.Start..piece.End),
                    }
                );
            }

            if (piece.Kind == CodePieceKind.Open)
            {
                depth++;
            }
        }

        return code.ToString();
    }
}

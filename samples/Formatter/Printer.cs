using System.Text;
using Parsergen.Runtime;

namespace Formatter;

/// <summary>
/// Writes each item on a line of its own. A comment stays after the token that it followed on its line, and any other
/// comment gets a line of its own. Where the input has blank lines between items, one is kept.
/// </summary>
internal sealed class Printer
{
    private const int IndentWidth = 2;

    private readonly StringBuilder _output = new();
    private int _depth;

    /// <summary>What must come between the text so far and the next text.</summary>
    private Gap _gap;

    private enum Gap
    {
        None,
        Space,
        LineEnd,
        BlankLine,
    }

    public static string Format(SettingsSyntax.Value root)
    {
        var printer = new Printer();
        SyntaxCursor<SettingsTokenKind> cursor = root.GetCursor();
        Token<SettingsTokenKind> previous = default;
        while (cursor.MoveNext())
        {
            if (cursor.Step == CursorStep.Token)
            {
                printer.WriteToken(cursor.Token, previous);
                previous = cursor.Token;
            }
        }

        // The comments at the end belong to the end of the input.
        printer.WriteComments(root.NextToken());
        return printer._output.ToString();
    }

    private static bool Opens(SettingsTokenKind kind) =>
        kind is SettingsTokenKind.LeftBrace or SettingsTokenKind.LeftBracket;

    private static bool Closes(SettingsTokenKind kind) =>
        kind is SettingsTokenKind.RightBrace or SettingsTokenKind.RightBracket;

    private static int CountLineEnds(Token<SettingsTokenKind> space) => space.Text.ReplaceLineEndings("\n").Count('\n');

    private void WriteToken(Token<SettingsTokenKind> token, Token<SettingsTokenKind> previous)
    {
        bool hasComments = WriteComments(token);
        if (Closes(token.Kind))
        {
            _depth--;
            _gap = Opens(previous.Kind) && !hasComments ? Gap.None : Gap.LineEnd;
        }

        Write(token.Text);
        if (Opens(token.Kind))
        {
            _depth++;
        }

        if (Opens(token.Kind) || token.Kind == SettingsTokenKind.Comma)
        {
            _gap = Gap.LineEnd;
        }
        else if (token.Kind == SettingsTokenKind.Colon)
        {
            _gap = Gap.Space;
        }
    }

    /// <summary>Writes the comments before a token, and returns whether there were any.</summary>
    private bool WriteComments(Token<SettingsTokenKind> token)
    {
        bool hasComments = false;
        bool isOnNewLine = false;
        foreach (Token<SettingsTokenKind> trivia in token.TriviaTokens())
        {
            if (trivia.Kind == SettingsTriviaKind.Space)
            {
                int lineEnds = CountLineEnds(trivia);
                isOnNewLine = lineEnds > 0;
                _gap = lineEnds > 1 && _gap == Gap.LineEnd ? Gap.BlankLine : _gap;
            }
            else if (trivia.Kind is SettingsTriviaKind.LineComment or SettingsTriviaKind.BlockComment)
            {
                WriteComment(trivia, isOnNewLine || _output.Length == 0);
                hasComments = true;
                isOnNewLine = false;
            }
        }

        return hasComments;
    }

    private void WriteComment(Token<SettingsTokenKind> comment, bool startsLine)
    {
        bool endsLine = startsLine || _gap >= Gap.LineEnd || comment.Kind == SettingsTriviaKind.LineComment;
        if (!startsLine)
        {
            _gap = Gap.Space;
        }
        else if (_gap < Gap.LineEnd)
        {
            _gap = Gap.LineEnd;
        }

        Write(comment.Text.TrimEnd());
        _gap = endsLine ? Gap.LineEnd : Gap.Space;
    }

    private void Write(string text)
    {
        if (_gap == Gap.Space)
        {
            _output.Append(' ');
        }
        else if (_gap >= Gap.LineEnd && _output.Length > 0)
        {
            _output.Append(_gap == Gap.BlankLine ? "\n\n" : "\n").Append(' ', IndentWidth * _depth);
        }

        _output.Append(text);
        _gap = Gap.None;
    }
}

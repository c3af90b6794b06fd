using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>Explains the syntax errors whose cause is the mode that the lexer is in.</summary>
internal static class ModeErrors
{
    /// <summary>
    /// The problem of a token that does not fit because of the lexer's mode; null for any other cause.
    /// </summary>
    /// <param name="input">The input.</param>
    /// <param name="token">The token that does not fit.</param>
    /// <param name="expected">The terminals that could have come.</param>
    /// <param name="nameOf">Gives the name of a terminal in messages.</param>
    public static Problem? Find(InputText input, Lexeme token, int[] expected, Func<int, string> nameOf)
    {
        ModeStack? modes = token.Modes;
        if (modes is null || !modes.Mode.Dfa.HasModes)
        {
            return null;
        }

        return token.IsEndOfInput
            ? FindModeOpenAtEnd(input, modes, expected, nameOf)
            : FindTokenOfOtherMode(input, token, modes.Mode, expected, nameOf);
    }

    /// <summary>
    /// The words " in lexer mode M" for unreadable text that the mode outside M would skip, because only the mode makes
    /// that text an error. For any other token, the empty string.
    /// </summary>
    public static string ModeSuffix(InputText input, Lexeme token)
    {
        ModeStack? modes = token.Modes;
        if (!token.IsUnreadable || modes?.Below is null)
        {
            return "";
        }

        LexerMode outerMode = modes.Below.Mode;
        DeadEnds? deadEnds = null;
        LexerMatch match = MatchIn(outerMode, input, token.Span.Start, ref deadEnds);
        bool isSkippedOutside = !match.Failed && outerMode.Dfa.Outputs[match.Rule] == LexerOutputCode.Skip;
        return isSkippedOutside ? $" in lexer mode {modes.Mode.Name}" : "";
    }

    private static LexerMatch MatchIn(LexerMode mode, InputText input, int start, ref DeadEnds? deadEnds) =>
        input.IsUtf8
            ? mode.Dfa.Match(input.Utf8, start, mode.Number, ref deadEnds)
            : mode.Dfa.Match(input.Utf16, start, mode.Number, ref deadEnds);

    /// <summary>Blames the opening of the current mode, if the parser expects the token that closes the mode.</summary>
    private static Problem? FindModeOpenAtEnd(
        InputText input,
        ModeStack modes,
        int[] expected,
        Func<int, string> nameOf
    )
    {
        // Where modes only count brackets, the last opening need not be the bracket that is left open.
        LexerMode mode = modes.Mode;
        if (modes.IsOpenedByRepair || modes.OnlyCountsBrackets || !mode.HasContent)
        {
            return null;
        }

        foreach (int rule in mode.ClosingRules)
        {
            int closing = mode.Dfa.Outputs[rule];
            if (expected.Contains(closing))
            {
                string opening = input.Excerpt(modes.Opening);
                string message = $"{opening} is never closed: the input ends before {nameOf(closing)}";
                return new Problem(modes.Opening, message) { Kind = SyntaxErrorKind.Unclosed };
            }
        }

        return null;
    }

    /// <summary>
    /// Looks for another mode that would read the text as an expected token that this mode cannot read.
    /// </summary>
    private static Problem? FindTokenOfOtherMode(
        InputText input,
        Lexeme token,
        LexerMode mode,
        int[] expected,
        Func<int, string> nameOf
    )
    {
        LexerDfa dfa = mode.Dfa;
        int start = token.Span.Start;
        int[] unreachable =
        [
            .. expected.Where(terminal => terminal != SymbolCode.EndOfInput && !mode.CanReach(terminal)),
        ];
        DeadEnds? deadEnds = null;
        foreach (LexerMode otherMode in dfa.Modes)
        {
            if (!unreachable.Any(otherMode.HasRuleFor))
            {
                continue;
            }

            LexerMatch match = MatchIn(otherMode, input, start, ref deadEnds);
            if (!match.Failed && match.End > start && unreachable.Contains(dfa.Outputs[match.Rule]))
            {
                var text = TextSpan.Between(start, match.End);
                string name = Wording.WithoutArticle(nameOf(dfa.Outputs[match.Rule]));
                return new Problem(
                    text,
                    $"{input.Excerpt(text)} is read in lexer mode {mode.Name}, "
                        + $"but the expected {name} is a token of mode {otherMode.Name}"
                );
            }
        }

        return null;
    }
}

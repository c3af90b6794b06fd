using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>A token that is closed but holds text that is not allowed, such as a string with a bad escape.</summary>
/// <param name="Flaw">The first text that is not allowed.</param>
/// <param name="End">The offset past the token.</param>
internal sealed record FlawedToken(TextSpan Flaw, int End)
{
    /// <summary>The token must end within this many code units of its flaw.</summary>
    private const int MaxLengthAfterFlaw = 2000;

    /// <summary>Whether reading a token that has a flaw at an offset could get to the end of the input.</summary>
    public static bool MayReachEnd(InputText input, int flaw) =>
        input.Length - flaw <= 2 * MaxLengthAfterFlaw && !input.HasLineEnd(TextSpan.Between(flaw, input.Length));

    /// <summary>
    /// Reads the token of a lexer rule, and treats any text that does not fit as ordinary text of the token's body.
    /// The body is the last state of the DFA that has a loop on the letter <c>x</c>.
    /// </summary>
    /// <returns>Null if the text has no flaw, or does not end as that rule's token on the line of its flaw.</returns>
    public static FlawedToken? Read(InputText input, int start, LexerMode mode, int rule)
    {
        LexerDfa dfa = mode.Dfa;
        int letterClass = dfa.ClassAt("x".AsSpan(), 0, out _);
        int state = dfa.ModeStarts[mode.Number];
        int bodyState = DfaCode.NoState;
        int lastBodyOffset = start;
        TextSpan? flaw = null;
        int offset = start;
        while (offset < input.Length && (flaw is null || offset - flaw.Value.End < MaxLengthAfterFlaw))
        {
            (int next, int width) = input.IsUtf8
                ? dfa.Step(state, input.Utf8, offset)
                : dfa.Step(state, input.Utf16, offset);
            if (next == DfaCode.NoState)
            {
                if (bodyState == DfaCode.NoState || input.IsLineEndAt(offset))
                {
                    return null;
                }

                // A character that cuts a long escape short, like the quote in "\u12", is read again in the body.
                bool cutsEscapeShort = offset - lastBodyOffset > 1 && !char.IsAsciiLetterOrDigit((char)input[offset]);
                if (cutsEscapeShort)
                {
                    width = 0;
                }

                flaw ??= TextSpan.Between(lastBodyOffset, offset + width);
                next = bodyState;
            }

            state = next;
            offset += width;
            if (dfa.Accepts[state] != DfaCode.NoRule)
            {
                return dfa.Accepts[state] == rule && flaw is not null ? new FlawedToken(flaw.Value, offset) : null;
            }

            if (dfa.Moves[state, letterClass] == state)
            {
                bodyState = state;
                lastBodyOffset = offset;
            }
        }

        return null;
    }
}

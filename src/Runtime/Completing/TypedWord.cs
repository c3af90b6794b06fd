using System.Text;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Completing;

/// <summary>Tells which of the text before a caret is a word that is still being typed.</summary>
internal sealed class TypedWord(LexerDfa dfa)
{
    /// <summary>An unfinished word is taken to have at most this many tokens before its last one.</summary>
    private const int MaxEarlierPieces = 8;

    /// <summary>Whether a token is complete. A word that ends at the caret is still being typed.</summary>
    public bool IsBeforeCaret(SourceText source, Lexeme token, int offset)
    {
        if (token.IsEndOfInput || token.Span.End != offset)
        {
            return token.Span.End < offset && !token.IsEndOfInput;
        }

        // An empty token at the end of the text, such as the end of an indented block, may only be due to that end.
        if (token.Span.Length == 0)
        {
            return token.IsValid && offset < source.Length;
        }

        return token.IsValid && !IsWord(source.GetText(token.Span), token.Terminal);
    }

    /// <summary>Whether a text and one more letter would be one match, as in a name or in a line comment.</summary>
    /// <param name="text">The text.</param>
    /// <param name="output">The <see cref="LexerOutputCode"/> that the match must have.</param>
    public bool GoesOn(string text, int output)
    {
        foreach (LexerMode mode in dfa.Modes)
        {
            DeadEnds? deadEnds = null;
            LexerMatch match = dfa.Match($"{text}x".AsSpan(), 0, mode.Number, ref deadEnds);
            if (!match.Failed && match.End > text.Length && dfa.Outputs[match.Rule] == output)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The index of the first of some adjacent tokens that are the start of one longer token, as <c>end-ex</c> is of
    /// <c>end-exec</c>. Null if there are none, or if all of them are readable and so may be meant as they are.
    /// </summary>
    /// <param name="source">The whole text.</param>
    /// <param name="before">The tokens before the last piece.</param>
    /// <param name="last">The last piece, which has the caret.</param>
    /// <param name="offset">The offset of the caret.</param>
    public int? FindStartOfPieces(SourceText source, List<Lexeme> before, Lexeme last, int offset)
    {
        int? first = null;
        int start = last.Span.Start;
        bool hasUnreadable = last.IsUnreadable;
        int lowest = Math.Max(before.Count - MaxEarlierPieces, 0);
        for (int index = before.Count - 1; index >= lowest && before[index].Span.End == start; index--)
        {
            Lexeme piece = before[index];
            start = piece.Span.Start;
            hasUnreadable |= piece.IsUnreadable;
            if (!hasUnreadable)
            {
                continue;
            }

            DeadEnds? deadEnds = null;
            int mode = piece.Modes?.Mode.Number ?? ModeCode.DefaultMode;
            LexerMatch match = dfa.Match(source.Utf16[..offset], start, mode, ref deadEnds);
            if (match.StopOffset == offset)
            {
                first = index;
            }
        }

        return first;
    }

    private bool IsWord(string token, int terminal)
    {
        Rune.DecodeLastFromUtf16(token, out Rune last, out _);
        if (Rune.IsLetterOrDigit(last) || last.Value == '_')
        {
            return true;
        }

        // A grammar's names may also end in a combining mark, a '$' or a '-'.
        return !Rune.IsWhiteSpace(last) && GoesOn(token, terminal);
    }
}

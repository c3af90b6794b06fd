using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing;
using Parsergen.Runtime.Repairing.Streams;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Completing;

/// <summary>Finds what may come at an offset. It parses the text before the offset, and repairs its errors.</summary>
internal sealed class Completer(Driver driver, LexerDfa dfa)
{
    private readonly StartingRules _startingRules = StartingRules.For(driver);
    private readonly TypedWord _typed = new(dfa);

    /// <param name="source">The whole text, in UTF-16.</param>
    /// <param name="lexemes">Its tokens, up to and including the end of the input.</param>
    /// <param name="offset">The offset of the caret.</param>
    /// <param name="entry">The number of the start rule.</param>
    public Completion<TKind> Complete<TKind>(SourceText source, IEnumerable<Lexeme> lexemes, int offset, int entry)
        where TKind : struct, Enum
    {
        List<Lexeme> before = [];
        Lexeme next = default;
        foreach (Lexeme lexeme in lexemes)
        {
            next = lexeme;
            if (!_typed.IsBeforeCaret(source, lexeme, offset))
            {
                break;
            }

            before.Add(lexeme);
        }

        TextSpan replaced = next.Span.Start < offset && !next.IsEndOfInput ? next.Span : new TextSpan(offset, 0);
        if (IsInComment(source, before is [.., var last] ? last.Span.End : 0, next, offset))
        {
            return new Completion<TKind>(new TextSpan(offset, 0), [], []);
        }

        if (replaced.Length > 0 && _typed.FindStartOfPieces(source, before, next, offset) is int first)
        {
            replaced = TextSpan.Between(before[first].Span.Start, replaced.End);
            before.RemoveRange(first, before.Count - first);
        }

        ParseStack stack = StackAfter(before, source.Prefix(replaced.Start), entry);
        int[] expected = new DriverContext(driver, stack).ExpectedTerminals();
        TKind[] kinds = TokenKinds.Of<TKind>(new SoftKeywordReadings(driver).WithoutNames(stack, expected));
        return new Completion<TKind>(replaced, kinds, _startingRules.NamesAt(stack, expected));
    }

    /// <summary>Whether a letter that is typed at the caret would become a part of skipped text.</summary>
    private bool IsInComment(SourceText source, int gapStart, Lexeme next, int offset)
    {
        bool isUnclosed = next is { IsUnreadable: true, Problem.Kind: SyntaxErrorKind.Unclosed };
        if (next.Span.Start < offset && !next.IsEndOfInput && !isUnclosed)
        {
            return false;
        }

        int gapEnd = Math.Max(offset, isUnclosed ? next.Span.End : next.Span.Start);
        foreach (Trivia piece in source.TriviaReader!.Split(source, TextSpan.Between(gapStart, gapEnd)))
        {
            if (isUnclosed && piece.Span.Start == next.Span.Start && piece.Span.Start < offset)
            {
                return piece.Kind != TriviaCode.Unknown;
            }

            if (piece.Span.Start < offset && offset <= piece.Span.End && piece.Kind != TriviaCode.Unknown)
            {
                string typed = source.GetText(TextSpan.Between(piece.Span.Start, offset));
                return !string.IsNullOrWhiteSpace(typed)
                    && (offset < piece.Span.End || _typed.GoesOn(typed, LexerOutputCode.Skip));
            }
        }

        return false;
    }

    private ParseStack StackAfter(List<Lexeme> tokens, SourceText prefix, int entry)
    {
        var stream = TokenStream.Of(dfa, prefix, new ListedTokens(tokens, tokens.Count, prefix.Length));
        return new RepairingParser(driver, prefix, stream, entry) { IsCutOff = true }.FindLastStack();
    }
}

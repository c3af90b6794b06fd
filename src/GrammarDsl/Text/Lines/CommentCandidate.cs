using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>A mark inside a line that may start a comment, such as the <c>//</c> of <c>E -> n // sum</c>.</summary>
/// <param name="Line">The line.</param>
/// <param name="Mark">The mark.</param>
/// <param name="End">The offset in the file where the comment would end.</param>
/// <param name="Words">The words of the comment, up to its first bar.</param>
internal sealed partial record CommentCandidate(SourceLine Line, Piece Mark, int End, string[] Words)
{
    /// <summary>Any further marks in one line are symbols. This limits the work on a very long line.</summary>
    private const int MaxMarksInLine = 16;

    /// <summary>Whether ε stands before the mark.</summary>
    public bool FollowsEmptyWord { get; private init; }

    /// <summary>Whether the comment would contain a bar.</summary>
    public bool HasBar { get; private init; }

    /// <summary>Whether the mark comes first in its alternative.</summary>
    public bool StartsAlternative { get; private init; }

    /// <summary>
    /// Whether the mark is certainly a symbol: it stands before the arrow, or it is a binary operator.
    /// </summary>
    public bool IsOperator { get; private init; }

    /// <summary>Whether the mark opens a comment that has a closing mark, as <c>/*</c> does.</summary>
    public bool IsBlock => CommentLines.ClosingMarkOf(Mark.Text) is not null;

    public bool IsSemicolon => Mark.Text == ";";

    /// <inheritdoc cref="SourceLine.IsSetApart"/>
    public bool IsSetApart => Line.IsSetApart(Mark);

    /// <summary>Matches a mark with a space on at least one side. After a colon, <c>//</c> is part of a URL.</summary>
    [GeneratedRegex(@"(?<=\s)((?<!:\s)//|/\*|\(\*|--|—|%|;)|((?<!:)//|/\*|;)(?=\s)")]
    private static partial Regex InnerMark { get; }

    /// <summary>The candidates of a line, from left to right.</summary>
    public static CommentCandidate[] AllIn(SourceLine line)
    {
        List<CommentCandidate> candidates = [];
        string text = line.Location.Text;
        foreach (Match mark in InnerMark.Matches(text).Take(MaxMarksInLine))
        {
            CommentCandidate? candidate = At(line, text, mark);
            if (candidate is not null)
            {
                candidates.Add(candidate);
            }
        }

        return [.. candidates];
    }

    /// <summary>Null if the mark is outside any word, starts a directive, or is not closed on its line.</summary>
    private static CommentCandidate? At(SourceLine line, string text, Match match)
    {
        Piece mark = Piece.At(line.Location.Slice(match.Index, match.Length));
        int index = line.IndexOfWordAt(mark.Start);
        if (index < 0 || (index == 0 && line.StartsWithPercent))
        {
            return null;
        }

        int bodyStart = match.Index + match.Length;
        string? closingMark = CommentLines.ClosingMarkOf(mark.Text);
        int bodyEnd = closingMark is null
            ? text.Length
            : text.IndexOf(closingMark, bodyStart, StringComparison.Ordinal);
        if (bodyEnd < 0)
        {
            return null;
        }

        int end = line.Start + bodyEnd + (closingMark?.Length ?? 0);
        string[] alternatives = text[bodyStart..bodyEnd].Split('|');
        Piece? previous = index > 0 ? line.Pieces[index - 1] : null;
        bool startsWord = line.Pieces[index].Start == mark.Start;
        bool precedesArrow = mark.Start < line.Arrow?.Start;
        return new CommentCandidate(line, mark, end, Vocabulary.WordsOf(alternatives[0]))
        {
            FollowsEmptyWord = previous is { IsEpsilon: true },
            HasBar = alternatives.Length > 1,
            StartsAlternative = startsWord && (previous is null || previous.IsBarOrArrow),
            IsOperator = precedesArrow || IsBinaryOperator(line.Pieces, index),
        };
    }

    /// <summary>
    /// Whether a comment at an index would leave a useless alternative. <c>E -> E // n</c> would become <c>E -> E</c>,
    /// and <c>T -> F | F % n</c> would have the alternative <c>F</c> twice.
    /// </summary>
    private static bool IsBinaryOperator(List<Piece> pieces, int index)
    {
        // At least a left side, an arrow and one operand stand before an operator.
        bool followsOneOperand = index >= 3 && pieces[index - 2].IsBarOrArrow;
        if (!followsOneOperand)
        {
            return false;
        }

        string operand = pieces[index - 1].Text;
        return operand == pieces[0].Text || HasAlternative(pieces, operand);
    }

    /// <summary>Whether a rule has an alternative that is only the given symbol.</summary>
    private static bool HasAlternative(List<Piece> pieces, string symbol)
    {
        for (int index = 1; index < pieces.Count; index++)
        {
            bool endsAlternative = index + 1 == pieces.Count || pieces[index + 1].IsBarOrArrow;
            if (pieces[index].Text == symbol && pieces[index - 1].IsBarOrArrow && endsAlternative)
            {
                return true;
            }
        }

        return false;
    }
}

using System.Text.RegularExpressions;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// Finds each <c>#</c> that may be a symbol, and gathers the evidence about it in a <see cref="HashTail"/>. Each format
/// then decides by its own rules.
/// </summary>
internal sealed partial class HashTailFinder
{
    private readonly List<SourceLine> _lines;

    public HashTailFinder(List<SourceLine> lines)
    {
        _lines = lines;
        bool hasHash = lines.Exists(line => line.Comment is not null);
        Vocabulary = new Vocabulary(hasHash ? lines.SelectMany(line => line.Pieces) : []);
    }

    /// <summary>The symbols outside all the tails. It is empty if the file has no <c>#</c>.</summary>
    public Vocabulary Vocabulary { get; }

    /// <summary>Matches a further mark, after a space, that may start the real comment.</summary>
    [GeneratedRegex(@"(?<=\s)(#|//)")]
    private static partial Regex LaterCommentMark { get; }

    [GeneratedRegex("->|→|⟶|::=")]
    private static partial Regex Arrow { get; }

    /// <summary>The tails that are not certainly comments, in the order of the file.</summary>
    public List<HashTail> Find()
    {
        List<HashTail> tails = [];
        SourceLine? nextWithPieces = null;
        for (int index = _lines.Count - 1; index >= 0; index--)
        {
            SourceLine line = _lines[index];
            if (line.Comment is { } comment && !IsCertainlyComment(comment, line, nextWithPieces))
            {
                tails.Add(TailOf(line, comment));
            }

            if (line.Pieces.Count > 0)
            {
                nextWithPieces = line;
            }
        }

        tails.Reverse();
        return tails;
    }

    private static bool IsCertainlyComment(Location comment, SourceLine line, SourceLine? next)
    {
        // If a rule continues in the next line, a comment may follow its arrow or its bar.
        bool continuesBelow =
            line.MayContinue && next is { Arrow: null, StartsWithPercent: false, Pieces: [{ IsBar: false }, ..] };
        return comment.Text is ['#', '#', ..] || continuesBelow || line.Pieces.Exists(StartsOtherComment);
    }

    private static bool StartsOtherComment(Piece piece) => piece.IsWord && piece.Text is ['/', '/' or '*', ..];

    private HashTail TailOf(SourceLine line, Location comment)
    {
        Location location = comment.Slice(0, LengthBeforeLaterComment(comment.Text));
        Piece mark = Piece.At(comment.Slice(0, 1));
        string text = location.Text[1..].Trim();
        bool isAttached = line.Pieces is [.., Piece previous] && previous.Touches(mark);
        bool needsArrow = line.Arrow is null && line.Pieces is not [{ IsBar: true }, ..];
        Match arrow = Arrow.Match(text);
        var tail = new HashTail(line, mark, location, text)
        {
            ArrowOffset = arrow.Success ? arrow.Index : null,
            HidesArrow = arrow.Success && needsArrow,
            IsSetApart = line.IsSetApart(mark),
            UnknownWordCount = CountUnknownWords(text, mayRunTogether: isAttached || text.Contains('|')),
        };
        return tail with { FitsAsSymbols = FitsAsSymbols(tail) };
    }

    /// <summary>
    /// The length of a tail up to the first further comment mark that prose follows. In <c># S # the end</c>, the
    /// second <c>#</c> is such a mark.
    /// </summary>
    private int LengthBeforeLaterComment(string tail)
    {
        int[] cuts = [.. LaterCommentMark.Matches(tail).Select(mark => mark.Index), tail.Length];
        for (int index = 0; index + 1 < cuts.Length; index++)
        {
            string section = tail[cuts[index]..cuts[index + 1]];
            if (CountUnknownWords(section, mayRunTogether: false) > 0)
            {
                return cuts[index];
            }
        }

        return tail.Length;
    }

    private bool FitsAsSymbols(HashTail tail)
    {
        if (tail.Line.Pieces is not [.., Piece previous] || tail.UnknownWordCount > 0)
        {
            return false;
        }

        bool suggestsComment = previous.IsEpsilon || tail.ArrowOffset is not null || tail.Text.Any(IsUnknownMark);
        if (suggestsComment && !tail.HidesArrow)
        {
            return false;
        }

        // The layout does not count if the # is a whole alternative.
        bool isWholeAlternative = tail.Line.MayContinue && tail.Text is "" or ['|', ..];
        return !tail.IsSetApart || isWholeAlternative;
    }

    private bool IsUnknownMark(char character) =>
        !char.IsLetterOrDigit(character)
        && !char.IsWhiteSpace(character)
        && character is not ('#' or '|')
        && !Vocabulary.HasCharacter(character);

    /// <summary>Counts the words of several characters that the file does not use.</summary>
    /// <param name="text">The text to search.</param>
    /// <param name="mayRunTogether">Whether a word such as <c>ab</c> is known if each of its letters is.</param>
    private int CountUnknownWords(string text, bool mayRunTogether)
    {
        bool IsKnown(string word) => Vocabulary.HasWord(word) || (mayRunTogether && word.All(Vocabulary.HasCharacter));
        return Vocabulary.WordsOf(text).Count(word => word.Length > 1 && !IsKnown(word));
    }
}

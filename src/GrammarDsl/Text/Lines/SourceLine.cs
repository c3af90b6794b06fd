using System.Buffers;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// A line of a grammar or an automaton, cut into pieces. The meaning of some marks depends on the rest of the file: a
/// <c>#</c> may start a comment, or be a terminal. A pass that has decided this overwrites the mark in a copy of the
/// line, called the mask, and the line is scanned again. All offsets count from the start of the file.
/// </summary>
internal sealed class SourceLine
{
    private const string PlainArrow = "->";
    private const string SpacedPlainArrow = $" {PlainArrow} ";

    /// <summary>The scanner takes this character as a part of a word. The word gets its text from the file.</summary>
    private const char OrdinaryCharacter = '$';

    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_{}, "
    );

    /// <summary>The text that the scanner sees. Null while nothing has been overwritten.</summary>
    private char[]? _mask;

    public SourceLine(Location location)
    {
        Location = location;
        ReadOnlySpan<char> text = location.File.Text.AsSpan(Start, End - Start);
        IsPlain = HasOnlyNamesAndArrow(text);
        if (IsPlain)
        {
            CutAtSpaces(text);
        }
        else
        {
            Scan();
        }
    }

    public Location Location { get; }

    public int Start => Location.Span.Start;

    public int End => Location.Span.End;

    /// <summary>
    /// Whether the line has only simple names and one arrow, as in <c>0 a -> 1</c>. An automaton can have millions of
    /// such lines, so they skip the scanner and most passes.
    /// </summary>
    public bool IsPlain { get; }

    /// <summary>The pieces before any <see cref="Comment"/>.</summary>
    public List<Piece> Pieces { get; private set; } = [];

    /// <summary>
    /// The text from the first <c>#</c> to the end of the line. Null if the line has no such comment.
    /// </summary>
    public Location? Comment { get; private set; }

    /// <summary>The first quote that is not closed. Null if all are closed.</summary>
    public Location? UnclosedQuote { get; private set; }

    /// <summary>Whether <see cref="Drop"/> has removed a part of the line.</summary>
    public bool HasDroppedText { get; private set; }

    /// <summary>The first arrow. Null if the line has none.</summary>
    public Piece? Arrow => Pieces.Find(piece => piece.IsArrow);

    /// <summary>Whether there is nothing to read or to report in the line.</summary>
    public bool IsBlank => Pieces.Count == 0 && UnclosedQuote is null;

    /// <summary>Whether the text of the first piece starts with a percent sign, as a directive does.</summary>
    public bool StartsWithPercent => Pieces is [{ Text: ['%', ..] }, ..];

    /// <summary>Whether the line ends in a bar, an arrow or a backslash, so that its rule may continue below.</summary>
    public bool MayContinue => Pieces is [.., Piece last] && (last.IsBarOrArrow || last.Is("\\"));

    public static List<SourceLine> AllOf(SourceFile file) => [.. file.Lines().Select(line => new SourceLine(line))];

    /// <summary>Removes a span from the line.</summary>
    public void Drop(TextSpan span)
    {
        HasDroppedText = true;
        Overwrite([span], first: ' ', others: ' ');
    }

    /// <summary>Makes each character of the spans an ordinary one, which belongs to a word.</summary>
    public void MakeOrdinary(params IEnumerable<TextSpan> spans) =>
        Overwrite(spans, first: OrdinaryCharacter, others: OrdinaryCharacter);

    /// <summary>Makes a span one arrow.</summary>
    public void MakeArrow(TextSpan span) => Overwrite([span], first: '→', others: ' ');

    /// <summary>The index of the word that contains an offset. Negative if no word contains it.</summary>
    public int IndexOfWordAt(int offset) =>
        Pieces.FindIndex(piece => piece.IsWord && piece.Start <= offset && offset < piece.End);

    /// <summary>
    /// Whether several spaces stand before a mark, and fewer after it. That is the layout of a comment in a column of
    /// its own.
    /// </summary>
    public bool IsSetApart(Piece mark)
    {
        ReadOnlySpan<char> before = Location.File.Text.AsSpan(Start, mark.Start - Start);
        ReadOnlySpan<char> after = Location.File.Text.AsSpan(mark.End, End - mark.End);
        int gapBefore = WidthOf(before[before.TrimEnd().Length..]);
        int gapAfter = WidthOf(after[..^after.TrimStart().Length]);
        return gapBefore > 1 && gapBefore > gapAfter;
    }

    /// <summary>A tab counts as two spaces.</summary>
    private static int WidthOf(ReadOnlySpan<char> gap) => gap.Length + gap.Count('\t');

    private static bool HasOnlyNamesAndArrow(ReadOnlySpan<char> text)
    {
        int arrow = text.IndexOf(SpacedPlainArrow);
        return arrow > 0
            && !text[..arrow].ContainsAnyExcept(PlainCharacters)
            && !text[(arrow + SpacedPlainArrow.Length)..].ContainsAnyExcept(PlainCharacters);
    }

    private void Overwrite(IEnumerable<TextSpan> spans, char first, char others)
    {
        _mask ??= Location.Text.ToCharArray();
        foreach (TextSpan span in spans.Where(span => span.Length > 0))
        {
            _mask.AsSpan(span.Start - Start, span.Length).Fill(others);
            _mask[span.Start - Start] = first;
        }

        Scan();
    }

    private void Scan()
    {
        string text = _mask is null ? Location.Text : new string(_mask);
        LineScanner.Result scanned = LineScanner.Scan(Location, text);
        Pieces = scanned.Pieces;
        Comment = scanned.Comment;
        UnclosedQuote = scanned.UnclosedQuote;
    }

    private void CutAtSpaces(ReadOnlySpan<char> text)
    {
        foreach (Range range in text.Split(' '))
        {
            (int offset, int length) = range.GetOffsetAndLength(text.Length);
            if (text[range] is PlainArrow)
            {
                Pieces.Add(new Piece(PieceKind.Arrow, PlainArrow, Location.Slice(offset, length)));
            }
            else if (length > 0)
            {
                Pieces.Add(new Piece(PieceKind.Word, text[range].ToString(), Location.Slice(offset, length)));
            }
        }
    }
}

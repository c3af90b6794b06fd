using System.Buffers;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text.Lines;

/// <summary>
/// A line of a grammar or an automaton, cut into pieces. What some marks mean depends on the rest of the file. A pass
/// that has settled this masks the marks, and the line is cut again. Offsets count from the start of the file.
/// </summary>
internal sealed class SourceLine
{
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_{}, "
    );

    private char[]? _masked;

    public SourceLine(Location location)
    {
        Location = location;
        ReadOnlySpan<char> text = location.File.Text.AsSpan(Start, End - Start);
        int arrow = text.IndexOf(" -> ");
        IsPlain =
            arrow > 0
            && !text[..arrow].ContainsAnyExcept(PlainCharacters)
            && !text[(arrow + 4)..].ContainsAnyExcept(PlainCharacters);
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

    /// <summary>Whether it has only names and an arrow. An automaton can have millions of such lines.</summary>
    public bool IsPlain { get; }

    public List<Piece> Pieces { get; private set; } = [];

    /// <summary>From the <c>#</c> to the end of the line.</summary>
    public Location? Comment { get; private set; }

    public Location? UnclosedQuote { get; private set; }

    public bool HasDroppedText { get; private set; }

    public Piece? Arrow => Pieces.Find(piece => piece.Kind == PieceKind.Arrow);

    /// <summary>Whether it ends where a rule may go on in the next line.</summary>
    public bool IsOpen => Pieces is [.., { Kind: PieceKind.Bar or PieceKind.Arrow } or { IsWord: true, Text: "\\" }];

    /// <summary>Leaves out a stretch of the line.</summary>
    public void Drop(TextSpan span)
    {
        HasDroppedText = true;
        Mask([span], ' ', ' ');
    }

    /// <summary>Makes each character of the stretches an ordinary one, which belongs to a word.</summary>
    public void MakeOrdinary(params IEnumerable<TextSpan> spans) => Mask(spans, '$', '$');

    public void MakeArrow(TextSpan span) => Mask([span], '→', ' ');

    /// <summary>
    /// Whether more space stands before a mark than after it, as before a comment in a column of its own.
    /// </summary>
    public bool IsSetApart(TextSpan mark)
    {
        ReadOnlySpan<char> before = Location.File.Text.AsSpan(Start, mark.Start - Start);
        ReadOnlySpan<char> after = Location.File.Text.AsSpan(mark.End, End - mark.End);
        int gapBefore = WidthOf(before[before.TrimEnd().Length..]);
        int gapAfter = WidthOf(after[..^after.TrimStart().Length]);
        return gapBefore > Math.Max(gapAfter, 1);
    }

    private static int WidthOf(ReadOnlySpan<char> gap) => gap.Length + gap.Count('\t');

    private void Mask(IEnumerable<TextSpan> spans, char first, char others)
    {
        _masked ??= Location.Text.ToCharArray();
        foreach (TextSpan span in spans.Where(span => span.Length > 0))
        {
            _masked.AsSpan(span.Start - Start, span.Length).Fill(others);
            _masked[span.Start - Start] = first;
        }

        Scan();
    }

    private void Scan() =>
        (Pieces, Comment, UnclosedQuote) = LineScanner.Scan(
            Location,
            _masked is null ? Location.Text : new string(_masked)
        );

    private void CutAtSpaces(ReadOnlySpan<char> text)
    {
        foreach (Range range in text.Split(' '))
        {
            (int offset, int length) = range.GetOffsetAndLength(text.Length);
            if (text[range] is "->")
            {
                Pieces.Add(new Piece(PieceKind.Arrow, "->", Location.Slice(offset, length)));
            }
            else if (length > 0)
            {
                Pieces.Add(new Piece(PieceKind.Word, text[range].ToString(), Location.Slice(offset, length)));
            }
        }
    }
}

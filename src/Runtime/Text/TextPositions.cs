using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Parsergen.Runtime;

/// <summary>Counts lines and columns through a text, with no index. The counts stop at the greatest int.</summary>
internal static class TextPositions
{
    /// <summary>In a longer text, counting all line feeds at once is faster than finding one after another.</summary>
    private const int MaxSearchedLength = 512;

    /// <summary>The position of an offset in a text that starts at a given position.</summary>
    public static LinePosition Advance(LinePosition start, InputText text, int offset) =>
        text.IsUtf8 ? Advance(start, text.Utf8, offset) : Advance(start, text.Utf16, offset);

    /// <inheritdoc cref="Advance(LinePosition, InputText, int)"/>
    public static LinePosition Advance<TChar>(LinePosition start, ReadOnlySpan<TChar> text, int offset)
        where TChar : unmanaged, IBinaryInteger<TChar>
    {
        (int lineEndCount, int lineStart) = FindLineEnds(text, offset);
        ReadOnlySpan<TChar> lastLine = text[lineStart..offset];
        bool needsDecoding = typeof(TChar) == typeof(byte) && !lastLine.IsEmpty;
        long chars = needsDecoding ? CountChars(MemoryMarshal.AsBytes(lastLine)) : lastLine.Length;
        return Saturated((long)start.Line + lineEndCount, chars + (lineEndCount == 0 ? start.Column : 1));
    }

    /// <summary>Moves a position that is counted from the start of a text to where that text is.</summary>
    public static LinePosition Shift(LinePosition position, LinePosition start)
    {
        long column = position.Line == 1 ? start.Column - 1L + position.Column : position.Column;
        return Saturated(start.Line - 1L + position.Line, column);
    }

    /// <summary>
    /// The number of UTF-16 chars in UTF-8 text. Only the first byte of a character counts, so the counts of two pieces
    /// add up even if the cut is inside a character.
    /// </summary>
    public static int CountChars(ReadOnlySpan<byte> utf8)
    {
        if (Ascii.IsValid(utf8))
        {
            return utf8.Length;
        }

        int count = 0;
        foreach (byte unit in utf8)
        {
            count += unit switch
            {
                < 0x80 => 1, // ASCII.
                < 0xC0 => 0, // A continuation byte.
                < 0xF0 => 1, // The first of two or three bytes.
                _ => 2, // The first of four bytes, which become a surrogate pair.
            };
        }

        return count;
    }

    /// <summary>The number of lines that end before an offset, and the start of the line that has the offset.</summary>
    private static (int Count, int LineStart) FindLineEnds<TChar>(ReadOnlySpan<TChar> text, int offset)
        where TChar : unmanaged, IBinaryInteger<TChar>
    {
        TChar carriageReturn = TChar.CreateTruncating('\r');
        TChar lineFeed = TChar.CreateTruncating('\n');
        ReadOnlySpan<TChar> before = text[..offset];
        if (offset > MaxSearchedLength && !before.Contains(carriageReturn))
        {
            return (before.Count(lineFeed), before.LastIndexOf(lineFeed) + 1);
        }

        int count = 0;
        int lineStart = 0;
        int searchStart = 0;
        while (searchStart < offset)
        {
            int distance = before[searchStart..].IndexOfAny(carriageReturn, lineFeed);
            if (distance < 0)
            {
                break;
            }

            // The CR of a CRLF is an ordinary character of its line.
            searchStart += distance + 1;
            if (text[searchStart - 1] == lineFeed || !text[searchStart..].StartsWith(lineFeed))
            {
                count++;
                lineStart = searchStart;
            }
        }

        return (count, lineStart);
    }

    private static LinePosition Saturated(long line, long column) =>
        new((int)Math.Min(line, int.MaxValue), (int)Math.Min(column, int.MaxValue));
}

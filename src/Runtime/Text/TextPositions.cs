using System.Text;

namespace Parsergen.Runtime;

/// <summary>Counts lines and columns through a text, with no index. The counts stop at the greatest int.</summary>
internal static class TextPositions
{
    /// <summary>The position of an offset in a text that starts at a given position.</summary>
    public static LinePosition Advance(LinePosition start, InputText text, int offset)
    {
        long line = start.Line;
        long column = start.Column;
        int lineStart = 0;
        int searchStart = 0;
        while (true)
        {
            int distance = text.IndexOfLineEnd(TextSpan.Between(searchStart, offset));
            if (distance < 0)
            {
                break;
            }

            // The CR of a CRLF is an ordinary character of its line.
            searchStart += distance + 1;
            if (text[searchStart - 1] == '\n' || text[searchStart] != '\n')
            {
                line++;
                column = 1;
                lineStart = searchStart;
            }
        }

        column += text.IsUtf8 ? CountChars(text.Utf8[lineStart..offset]) : offset - lineStart;
        return Saturated(line, column);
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

    private static LinePosition Saturated(long line, long column) =>
        new((int)Math.Min(line, int.MaxValue), (int)Math.Min(column, int.MaxValue));
}

using System.Numerics;

namespace Parsergen.Runtime;

/// <summary>Turns offsets into lines and columns, in time that does not grow with the length of the line.</summary>
internal sealed class LineIndex
{
    /// <summary>
    /// Columns count UTF-16 chars. For UTF-8, the index has the count before each block of this size.
    /// </summary>
    private const int BlockSize = 256;

    private readonly SourceText _source;
    private readonly List<int> _lineStarts;
    private readonly int[] _charsBeforeBlock;

    public LineIndex(SourceText source)
    {
        _source = source;
        _lineStarts = source.IsUtf8 ? FindLineStarts(source.Utf8) : FindLineStarts(source.Utf16);

        // A byte-order mark is not part of the first line.
        _lineStarts[0] = source.ContentStart;
        _charsBeforeBlock = source.IsUtf8 ? CountCharsBeforeBlocks(source.Utf8) : [];
    }

    public LinePosition PositionOf(int offset)
    {
        offset = Math.Max(offset, _lineStarts[0]);

        // If no line starts at the offset, the search gives the complement of the index of the next line.
        int index = _lineStarts.BinarySearch(offset);
        int line = index >= 0 ? index : ~index - 1;

        // An invalid byte can count as two chars, so the sums can overflow. Their difference still fits in a uint.
        uint chars = (uint)(CharsBefore(offset) - CharsBefore(_lineStarts[line]));
        return new LinePosition(line + 1, (int)Math.Min(chars + 1L, int.MaxValue));
    }

    /// <summary>The span of the line that has an offset, with its line end.</summary>
    public TextSpan LineAt(int offset)
    {
        int line = PositionOf(offset).Line;
        return TextSpan.Between(_lineStarts[line - 1], line < _lineStarts.Count ? _lineStarts[line] : _source.Length);
    }

    private static int[] CountCharsBeforeBlocks(ReadOnlySpan<byte> utf8)
    {
        int[] counts = new int[(utf8.Length / BlockSize) + 1];
        for (int block = 1; block < counts.Length; block++)
        {
            counts[block] =
                counts[block - 1] + TextPositions.CountChars(utf8.Slice((block - 1) * BlockSize, BlockSize));
        }

        return counts;
    }

    private static List<int> FindLineStarts<TChar>(ReadOnlySpan<TChar> text)
        where TChar : IBinaryInteger<TChar>
    {
        TChar carriageReturn = TChar.CreateTruncating('\r');
        TChar lineFeed = TChar.CreateTruncating('\n');
        List<int> starts = [0];
        int offset = 0;
        while (true)
        {
            int lineLength = text[offset..].IndexOfAny(carriageReturn, lineFeed);
            if (lineLength < 0)
            {
                return starts;
            }

            offset += lineLength + 1;
            if (text[offset - 1] == carriageReturn && offset < text.Length && text[offset] == lineFeed)
            {
                offset++;
            }

            starts.Add(offset);
        }
    }

    private int CharsBefore(int offset)
    {
        if (!_source.IsUtf8)
        {
            return offset;
        }

        int block = offset / BlockSize;
        return _charsBeforeBlock[block] + TextPositions.CountChars(_source.Utf8[(block * BlockSize)..offset]);
    }
}

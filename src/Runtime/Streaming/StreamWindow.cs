using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Streaming;

/// <summary>
/// The text of a stream that has been read, but that no item has taken yet. Offsets count from the start of that text.
/// </summary>
/// <typeparam name="TChar"><see cref="byte"/> for UTF-8, <see cref="char"/> for UTF-16.</typeparam>
/// <param name="maxLength">The most code units to hold.</param>
/// <param name="triviaReader">What each item's source carries.</param>
internal sealed class StreamWindow<TChar>(int maxLength, TriviaReader triviaReader)
    where TChar : unmanaged, IBinaryInteger<TChar>
{
    /// <summary>A buffer of this size, and the entries for its text, stay in the processor's cache.</summary>
    private const int MinBufferBytes = 1 << 15;

    /// <summary>The item at the end of the buffer is parsed again, so the buffer should hold several items.</summary>
    private const int ItemsPerBuffer = 4;

    /// <summary>A buffer that is this many times larger than it should be is replaced.</summary>
    private const int MaxExcess = 8;

    private TChar[] _buffer = [];
    private int _start;
    private int _end;

    /// <summary>The index past the last character that has been read whole.</summary>
    private int _wholeEnd;

    /// <summary>The text from <see cref="_start"/> up to this index is known to be well-formed.</summary>
    private int _validEnd;
    private int _lastTakenLength;
    private long _streamOffset;
    private LinePosition _position = new(1, 1);

    /// <summary>
    /// If the last item has ended with a CR, the position of an LF that would complete that line end.
    /// </summary>
    private LinePosition? _positionOfLineFeed;

    /// <summary>Whether the stream has ended.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>Whether the last read has used all the room that it had, so that more text is probably ready.</summary>
    public bool WasFilled => _end == _buffer.Length;

    /// <summary>Whether no more text may be read until some is taken.</summary>
    public bool IsAtLimit => _end - _start >= maxLength;

    /// <summary>The number of code units, without those of a last character that is not whole yet.</summary>
    public int Length => _wholeEnd - _start;

    /// <summary>
    /// Whether a lexer that starts here would mistake a character of the stream for a byte-order mark.
    /// </summary>
    public bool StartsWithFalseMark => _streamOffset > 0 && CodeUnits.ContentStart(Text) > 0;

    private ReadOnlySpan<TChar> Text => _buffer.AsSpan(_start, Length);

    private LinePosition Position =>
        _positionOfLineFeed is { } position && CodeUnits.At(Text, 0) == '\n' ? position : _position;

    /// <summary>The memory into which to read. It has room for at least as much text as the window holds.</summary>
    public Memory<TChar> MakeRoom()
    {
        int held = _end - _start;
        long wanted = Math.Max(
            MinBufferBytes / Unsafe.SizeOf<TChar>(),
            (long)ItemsPerBuffer * Math.Max(held, _lastTakenLength)
        );
        bool hasGoodSize = 2L * _buffer.Length >= wanted && _buffer.Length <= MaxExcess * wanted;
        int length = hasGoodSize ? _buffer.Length : (int)Math.Min(wanted, maxLength);
        if (_start > 0 || length != _buffer.Length)
        {
            MoveTo(length == _buffer.Length ? _buffer : new TChar[length]);
        }

        return _buffer.AsMemory(_end);
    }

    /// <summary>
    /// Notes the result of a read into <see cref="MakeRoom"/>. A count of 0 is the end of the stream.
    /// </summary>
    public void Append(int count)
    {
        _end += count;
        IsComplete = count == 0;
        _wholeEnd = IsComplete ? _end : _end - LengthOfUnfinishedCharacter();
    }

    /// <summary>The text up to its first ill-formed character.</summary>
    public ReadOnlySpan<TChar> ValidText()
    {
        _validEnd = Math.Max(_validEnd, _start);
        ReadOnlySpan<TChar> text = _buffer.AsSpan(0, _wholeEnd);
        if (CodeUnits.AreValid(text[_validEnd..]))
        {
            _validEnd = _wholeEnd;
        }

        while (_validEnd < _wholeEnd && CodeUnits.Decode(text, _validEnd, out int width) != CodeUnits.NoCodePoint)
        {
            _validEnd += width;
        }

        return text[_start.._validEnd];
    }

    /// <summary>All the text, as a source that is valid only until the window changes.</summary>
    public SourceText View() => SourceOf(_buffer.AsMemory(_start, Length));

    /// <summary>The start of the text, as a source with its own memory.</summary>
    public SourceText Copy(int length)
    {
        TChar[] copy = GC.AllocateUninitializedArray<TChar>(length);
        _buffer.AsSpan(_start, length).CopyTo(copy);
        return SourceOf(copy);
    }

    /// <summary>Drops the start of the text, which an item has taken.</summary>
    public void Consume(int length)
    {
        if (length == 0)
        {
            return;
        }

        LinePosition start = Position;
        int markLength = _streamOffset == 0 ? Math.Min(CodeUnits.ContentStart(Text), length) : 0;
        ReadOnlySpan<TChar> taken = _buffer.AsSpan(_start + markLength, length - markLength);
        _position = TextPositions.Advance(start, taken, taken.Length);
        _positionOfLineFeed =
            CodeUnits.At(taken, taken.Length - 1) == '\r' ? PositionAfterLastUnit(start, taken) : null;
        _start += length;
        _streamOffset += length;
        _lastTakenLength = length;
    }

    /// <summary>The position after a text, if its last code unit were not a line end.</summary>
    private static LinePosition PositionAfterLastUnit(LinePosition start, ReadOnlySpan<TChar> text) =>
        TextPositions.Shift(new LinePosition(Line: 1, Column: 2), TextPositions.Advance(start, text, text.Length - 1));

    private SourceText SourceOf(ReadOnlyMemory<TChar> text) =>
        typeof(TChar) == typeof(byte)
            ? new SourceText((ReadOnlyMemory<byte>)(object)text)
            {
                Origin = Position,
                StreamOffset = _streamOffset,
                TriviaReader = triviaReader,
            }
            : new SourceText((ReadOnlyMemory<char>)(object)text)
            {
                Origin = Position,
                StreamOffset = _streamOffset,
                TriviaReader = triviaReader,
            };

    private void MoveTo(TChar[] buffer)
    {
        _buffer.AsSpan(_start.._end).CopyTo(buffer);
        _buffer = buffer;
        _end -= _start;
        _wholeEnd -= _start;
        _validEnd = Math.Max(_validEnd - _start, 0);
        _start = 0;
    }

    private int LengthOfUnfinishedCharacter()
    {
        ReadOnlySpan<TChar> text = _buffer.AsSpan(_start.._end);
        if (typeof(TChar) == typeof(char))
        {
            return char.IsHighSurrogate((char)CodeUnits.At(text, text.Length - 1)) ? 1 : 0;
        }

        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(text);
        Rune.DecodeLastFromUtf8(bytes, out _, out int width);
        return Rune.DecodeFromUtf8(bytes[^width..], out _, out _) == OperationStatus.NeedMoreData ? width : 0;
    }
}

using System.Text;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// The input of one parse, in UTF-8 or UTF-16. It refers to the caller's memory, which must not change while tokens
/// or trees made from it are in use.
/// </summary>
public sealed class SourceText
{
    /// <summary>The position of an offset up to this one is counted, which costs less than an index of lines.</summary>
    private const int MaxCountedOffset = 256;

    private readonly ReadOnlyMemory<byte> _utf8;
    private readonly ReadOnlyMemory<char> _utf16;
    private char[]? _decodedTokens;

    /// <summary>Wraps UTF-8 input.</summary>
    public SourceText(ReadOnlyMemory<byte> utf8)
    {
        _utf8 = utf8;
        IsUtf8 = true;
    }

    /// <summary>Wraps UTF-16 input.</summary>
    public SourceText(ReadOnlyMemory<char> utf16) => _utf16 = utf16;

    private SourceText(SourceText whole, int length)
    {
        IsUtf8 = whole.IsUtf8;
        _utf8 = IsUtf8 ? whole._utf8[..length] : default;
        _utf16 = IsUtf8 ? default : whole._utf16[..length];
        StreamOffset = whole.StreamOffset;
        Origin = whole.Origin;
        TriviaReader = whole.TriviaReader;
    }

    /// <summary>Whether offsets count bytes of <see cref="Utf8"/>, not chars of <see cref="Utf16"/>.</summary>
    public bool IsUtf8 { get; }

    /// <summary>The input if it is UTF-8; otherwise empty.</summary>
    public ReadOnlySpan<byte> Utf8 => _utf8.Span;

    /// <summary>The input if it is UTF-16; otherwise empty.</summary>
    public ReadOnlySpan<char> Utf16 => _utf16.Span;

    /// <summary>The length of the input, in its own units.</summary>
    public int Length => IsUtf8 ? _utf8.Length : _utf16.Length;

    /// <summary>
    /// For an item of <c>ParseEach</c>, the number of code units that its stream had before it. Spans count from the
    /// start of the item, so add this to get an offset in the stream. It is 0 for any other input.
    /// </summary>
    public long StreamOffset { get; internal init; }

    /// <summary>The line and column at which the text starts.</summary>
    internal LinePosition Origin { get; init; } = new(1, 1);

    /// <summary>Null if the source was not made by a generated parser of this release or a later one.</summary>
    internal TriviaReader? TriviaReader { get; init; }

    internal static SourceText Empty { get; } = new(ReadOnlyMemory<char>.Empty);

    /// <summary>The offset past a leading byte-order mark, or 0.</summary>
    internal int ContentStart => StreamOffset == 0 ? InputText.Of(this).ContentStart : 0;

    private LineIndex Lines => field ??= new LineIndex(this);

    /// <summary>The text of a span.</summary>
    public string GetText(TextSpan span)
    {
        if (IsUtf8)
        {
            ReadOnlySpan<byte> bytes = Utf8.Slice(span.Start, span.Length);
            return bytes is [< CodeUnits.AsciiLimit] ? AsciiStrings.Of(bytes[0]) : Encoding.UTF8.GetString(bytes);
        }

        ReadOnlySpan<char> chars = Utf16.Slice(span.Start, span.Length);
        return chars is [< (char)CodeUnits.AsciiLimit] ? AsciiStrings.Of(chars[0]) : chars.ToString();
    }

    /// <summary>The line and column of an offset. The first call for a long input indexes its lines.</summary>
    public LinePosition GetPosition(int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, Length);
        if (offset > MaxCountedOffset)
        {
            return TextPositions.Shift(Lines.PositionOf(offset), Origin);
        }

        int start = ContentStart;
        return TextPositions.Advance(Origin, InputText.Of(this).From(start), Math.Max(offset - start, 0));
    }

    /// <summary>The whole input.</summary>
    public override string ToString() => GetText(new TextSpan(0, Length));

    /// <summary>The span of the line that has an offset, with its line end.</summary>
    internal TextSpan GetLineAt(int offset) => Lines.LineAt(offset);

    /// <summary>The first code units, as a source that shares this one's memory.</summary>
    internal SourceText Prefix(int length) => new(this, length);

    /// <summary>Throws if a span is not inside the text.</summary>
    internal void Check(TextSpan span)
    {
        if (span.Start < 0 || span.Length < 0 || span.Length > Length - span.Start)
        {
            throw new ArgumentOutOfRangeException(nameof(span), span, $"The input has {Length} code units.");
        }
    }

    /// <summary>The characters of a token, with no string made. Spans that overlap must not be used together.</summary>
    internal ReadOnlySpan<char> GetTokenChars(TextSpan token)
    {
        if (!IsUtf8)
        {
            return Utf16.Slice(token.Start, token.Length);
        }

        // A token has no more chars than bytes, so each decodes into its own part of one shared buffer.
        _decodedTokens ??= GC.AllocateUninitializedArray<char>(Length);
        Span<char> chars = _decodedTokens.AsSpan(token.Start, token.Length);
        return chars[..Encoding.UTF8.GetChars(Utf8.Slice(token.Start, token.Length), chars)];
    }
}

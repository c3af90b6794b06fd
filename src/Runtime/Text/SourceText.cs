using System.Text;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// The input of one parse, in UTF-8 or UTF-16. It refers to the caller's memory, which must not change while tokens
/// or trees made from it are in use.
/// </summary>
public sealed class SourceText
{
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

    /// <summary>Whether offsets count bytes of <see cref="Utf8"/>, not chars of <see cref="Utf16"/>.</summary>
    public bool IsUtf8 { get; }

    /// <summary>The input if it is UTF-8; otherwise empty.</summary>
    public ReadOnlySpan<byte> Utf8 => _utf8.Span;

    /// <summary>The input if it is UTF-16; otherwise empty.</summary>
    public ReadOnlySpan<char> Utf16 => _utf16.Span;

    /// <summary>The length of the input, in its own units.</summary>
    public int Length => IsUtf8 ? _utf8.Length : _utf16.Length;

    internal static SourceText Empty { get; } = new(ReadOnlyMemory<char>.Empty);

    /// <summary>The offset past a leading byte-order mark, or 0.</summary>
    internal int ContentStart => IsUtf8 ? CodeUnits.ContentStart(Utf8) : CodeUnits.ContentStart(Utf16);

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

    /// <summary>The line and column of an offset. The first call indexes the lines.</summary>
    public LinePosition GetPosition(int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, Length);
        return Lines.PositionOf(offset);
    }

    /// <summary>The whole input.</summary>
    public override string ToString() => GetText(new TextSpan(0, Length));

    /// <summary>The span of a line, counted from 1, with its line end.</summary>
    internal TextSpan GetLine(int line) => Lines.SpanOf(line);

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

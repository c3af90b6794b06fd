using System.Runtime.InteropServices;
using System.Text;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// An input in UTF-8 or UTF-16. It tests the encoding at each call, so it serves code that is not worth compiling once
/// for each encoding.
/// </summary>
internal readonly ref struct InputText(ReadOnlySpan<byte> utf8, ReadOnlySpan<char> utf16, bool isUtf8)
{
    /// <summary>The result of <see cref="EndOfMatch"/> if the input does not have the text.</summary>
    public const int NoMatch = -1;

    /// <summary>An excerpt is much shorter than this many units, so the rest of a long span is not decoded.</summary>
    private const int MaxDecodedForExcerpt = 200;

    public ReadOnlySpan<byte> Utf8 { get; } = utf8;

    public ReadOnlySpan<char> Utf16 { get; } = utf16;

    public bool IsUtf8 => isUtf8;

    public int Length => isUtf8 ? Utf8.Length : Utf16.Length;

    /// <summary>The offset past a leading byte-order mark, or 0.</summary>
    public int ContentStart => isUtf8 ? CodeUnits.ContentStart(Utf8) : CodeUnits.ContentStart(Utf16);

    /// <summary>The code unit at an offset, or <see cref="CodeUnits.OutsideInput"/>.</summary>
    public int this[int offset] => isUtf8 ? CodeUnits.At(Utf8, offset) : CodeUnits.At(Utf16, offset);

    public static InputText Of(SourceText source) => new(source.Utf8, source.Utf16, source.IsUtf8);

    public static InputText Of<TChar>(ReadOnlySpan<TChar> input)
        where TChar : unmanaged =>
        typeof(TChar) == typeof(byte)
            ? new(MemoryMarshal.AsBytes(input), [], isUtf8: true)
            : new([], MemoryMarshal.Cast<TChar, char>(input), isUtf8: false);

    /// <inheritdoc cref="CodeUnits.Decode"/>
    public int Decode(int offset, out int width) =>
        isUtf8 ? CodeUnits.Decode(Utf8, offset, out width) : CodeUnits.Decode(Utf16, offset, out width);

    /// <inheritdoc cref="CodeUnits.IsInsideCharacter"/>
    public bool IsInsideCharacter(int offset) =>
        isUtf8 ? CodeUnits.IsInsideCharacter(Utf8, offset) : CodeUnits.IsInsideCharacter(Utf16, offset);

    /// <summary>Whether an offset is between two code units of one well-formed character.</summary>
    public bool SplitsCharacter(int offset)
    {
        const int MaxContinuationUnits = 3;
        int start = offset;
        while (start > Math.Max(offset - MaxContinuationUnits, 0) && IsInsideCharacter(start))
        {
            start--;
        }

        return start < offset && Decode(start, out int width) != CodeUnits.NoCodePoint && start + width > offset;
    }

    public string GetText(TextSpan span) =>
        isUtf8
            ? Encoding.UTF8.GetString(Utf8.Slice(span.Start, span.Length))
            : new(Utf16.Slice(span.Start, span.Length));

    public bool IsLineEndAt(int offset) => this[offset] is '\r' or '\n';

    public bool HasLineEnd(TextSpan span) =>
        isUtf8
            ? Utf8.Slice(span.Start, span.Length).ContainsAny((byte)'\r', (byte)'\n')
            : Utf16.Slice(span.Start, span.Length).ContainsAny('\r', '\n');

    /// <summary>
    /// Whether a token that starts at an offset is on a later line than one that ends at an earlier offset.
    /// </summary>
    public bool IsLineBreakBetween(int end, int start) => HasLineEnd(TextSpan.Between(Math.Max(end - 1, 0), start));

    /// <summary>The text from an offset on.</summary>
    public InputText From(int offset) => isUtf8 ? new(Utf8[offset..], [], isUtf8) : new([], Utf16[offset..], isUtf8);

    /// <summary>A span as a message shows it: quoted and shortened. An empty span is the end of the input.</summary>
    public string Excerpt(TextSpan span) => span.Length == 0 ? "end of input" : Preview(span);

    /// <summary>The text of a span, quoted and shortened.</summary>
    public string Preview(TextSpan span) =>
        Wording.Excerpt(GetText(new TextSpan(span.Start, Math.Min(span.Length, MaxDecodedForExcerpt))));

    /// <summary>The message for the ill-formed character at an offset.</summary>
    public string DescribeIllFormed(int offset) =>
        isUtf8 ? $"invalid UTF-8 (byte 0x{this[offset]:X2})" : $"lone surrogate U+{this[offset]:X4}";

    /// <summary>
    /// If the input has a text at an offset, the offset past that text; otherwise <see cref="NoMatch"/>.
    /// </summary>
    public int EndOfMatch(int offset, ReadOnlySpan<char> text, bool ignoreCase = false)
    {
        foreach (Rune expected in text.EnumerateRunes())
        {
            int actual = Decode(offset, out int width);
            if (actual != expected.Value && !(ignoreCase && EqualsIgnoringCase(actual, expected)))
            {
                return NoMatch;
            }

            offset += width;
        }

        return offset;
    }

    private static bool EqualsIgnoringCase(int codePoint, Rune rune) =>
        codePoint != CodeUnits.NoCodePoint && Rune.ToLowerInvariant(new Rune(codePoint)) == Rune.ToLowerInvariant(rune);
}

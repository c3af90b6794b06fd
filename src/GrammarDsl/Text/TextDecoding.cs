using System.Text;
using System.Text.Unicode;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Turns the bytes of any input file into text. It detects UTF-8, UTF-16 and UTF-32, and leaves anything else to
/// <see cref="LegacyDecoding"/>.
/// </summary>
public static class TextDecoding
{
    /// <summary>How many bytes are examined to detect UTF-16 that has no byte-order mark.</summary>
    private const int SampleLength = 2048;

    private static readonly Encoding Utf16LittleEndian = new UnicodeEncoding(
        bigEndian: false,
        byteOrderMark: true,
        throwOnInvalidBytes: true
    );

    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(
        bigEndian: true,
        byteOrderMark: true,
        throwOnInvalidBytes: true
    );

    /// <summary>UTF-32 comes first, because its little-endian byte-order mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] EncodingsWithMark =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        Utf16LittleEndian,
        Utf16BigEndian,
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
    ];

    /// <summary>
    /// Decodes a file. If the file starts in a Unicode encoding but is not valid in it, reports an error and returns
    /// null.
    /// </summary>
    public static SourceFile? Decode(string path, byte[] bytes, DiagnosticBag diagnostics)
    {
        Encoding? marked = Array.Find(EncodingsWithMark, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        if (marked is not null)
        {
            return DecodeAs(marked, path, bytes.AsSpan(marked.Preamble.Length), diagnostics);
        }

        Encoding? utf16 = DetectUtf16WithoutMark(bytes);
        if (utf16 is not null)
        {
            return DecodeAs(utf16, path, bytes, diagnostics);
        }

        return Utf8.IsValid(bytes)
            ? new SourceFile(path, Encoding.UTF8.GetString(bytes))
            : LegacyDecoding.Decode(path, bytes, diagnostics);
    }

    private static SourceFile? DecodeAs(
        Encoding encoding,
        string path,
        ReadOnlySpan<byte> content,
        DiagnosticBag diagnostics
    )
    {
        try
        {
            return new SourceFile(path, encoding.GetString(content));
        }
        catch (DecoderFallbackException)
        {
            // This second decoding replaces the invalid bytes, so that the error can point to the first of them.
            var lossy = new SourceFile(path, Encoding.GetEncoding(encoding.CodePage).GetString(content));
            diagnostics.Error(
                DiagnosticCode.UnreadableFile,
                FirstReplacementCharacter(lossy),
                $"the file starts as {encoding.WebName.ToUpperInvariant()}, but is not valid in that encoding here",
                "It may be cut short, or joined from files of different encodings. Save it again as UTF-8."
            );
            return null;
        }
    }

    /// <summary>In UTF-16, a text in Latin letters has a zero in every other byte. Null if the bytes do not.</summary>
    private static Encoding? DetectUtf16WithoutMark(byte[] bytes)
    {
        if (bytes.Length % 2 != 0)
        {
            return null;
        }

        int sampled = Math.Min(bytes.Length, SampleLength);
        int zerosInFirstByte = 0;
        int zerosInSecondByte = 0;
        for (int offset = 0; offset < sampled; offset += 2)
        {
            zerosInFirstByte += bytes[offset] == 0 ? 1 : 0;
            zerosInSecondByte += bytes[offset + 1] == 0 ? 1 : 0;
        }

        int zerosInHighByte = Math.Max(zerosInFirstByte, zerosInSecondByte);
        int zerosInLowByte = Math.Min(zerosInFirstByte, zerosInSecondByte);
        bool mostHighBytesAreZero = zerosInHighByte * 2 > sampled / 2;
        bool fewLowBytesAreZero = zerosInLowByte * 10 < zerosInHighByte;
        if (!mostHighBytesAreZero || !fewLowBytesAreZero)
        {
            return null;
        }

        return zerosInFirstByte > zerosInSecondByte ? Utf16BigEndian : Utf16LittleEndian;
    }

    private static Location FirstReplacementCharacter(SourceFile file)
    {
        int offset = file.Text.IndexOf('\uFFFD');
        return offset < 0 ? file.At(0, 0) : file.At(offset, offset + 1);
    }
}

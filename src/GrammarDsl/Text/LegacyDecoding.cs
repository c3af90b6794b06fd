using System.Buffers;
using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Decodes a file that is not valid UTF-8. It is either Windows-1252, or UTF-8 with a few stray bytes of Windows-1252.
/// </summary>
internal static class LegacyDecoding
{
    private const int Windows1252 = 1252;
    private const byte MaxAscii = 0x7F;

    public static SourceFile Decode(string path, byte[] bytes, DiagnosticBag diagnostics)
    {
        string legacyText = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!.GetString(bytes);
        MixedText mixed = DecodeAsMixed(bytes, legacyText);
        if (mixed.IsMostlyUtf8)
        {
            var mixedFile = new SourceFile(path, mixed.Text);
            string strayBytes = Wording.Count(mixed.StrayCount, "byte");
            diagnostics.Warning(
                DiagnosticCode.Encoding,
                mixedFile.At(mixed.FirstStrayOffset, mixed.FirstStrayOffset + 1),
                $"the file is UTF-8 but for {strayBytes}, read as Windows-1252, of which this is the first",
                "Check this character, and save the file again as UTF-8."
            );
            return mixedFile;
        }

        var file = new SourceFile(path, legacyText);
        int firstNonAscii = bytes.AsSpan().IndexOfAnyExceptInRange(byte.MinValue, MaxAscii);
        diagnostics.Note(
            DiagnosticCode.Encoding,
            file.At(firstNonAscii, firstNonAscii + 1),
            "the file is not UTF-8, so it is read as Windows-1252"
        );
        return file;
    }

    /// <summary>Decodes as UTF-8 wherever that is possible, and takes each other byte as Windows-1252.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="legacyText">The file as Windows-1252, which has one character for each byte.</param>
    private static MixedText DecodeAsMixed(byte[] bytes, string legacyText)
    {
        var text = new StringBuilder(bytes.Length);
        int? firstStrayOffset = null;
        int strayCount = 0;
        int multiByteCount = 0;
        bool hasFamiliarCharacter = false;
        Span<char> buffer = stackalloc char[2];
        int offset = 0;
        while (offset < bytes.Length)
        {
            OperationStatus status = Rune.DecodeFromUtf8(bytes.AsSpan(offset), out Rune rune, out int byteCount);
            if (status == OperationStatus.Done)
            {
                int charCount = rune.EncodeToUtf16(buffer);
                text.Append(buffer[..charCount]);
                multiByteCount += byteCount > 1 ? 1 : 0;
                hasFamiliarCharacter |= IsFamiliar(rune);
                offset += byteCount;
            }
            else
            {
                firstStrayOffset ??= text.Length;
                strayCount++;
                text.Append(legacyText[offset]);
                offset++;
            }
        }

        bool isMostlyUtf8 = hasFamiliarCharacter || multiByteCount > 2 * strayCount;
        return new MixedText(text.ToString(), strayCount, firstStrayOffset!.Value, isMostlyUtf8);
    }

    /// <summary>
    /// Whether a character outside ASCII is common in grammars. Windows-1252 can be valid UTF-8 by chance, as "é", a
    /// no-break space and "»" together are, but it then decodes to none of these characters.
    /// </summary>
    private static bool IsFamiliar(Rune rune) =>
        rune.Value switch
        {
            (>= 0xA0 and <= 0x17F) or 'ɛ' => true, // Latin letters
            >= 0x300 and <= 0x30F => true, // Combining accents
            >= 0x391 and <= 0x3F5 => true, // Greek letters
            >= 0x400 and <= 0x45F => true, // Cyrillic letters
            >= 0x2000 and <= 0x2BFF => true, // Punctuation, arrows and signs of mathematics
            >= 0x1D400 and <= 0x1FAFF => true, // From mathematical letters to emoji
            _ => false,
        };

    /// <summary>A file that has been decoded as UTF-8 with stray bytes. The offset is one in the text.</summary>
    private sealed record MixedText(string Text, int StrayCount, int FirstStrayOffset, bool IsMostlyUtf8);
}

using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// The one way in for all text: UTF-8, UTF-16 or UTF-32, and failing those Windows-1252, with a note. UTF-8 with
/// stray bytes stays UTF-8.
/// </summary>
public static class TextDecoding
{
    /// <summary>UTF-32 comes first, as its little-endian mark begins like that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
    ];

    /// <summary>Null, with a diagnostic, if the bytes are not what their byte-order mark says.</summary>
    public static SourceFile? Decode(string path, byte[] bytes, DiagnosticBag diagnostics)
    {
        Encoding? marked = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        if ((marked ?? UnmarkedUtf16(bytes)) is not { } encoding)
        {
            return Utf8.IsValid(bytes)
                ? new SourceFile(path, Encoding.UTF8.GetString(bytes))
                : Legacy(path, bytes, diagnostics);
        }

        ReadOnlySpan<byte> content = bytes.AsSpan(marked?.Preamble.Length ?? 0);
        try
        {
            return new SourceFile(path, encoding.GetString(content));
        }
        catch (DecoderFallbackException)
        {
            var lossy = new SourceFile(path, Encoding.GetEncoding(encoding.CodePage).GetString(content));
            diagnostics.Error(
                DiagnosticCode.UnreadableFile,
                FirstReplacement(lossy),
                $"the file starts as {encoding.WebName.ToUpperInvariant()}, but is not valid in that encoding here",
                "It may be cut short, or joined from files of different encodings. Save it again as UTF-8."
            );
            return null;
        }
    }

    // Text in Latin letters has a zero in every other byte.
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        ReadOnlySpan<byte> start = bytes.AsSpan(0, Math.Min(bytes.Length, 2048));
        Span<int> zeros = [0, 0];
        for (int at = 0; at < start.Length; at++)
        {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        }

        int high = zeros[0] > zeros[1] ? 0 : 1;
        bool likely = bytes.Length % 2 == 0 && zeros[high] * 4 > start.Length && zeros[1 - high] * 10 < zeros[high];
        return likely ? Marked[high == 1 ? 2 : 3] : null;
    }

    private static SourceFile Legacy(string path, byte[] bytes, DiagnosticBag diagnostics)
    {
        // Each byte is one character in this reading.
        string legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
        var mixed = new StringBuilder(bytes.Length);
        int firstStray = -1;
        int strays = 0;
        int sequences = 0;
        bool hasFamiliarSequence = false;
        Span<char> units = stackalloc char[2];
        int at = 0;
        while (at < bytes.Length)
        {
            if (Rune.DecodeFromUtf8(bytes.AsSpan(at), out Rune rune, out int length) == OperationStatus.Done)
            {
                mixed.Append(units[..rune.EncodeToUtf16(units)]);
                sequences += length > 1 ? 1 : 0;
                hasFamiliarSequence |= IsFamiliar(rune);
                at += length;
            }
            else
            {
                firstStray = strays == 0 ? mixed.Length : firstStray;
                strays++;
                mixed.Append(legacy[at++]);
            }
        }

        if (hasFamiliarSequence || sequences > 2 * strays)
        {
            var mostlyUtf8 = new SourceFile(path, mixed.ToString());
            diagnostics.Warning(
                DiagnosticCode.Encoding,
                mostlyUtf8.At(firstStray, firstStray + 1),
                $"the file is UTF-8 but for {Wording.Count(strays, "byte")}, read as Windows-1252, of which this is the first",
                "Check this character, and save the file again as UTF-8."
            );
            return mostlyUtf8;
        }

        var file = new SourceFile(path, legacy);
        int first = bytes.AsSpan().IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        diagnostics.Note(
            DiagnosticCode.Encoding,
            file.At(first, first + 1),
            "the file is not UTF-8, so it is read as Windows-1252"
        );
        return file;
    }

    /// <summary>
    /// Whether a character is a Latin, Greek or Cyrillic letter, punctuation or a sign of mathematics. Windows-1252 can
    /// be valid UTF-8 by chance, as "é", a no-break space and "»" are, but then it spells none of these.
    /// </summary>
    private static bool IsFamiliar(Rune rune) =>
        rune.Value
            is (>= 0xA0 and <= 0x17F)
                or 'ɛ'
                or (>= 0x300 and <= 0x30F)
                or (>= 0x391 and <= 0x3F5)
                or (>= 0x400 and <= 0x45F)
                or (>= 0x2000 and <= 0x2BFF)
                or (>= 0x1D400 and <= 0x1FAFF);

    private static Location FirstReplacement(SourceFile file)
    {
        int at = file.Text.IndexOf('\uFFFD');
        return at < 0 ? file.At(0, 0) : file.At(at, at + 1);
    }
}

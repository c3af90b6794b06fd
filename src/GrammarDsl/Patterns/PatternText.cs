using System.Text;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>The text of a pattern or a literal, with the offset up to which it has been read.</summary>
internal sealed class PatternText(Location location)
{
    private const int NoLengthLimit = int.MaxValue;

    public string Text { get; } = location.Text;

    /// <summary>The offset of the next character in <see cref="Text"/>.</summary>
    public int Offset { get; set; }

    /// <summary>The warnings so far. Each is about text that .NET's Regex would read in another way.</summary>
    public List<Diagnostic> Doubts { get; } = [];

    public bool AtEnd => Offset >= Text.Length;

    /// <summary>The text that has not been read yet.</summary>
    public ReadOnlySpan<char> Rest => Text.AsSpan(Offset);

    /// <summary>Returns a character without reading it. Past the end of the text, this returns U+0000.</summary>
    public char Peek(int ahead = 0) => Offset + ahead < Text.Length ? Text[Offset + ahead] : '\0';

    /// <summary>Reads the expected text if it comes next, and returns whether it did.</summary>
    public bool Take(string expected)
    {
        if (!Rest.StartsWith(expected))
        {
            return false;
        }

        Offset += expected.Length;
        return true;
    }

    /// <summary>Reads one code point. At the end, or for half of a surrogate pair, this returns U+FFFD.</summary>
    public int TakeCodePoint()
    {
        Rune.DecodeFromUtf16(Rest, out Rune rune, out int length);
        Offset += length;
        return rune.Value;
    }

    /// <summary>Reads and returns the characters that satisfy a condition. The result may be empty.</summary>
    public string TakeWhile(Func<char, bool> condition, int maxLength = NoLengthLimit)
    {
        int start = Offset;
        while (!AtEnd && Offset - start < maxLength && condition(Peek()))
        {
            Offset++;
        }

        return Text[start..Offset];
    }

    /// <summary>Returns the location from an offset to the current one. It has at least one character.</summary>
    public Location From(int start) => location.Slice(start, Math.Max(Offset - start, 1));

    /// <summary>Returns the location of the next characters, without reading them.</summary>
    public Location Ahead(int length) => location.Slice(Offset, length);

    /// <summary>Adds a warning to <see cref="Doubts"/>.</summary>
    public void Doubt(Location doubted, string message, string advice) =>
        Doubts.Add(new Diagnostic(Severity.Warning, DiagnosticCode.Reading, doubted, message) { Notes = [advice] });

    /// <summary>Returns a syntax error that marks the text from an offset to the current one.</summary>
    public PatternException Invalid(int start, string message, params ImmutableArray<string> notes) =>
        PatternException.Invalid(From(start), message, notes);

    /// <summary>Returns a syntax error that marks only the character at an offset.</summary>
    public PatternException InvalidAt(int offset, string message, params ImmutableArray<string> notes) =>
        PatternException.Invalid(location.Slice(offset, 1), message, notes);

    /// <summary>Returns the error for an unsupported construct that runs from an offset to the current one.</summary>
    public PatternException Unsupported(int start, string construct, string advice) =>
        PatternException.Unsupported(From(start), construct, advice);
}

using System.Text;
using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>A place in a pattern or literal that is being read.</summary>
internal sealed class PatternText(Location location)
{
    public string Text { get; } = location.Text;

    public int Offset { get; set; }

    /// <summary>The warnings so far, about what is not read as .NET's Regex reads it.</summary>
    public List<Diagnostic> Doubts { get; } = [];

    public bool AtEnd => Offset >= Text.Length;

    public ReadOnlySpan<char> Rest => Text.AsSpan(Offset);

    public char Peek(int ahead = 0) => Offset + ahead < Text.Length ? Text[Offset + ahead] : '\0';

    public bool Take(string expected)
    {
        bool found = Rest.StartsWith(expected);
        Offset += found ? expected.Length : 0;
        return found;
    }

    public int TakeCodePoint()
    {
        Rune.DecodeFromUtf16(Rest, out Rune rune, out int length);
        Offset += length;
        return rune.Value;
    }

    public string TakeWhile(Func<char, bool> belongs, int most = int.MaxValue)
    {
        int start = Offset;
        while (!AtEnd && Offset - start < most && belongs(Peek()))
        {
            Offset++;
        }

        return Text[start..Offset];
    }

    /// <summary>From an offset to here, and at least one character.</summary>
    public Location From(int start) => location.Slice(start, Math.Max(Offset - start, 1));

    public void Doubt(Location place, string message, string advice) =>
        Doubts.Add(new Diagnostic(Severity.Warning, DiagnosticCode.Reading, place, message) { Notes = [advice] });

    public PatternException Invalid(int start, string message, params ImmutableArray<string> notes) =>
        new(new Diagnostic(Severity.Error, DiagnosticCode.InvalidPattern, From(start), message) { Notes = notes });

    public PatternException Unsupported(int start, string what, string advice) =>
        new(
            new(Severity.Error, DiagnosticCode.UnsupportedPattern, From(start), $"a token's pattern cannot use {what}")
            {
                Notes = [advice],
            }
        );
}

using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.GrammarDsl;

namespace Parsergen.Tests.GrammarDsl;

/// <summary>What a reader makes of a text.</summary>
internal static class Readings
{
    /// <summary>The language as the writer gives it, so that two texts with one reading are equal.</summary>
    public static string Written(string text, Notation notation) =>
        string.Join('\n', LanguageWriter.Write(RandomLanguages.Read(text, notation)));

    /// <summary>The warnings about how the text was read. It must have no error.</summary>
    public static Diagnostic[] Doubts(string text, Notation notation)
    {
        var diagnostics = new DiagnosticBag();
        Language? language = LanguageReader.Read(new SourceFile("f", text), notation, Limits.Default, diagnostics);
        List<Diagnostic> all = diagnostics.Drain();
        language.ShouldNotBeNull($"{text}\n{string.Join('\n', all.Select(found => found.Message))}");
        return [.. all.Where(found => found is { Severity: Severity.Warning, Code: DiagnosticCode.Reading })];
    }

    public static void ShouldHaveNoDoubt(string text, Notation notation) =>
        Doubts(text, notation).Select(found => found.Message).ShouldBeEmpty(text);

    public static void ShouldReadAs(string text, string plain, Notation notation)
    {
        ShouldHaveNoDoubt(text, notation);
        Written(text, notation).ShouldBe(Written(plain, notation));
    }

    /// <summary>One warning marks a piece, and with that piece replaced as advised, the reading is the same.</summary>
    public static void ShouldDoubt(string text, string marked, string replacement, Notation notation)
    {
        Location place = Doubts(text, notation).ShouldHaveSingleItem().Location;
        place.Text.ShouldBe(marked);
        ShouldReadAs(text[..place.Span.Start] + replacement + text[place.Span.End..], text, notation);
    }
}

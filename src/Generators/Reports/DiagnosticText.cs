using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports;

/// <summary>A diagnostic as compilers print one. The lines after the first are indented.</summary>
public static class DiagnosticText
{
    public static IEnumerable<string> Lines(Diagnostic diagnostic)
    {
        Location location = diagnostic.Location;
        string position = location.HasPosition ? $"({location.Position.Line},{location.Position.Column})" : "";
        string severity = diagnostic.Severity.ToString().ToLowerInvariant();
        LabelledSpan? related = diagnostic.Related is { } other ? new(other.Location.Span, other.Label) : null;
        IEnumerable<string> lines =
        [
            $"{location.File.Path}{position}: {severity} {diagnostic.Id}: {diagnostic.Message}",
            .. location.HasPosition ? SourceExcerpt.Lines(location.File.Source, location.Span, related) : [],
            .. diagnostic.Notes.Select(note => $"  {note}"),
        ];
        return lines.Select(Wording.Visible);
    }
}

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>An error, a warning or a note for the user. Its location says where, and its message says what.</summary>
public sealed record Diagnostic(Severity Severity, DiagnosticCode Code, Location Location, string Message)
{
    /// <summary>Further lines, which say why, and what to do.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>A second location in the same file. Null if there is none.</summary>
    public RelatedLocation? Related { get; init; }

    /// <summary>The code as the user sees it, such as <c>PG2001</c>.</summary>
    public string Id => $"PG{(int)Code:D4}";
}

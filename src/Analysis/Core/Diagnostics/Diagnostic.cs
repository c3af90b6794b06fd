namespace Parsergen.Analysis.Core.Diagnostics;

public enum Severity
{
    Note,
    Warning,
    Error,
}

/// <summary>Something to tell the user: where and what, and in the notes why and what to do.</summary>
public sealed record Diagnostic(Severity Severity, DiagnosticCode Code, Location Location, string Message)
{
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>A second place to show, in the same file.</summary>
    public RelatedLocation? Related { get; init; }

    public string Id => $"PG{(int)Code:D4}";
}

/// <summary>A place that a diagnostic also shows, and the words beside its mark.</summary>
public sealed record RelatedLocation(Location Location, string Label);

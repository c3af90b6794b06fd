using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Cli.Invoking;

/// <summary>The exit status.</summary>
internal enum Status
{
    Yes = 0,
    No = 1,
    Invalid = 2,
    LimitReached = 3,
}

/// <summary>
/// Ends a command whose input is unusable. If it has no diagnostic, the cause has already been reported.
/// </summary>
internal sealed class RefusalException(Diagnostic? diagnostic = null) : Exception(diagnostic?.Message)
{
    public RefusalException(DiagnosticCode code, Location location, string message, params IEnumerable<string> notes)
        : this(new Diagnostic(Severity.Error, code, location, message) { Notes = [.. notes] }) { }

    public Diagnostic? Diagnostic { get; } = diagnostic;
}

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>Collects diagnostics, so that one run reports every mistake that it can.</summary>
public sealed class DiagnosticBag
{
    private const int MaxDiagnosticsWithSuggestions = 50;

    private readonly List<Diagnostic> _diagnostics = [];

    /// <summary>The number of errors that have been added, including those that have been drained.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public IEnumerable<Diagnostic> InSourceOrder => _diagnostics.OrderBy(diagnostic => diagnostic.Location.Span.Start);

    /// <summary>Removes the diagnostics, and returns them in source order. The count of errors is kept.</summary>
    public List<Diagnostic> Drain()
    {
        List<Diagnostic> drained = [.. InSourceOrder];
        _diagnostics.Clear();
        return drained;
    }

    /// <summary>
    /// Returns what <see cref="Spelling.DidYouMean"/> does, or an empty string if the bag has many diagnostics already.
    /// Each suggestion searches all the known names, which would be slow in a file with very many mistakes.
    /// </summary>
    public string DidYouMean(string name, IEnumerable<string> known) =>
        _diagnostics.Count < MaxDiagnosticsWithSuggestions ? Spelling.DidYouMean(name, known) : "";

    /// <summary>Removes the notes that have a code. Warnings and errors with that code are kept.</summary>
    public void Withdraw(DiagnosticCode code) =>
        _diagnostics.RemoveAll(diagnostic => diagnostic.Code == code && diagnostic.Severity == Severity.Note);

    public void Add(Diagnostic diagnostic)
    {
        _diagnostics.Add(diagnostic);
        if (diagnostic.Severity == Severity.Error)
        {
            ErrorCount++;
        }
    }

    /// <summary>Adds an error. Notes that are null are left out.</summary>
    public void Error(DiagnosticCode code, Location location, string message, params IEnumerable<string?> notes) =>
        Add(new Diagnostic(Severity.Error, code, location, message) { Notes = [.. notes.OfType<string>()] });

    /// <summary>Adds a warning. Notes that are null are left out.</summary>
    public void Warning(DiagnosticCode code, Location location, string message, params IEnumerable<string?> notes) =>
        Add(new Diagnostic(Severity.Warning, code, location, message) { Notes = [.. notes.OfType<string>()] });

    /// <summary>Adds a diagnostic of the lowest severity. Notes that are null are left out.</summary>
    public void Note(DiagnosticCode code, Location location, string message, params IEnumerable<string?> notes) =>
        Add(new Diagnostic(Severity.Note, code, location, message) { Notes = [.. notes.OfType<string>()] });
}

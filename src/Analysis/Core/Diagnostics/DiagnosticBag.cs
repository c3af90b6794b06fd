namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>Collects diagnostics, so that one run reports every mistake that it can.</summary>
public sealed class DiagnosticBag
{
    private const int MostSuggestions = 50;

    private readonly List<Diagnostic> _diagnostics = [];

    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public IEnumerable<Diagnostic> InSourceOrder => _diagnostics.OrderBy(diagnostic => diagnostic.Location.Span.Start);

    /// <summary>Hands over what has been collected so far. The count of errors stays.</summary>
    public List<Diagnostic> Drain()
    {
        List<Diagnostic> all = [.. InSourceOrder];
        _diagnostics.Clear();
        return all;
    }

    /// <summary>A suggestion for a name that may be one of very many. Each costs a search, so only the first mistakes get one.</summary>
    public string DidYouMean(string name, IEnumerable<string> known) =>
        _diagnostics.Count < MostSuggestions ? Spelling.DidYouMean(name, known) : "";

    public void Withdraw(DiagnosticCode note) =>
        _diagnostics.RemoveAll(found => found.Code == note && found.Severity == Severity.Note);

    public void Add(Diagnostic diagnostic)
    {
        _diagnostics.Add(diagnostic);
        ErrorCount += diagnostic.Severity == Severity.Error ? 1 : 0;
    }

    public void Error(DiagnosticCode code, Location location, string message, params IEnumerable<string?> notes) =>
        Add(new Diagnostic(Severity.Error, code, location, message) { Notes = [.. notes.OfType<string>()] });

    public void Warning(DiagnosticCode code, Location location, string message, params IEnumerable<string?> notes) =>
        Add(new Diagnostic(Severity.Warning, code, location, message) { Notes = [.. notes.OfType<string>()] });

    public void Note(DiagnosticCode code, Location location, string message, params IEnumerable<string?> notes) =>
        Add(new Diagnostic(Severity.Note, code, location, message) { Notes = [.. notes.OfType<string>()] });
}

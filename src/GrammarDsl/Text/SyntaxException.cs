using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Stops the reading of a declaration or of a file at a syntax error. Whoever catches the exception reports its
/// <see cref="Diagnostic"/>.
/// </summary>
internal sealed class SyntaxException(Location location, string message, params ImmutableArray<string> notes)
    : Exception(message)
{
    public Diagnostic Diagnostic { get; } =
        new(Severity.Error, DiagnosticCode.Syntax, location, message) { Notes = notes };
}

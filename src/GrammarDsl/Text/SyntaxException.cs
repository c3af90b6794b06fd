using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text;

/// <summary>Ends the reading of a declaration or a file at a mistake.</summary>
internal sealed class SyntaxException(Location location, string message, params ImmutableArray<string> notes)
    : Exception(message)
{
    public Diagnostic Diagnostic { get; } =
        new(Severity.Error, DiagnosticCode.Syntax, location, message) { Notes = notes };
}

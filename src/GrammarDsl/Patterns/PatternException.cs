using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Ends the reading of a pattern. With no diagnostic, the mistake has been reported already.</summary>
internal sealed class PatternException(Diagnostic? diagnostic) : Exception(diagnostic?.Message)
{
    public Diagnostic? Diagnostic { get; } = diagnostic;
}

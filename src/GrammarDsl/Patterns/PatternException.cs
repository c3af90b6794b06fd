using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Stops the reading of a pattern at an error.</summary>
internal sealed class PatternException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    /// <summary>The advice for a construct that no finite automaton can match.</summary>
    public const string FiniteAutomatonAdvice =
        "A token is matched by a finite automaton. Use rules, lexer modes or the token hook.";

    /// <summary>The error to report.</summary>
    public Diagnostic Diagnostic { get; } = diagnostic;

    /// <summary>Returns a syntax error.</summary>
    public static PatternException Invalid(Location location, string message, params ImmutableArray<string> notes) =>
        new(new Diagnostic(Severity.Error, DiagnosticCode.InvalidPattern, location, message) { Notes = notes });

    /// <summary>Returns the error for a construct that other regex engines have and a token's pattern lacks.</summary>
    public static PatternException Unsupported(Location location, string construct, string advice)
    {
        string message = $"a token's pattern cannot use {construct}";
        return new PatternException(
            new Diagnostic(Severity.Error, DiagnosticCode.UnsupportedPattern, location, message) { Notes = [advice] }
        );
    }
}

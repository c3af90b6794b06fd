namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>
/// A construction was given the wrong kind of input, such as a grammar that is not context-free. The message names the
/// part of the input that has the wrong form.
/// </summary>
public sealed class ObstacleException(Location location, string message, string? advice = null) : Exception(message)
{
    public Diagnostic Diagnostic { get; } =
        new(Severity.Error, DiagnosticCode.WrongKindOfGrammar, location, message)
        {
            Notes = advice is null ? [] : [advice],
        };
}

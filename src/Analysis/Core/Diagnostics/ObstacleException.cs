namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>A construction was given the wrong kind of input. The message names what is in the way.</summary>
public sealed class ObstacleException(Location location, string message, string? advice = null) : Exception(message)
{
    public Diagnostic Diagnostic { get; } =
        new(Severity.Error, DiagnosticCode.WrongKindOfGrammar, location, message)
        {
            Notes = advice is null ? [] : [advice],
        };
}

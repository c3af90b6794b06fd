using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>An error in an input that is parsed with a grammar or run on an automaton.</summary>
/// <param name="Location">The text that does not fit.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Expected">The names of exactly the terminals that could have come there.</param>
public sealed record InputError(Location Location, string Message, ImmutableArray<string> Expected)
{
    /// <summary>Where the repair is, if that is on another line; otherwise null.</summary>
    public RelatedLocation? Related { get; init; }

    public Diagnostic ToDiagnostic() =>
        new(Severity.Error, DiagnosticCode.InputRejected, Location, Message) { Related = Related };
}

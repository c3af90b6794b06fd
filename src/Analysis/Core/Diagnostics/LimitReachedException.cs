namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>A construction stopped at one of the <see cref="Limits"/>. The message names the limit.</summary>
public sealed class LimitReachedException(string message) : Exception(message)
{
    /// <summary>The part of the input that caused it. Null if no single part did.</summary>
    public Location? Location { get; init; }
}

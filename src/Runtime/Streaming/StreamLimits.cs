namespace Parsergen.Runtime.Streaming;

/// <summary>The settings of a parser, as they were when it was given a stream.</summary>
/// <param name="MaxDepth">The deepest nesting of one item.</param>
/// <param name="MaxErrors">The most errors of one item.</param>
/// <param name="RepairsErrors">
/// Whether a broken item has all its errors and a tree, and not only its first error.
/// </param>
/// <param name="MaxItemLength">The most text that is held for one item.</param>
internal sealed record StreamLimits(int MaxDepth, int MaxErrors, bool RepairsErrors, int MaxItemLength);

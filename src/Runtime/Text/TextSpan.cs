namespace Parsergen.Runtime;

/// <summary>A range of the input, in the input's own units: bytes for UTF-8, chars for UTF-16.</summary>
/// <param name="Start">The offset of the first unit.</param>
/// <param name="Length">The number of units.</param>
public readonly record struct TextSpan(int Start, int Length)
{
    /// <summary>The offset just past the last unit.</summary>
    public int End => Start + Length;

    internal static TextSpan Between(int start, int end) => new(start, end - start);
}

namespace Parsergen.Runtime.Nesting;

/// <summary>
/// Estimates the depth of the input for code from release 0.1.0, whose tables do not say where levels open. One level
/// puts a given entry on the stack at most once, so the estimate is the count of the most common entry.
/// </summary>
internal static class DepthEstimate
{
    /// <summary>Between two estimates, the stack grows by at least its height divided by this number.</summary>
    private const int GrowthDivisor = 16;

    public static int Of(IEnumerable<int> stackEntries) =>
        stackEntries.CountBy(entry => entry).Max(count => count.Value);

    /// <summary>
    /// The stack height at which to estimate again. It grows fast enough to keep the total time linear.
    /// </summary>
    public static int NextHeight(int height, int depth, int maxDepth)
    {
        int growth = Math.Max(maxDepth - depth, height / GrowthDivisor);
        return (int)Math.Min((long)height + growth, Array.MaxLength);
    }
}

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>
/// Bounds how deeply a reader lets groups nest, so that the passes that recurse over them cannot overflow.
/// </summary>
public static class NestingLimit
{
    /// <summary>Returns the depth inside a group that opens at the given depth and location.</summary>
    /// <exception cref="LimitReachedException">That is more than <see cref="SourceFile.MaxNesting"/>.</exception>
    public static int EnterGroup(int depth, Location location)
    {
        int maxNesting = location.File.MaxNesting;
        if (depth >= maxNesting)
        {
            throw new LimitReachedException($"the nesting here passes the limit of {maxNesting} levels (--max-nesting)")
            {
                Location = location,
            };
        }

        return depth + 1;
    }
}

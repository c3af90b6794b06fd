namespace Parsergen.Generators.CSharp;

/// <summary>Decides whether an automaton is written as code or as tables.</summary>
internal static class DirectLayout
{
    /// <summary>
    /// The JIT stops optimising a method at 2,000 basic blocks. This limit is lower, because the C# compiler adds
    /// branches to those that are counted here.
    /// </summary>
    private const int MaxBranches = 1200;

    /// <summary>
    /// Whether code with this many branches may be written. Each state needs a branch, so a caller can first pass the
    /// number of states, and save the work of planning an automaton that is far too large.
    /// </summary>
    public static bool Allows(Layout layout, int branchCount) =>
        layout == Layout.Direct || (layout == Layout.Auto && branchCount <= MaxBranches);
}

using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime;

/// <summary>What repair has done to a tree.</summary>
internal sealed class RepairMarks
{
    /// <summary>The entries of the tokens that were made up, ascending.</summary>
    public List<int> Missing { get; } = [];

    /// <summary>
    /// The tokens that were passed over, in order, each with the entry of the token after it in the tree.
    /// </summary>
    public List<(int Before, Lexeme Token)> Skipped { get; } = [];
}

using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>A token that repair has deleted. It has no entry in the tree.</summary>
/// <param name="Terminal">Its terminal, or <see cref="SymbolCode.NoToken"/>.</param>
/// <param name="Span">Its text.</param>
internal readonly record struct SkippedToken(int Terminal, TextSpan Span)
{
    /// <summary>
    /// The entry of the next token that was read from the input, or the number of entries if none was.
    /// </summary>
    public int NextEntry { get; init; }
}

/// <summary>The tokens that repair has inserted into a tree, and those that it has left out.</summary>
internal sealed class RepairMarks
{
    /// <summary>The indices of the entries of the inserted tokens, in ascending order.</summary>
    public List<int> Missing { get; } = [];

    /// <summary>The deleted tokens, in input order.</summary>
    public List<SkippedToken> Skipped { get; } = [];
}

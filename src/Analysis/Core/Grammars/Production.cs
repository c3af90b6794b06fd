using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>One BNF alternative of a nonterminal.</summary>
/// <param name="Index">Its place in the grammar. Users see <see cref="Number"/>.</param>
/// <param name="Head">The left side.</param>
/// <param name="Body">The right side.</param>
public sealed record Production(int Index, Symbol Head, ImmutableArray<Symbol> Body)
{
    public int Number => Index + 1;

    public Precedence? Precedence { get; init; }

    /// <summary>The index of the author's alternative that this production is an expansion or a piece of.</summary>
    public int Alternative { get; init; }

    /// <summary>That alternative, or the list or group in it that a helper's production comes from.</summary>
    public Location Location { get; init; }

    /// <summary>Whether this is a helper's production that reads a soft keyword as a name.</summary>
    public bool ReadsKeywordAsName { get; init; }

    public bool Equals(Production? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Index;
}

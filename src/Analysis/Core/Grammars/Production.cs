using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>One BNF alternative of a nonterminal. A production is equal only to itself.</summary>
/// <param name="Index">Its index in <see cref="Grammar.AllProductions"/>.</param>
/// <param name="Head">The left side.</param>
/// <param name="Body">The right side.</param>
public sealed record Production(int Index, Symbol Head, ImmutableArray<Symbol> Body)
{
    /// <summary>The number that users see, which counts from 1.</summary>
    public int Number => Index + 1;

    /// <summary>Null if the production has no precedence.</summary>
    public Precedence? Precedence { get; init; }

    /// <summary>The index of the author's EBNF alternative that this production was made from.</summary>
    public int Alternative { get; init; }

    /// <summary>
    /// The location of that alternative. For a helper's production, it is that of the list or group that the helper
    /// stands for.
    /// </summary>
    public Location Location { get; init; }

    /// <summary>Whether this is a helper's production that reads a soft keyword as a name.</summary>
    public bool ReadsKeywordAsName { get; init; }

    public bool Equals(Production? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Index;
}

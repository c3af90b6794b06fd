using Parsergen.Analysis.Compiler.LR;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// A state of a <see cref="UnifyingSearch"/>: the edges of two partial trees, and how they were reached.
/// </summary>
/// <param name="States">The LR states that a parser may be in at the left edge of both trees.</param>
/// <param name="First">The edges of the tree of the first choice.</param>
/// <param name="Second">The edges of the tree of the second choice.</param>
/// <param name="NeedsLookahead">Whether the conflict's lookahead has yet to be matched.</param>
/// <param name="Cost">The total cost of the moves so far.</param>
/// <param name="Previous">The configuration before the last move, or null where the search starts.</param>
/// <param name="Move">The last move. It has no meaning where the search starts.</param>
internal sealed record Configuration(
    StateSet States,
    Frontier First,
    Frontier Second,
    bool NeedsLookahead,
    long Cost = 0,
    Configuration? Previous = null,
    Move Move = default
)
{
    public Frontier this[Side side] => side == Side.First ? First : Second;

    /// <summary>Returns a successor that records a move and its cost. The caller applies the move's effect.</summary>
    public Configuration After(Move move, long cost) => this with { Cost = Cost + cost, Previous = this, Move = move };

    /// <summary>Returns a copy in which one tree has a new frontier.</summary>
    public Configuration With(Side side, Frontier frontier) =>
        side == Side.First ? this with { First = frontier } : this with { Second = frontier };
}

/// <summary>Selects one of the two trees of a <see cref="Configuration"/>.</summary>
internal enum Side : byte
{
    First,
    Second,
}

/// <summary>The edges of a partial tree, which are all that the search needs to know in order to grow it.</summary>
/// <param name="Item">The outermost item. Its dot is at the left edge of the part that both trees have read.</param>
/// <param name="Pending">The symbols on the right that the other tree has yet to match, or null for none.</param>
internal readonly record struct Frontier(LrItem Item, SymbolList? Pending);

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>A choice that a parser cannot make from one token of lookahead.</summary>
/// <param name="Kind">What the parser must choose between.</param>
/// <param name="Terminal">The lookahead.</param>
public abstract record Conflict(ConflictKind Kind, Symbol Terminal)
{
    /// <summary>The productions that the parser could predict, or could reduce by.</summary>
    public abstract ImmutableArray<Production> Productions { get; }

    /// <summary>Whether <c>%expect</c> counts this conflict. <c>%expect-rr</c> counts the others.</summary>
    public bool CountsAsShiftReduce => Kind is ConflictKind.ShiftReduce or ConflictKind.FirstFollow;

    /// <summary>The kind as messages name it.</summary>
    public string KindName =>
        Kind switch
        {
            ConflictKind.ShiftReduce => "shift/reduce",
            ConflictKind.ReduceReduce => "reduce/reduce",
            ConflictKind.FirstFirst => "first/first",
            _ => "first/follow",
        };
}

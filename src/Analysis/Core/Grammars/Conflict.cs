namespace Parsergen.Analysis.Core.Grammars;

public enum ConflictKind
{
    ShiftReduce,
    ReduceReduce,
    FirstFirst,
    FirstFollow,
}

/// <summary>A choice that one token of lookahead does not settle.</summary>
public abstract record Conflict(ConflictKind Kind, Symbol Terminal)
{
    /// <summary>Whether <c>%expect</c> counts it. <c>%expect-rr</c> counts the others.</summary>
    public bool CountsAsShiftReduce => Kind is ConflictKind.ShiftReduce or ConflictKind.FirstFollow;

    public string KindName =>
        Kind switch
        {
            ConflictKind.ShiftReduce => "shift/reduce",
            ConflictKind.ReduceReduce => "reduce/reduce",
            ConflictKind.FirstFirst => "first/first",
            _ => "first/follow",
        };
}

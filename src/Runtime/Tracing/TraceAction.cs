namespace Parsergen.Runtime;

/// <summary>What a parser does in one step.</summary>
public enum TraceAction
{
    /// <summary>LR: consumes a token.</summary>
    Shift,

    /// <summary>LR: replaces the body of a production by its head.</summary>
    Reduce,

    /// <summary>LL: replaces the head of a production by its body.</summary>
    Predict,

    /// <summary>LL: consumes a token.</summary>
    Match,

    /// <summary>Ends with success.</summary>
    Accept,

    /// <summary>Ends with an error.</summary>
    Error,
}

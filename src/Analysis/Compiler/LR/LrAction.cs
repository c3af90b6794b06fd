namespace Parsergen.Analysis.Compiler.LR;

public enum LrActionKind
{
    /// <summary>An empty cell.</summary>
    None,
    Shift,
    Reduce,
    Accept,

    /// <summary>A cell that <c>%nonassoc</c> has emptied. No default reduction may fill it.</summary>
    Error,
}

/// <summary>An entry of the ACTION table.</summary>
/// <param name="Kind">What to do.</param>
/// <param name="Target">The state to shift to, or the index of the production to reduce by.</param>
public readonly record struct LrAction(LrActionKind Kind, int Target = 0);

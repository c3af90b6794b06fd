namespace Parsergen.Runtime.Interpreting;

/// <summary>Hears of a step, and of the stack before it.</summary>
internal delegate void StepHandler(ParserStepKind kind, int argument, ParseStack stack);

/// <summary>What a driver does in one step, and what the step's argument is.</summary>
internal enum ParserStepKind
{
    /// <summary>LR: consumes the token and enters a state.</summary>
    Shift,

    /// <summary>LR: replaces the body of a production by its head.</summary>
    Reduce,

    /// <summary>LL: replaces the head of a production by its body.</summary>
    Predict,

    /// <summary>LL: consumes a terminal.</summary>
    Match,

    /// <summary>LL: the body of a production has been read.</summary>
    Complete,

    /// <summary>Repair makes up a terminal.</summary>
    Insert,

    Accept,

    Error,

    /// <summary>The default choice in a conflict would use a production for ever, consuming nothing.</summary>
    Loop,
}

namespace Parsergen.Runtime.Interpreting;

/// <summary>Is told of a driver's step just before the step is taken.</summary>
/// <param name="kind">What the step does.</param>
/// <param name="argument">A state, a terminal or a production, as <see cref="ParserStepKind"/> says.</param>
/// <param name="stack">The stack before the step.</param>
internal delegate void StepHandler(ParserStepKind kind, int argument, ParseStack stack);

/// <summary>What a driver does in one step.</summary>
internal enum ParserStepKind
{
    /// <summary>LR: consumes the token. The argument is the state that the parser enters.</summary>
    Shift,

    /// <summary>LR: replaces the body of a production by its head. The argument is the production.</summary>
    Reduce,

    /// <summary>LL: replaces the head of a production by its body. The argument is the production.</summary>
    Predict,

    /// <summary>LL: consumes the token. The argument is its terminal.</summary>
    Match,

    /// <summary>LL: the body of a production that makes a node has been read. The argument is the production.</summary>
    Complete,

    /// <summary>Repair inserts a token while it unwinds the stack. The argument is the terminal.</summary>
    Insert,

    /// <summary>The parse ends with success.</summary>
    Accept,

    /// <summary>The token cannot come next.</summary>
    Error,

    /// <summary>
    /// The default choice in a conflict would use a production for ever without consuming the token. The argument is
    /// the production.
    /// </summary>
    Loop,
}

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>One action in a cell of the ACTION table.</summary>
/// <param name="Kind">What the parser does.</param>
/// <param name="Target">The state to shift to, or the index of the production to reduce by.</param>
public readonly record struct LrAction(LrActionKind Kind, int Target = 0);

namespace Parsergen.Runtime.Nesting;

/// <summary>An entry on the stack of a generated LR parser.</summary>
/// <param name="State">The LR state.</param>
/// <param name="Mark">The sink's mark at the time when the state was entered.</param>
internal readonly record struct LrFrame(int State, int Mark);

namespace Parsergen.Analysis.Core.Automata;

/// <summary>A move out of a state of an <see cref="Nfa"/>.</summary>
/// <param name="Letter">The letter that the move reads, or <see cref="Nfa.Epsilon"/>.</param>
/// <param name="Target">The state that the move leads to.</param>
public readonly record struct Move(int Letter, int Target);

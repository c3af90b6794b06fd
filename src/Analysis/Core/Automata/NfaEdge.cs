namespace Parsergen.Analysis.Core.Automata;

/// <summary>A <see cref="Automata.Move"/> together with the state that it leaves.</summary>
internal readonly record struct NfaEdge(int From, Move Move);

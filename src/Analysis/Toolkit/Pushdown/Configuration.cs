namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>A configuration of a pushdown automaton during a run.</summary>
/// <param name="State">The current state.</param>
/// <param name="Position">The number of letters that have been read.</param>
/// <param name="Stack">The stack.</param>
/// <param name="Next">The move that the run takes next. Null in the last configuration.</param>
public sealed record Configuration(string State, int Position, ImmutableStack<string> Stack, PushdownMove? Next);

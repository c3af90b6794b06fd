using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Pushdown;

/// <summary>A move of a pushdown automaton as it is written: <c>From Read, Pop -> To, Push</c>.</summary>
/// <param name="From">The source state.</param>
/// <param name="Read">The letters that the move reads, in order. The list may contain ε.</param>
/// <param name="Pop">The symbols that the move pops, top first. The list may contain ε.</param>
/// <param name="To">The target state.</param>
/// <param name="Push">The symbols that the move pushes, top first. The list may contain ε.</param>
internal sealed record PdaMove(Piece From, List<Piece> Read, List<Piece> Pop, Piece To, List<Piece> Push);

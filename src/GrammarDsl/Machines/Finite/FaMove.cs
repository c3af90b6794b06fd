using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>A line of moves as it is written. It stands for one move for each letter and each target.</summary>
/// <param name="From">The source state.</param>
/// <param name="Letters">The letters that are read, or those that are excepted from <see cref="Sigma"/>.</param>
/// <param name="Targets">The target states.</param>
internal sealed record FaMove(Piece From, List<Piece> Letters, List<Piece> Targets)
{
    /// <summary>The Σ of a move that reads any letter except its <see cref="Letters"/>. Null for other moves.</summary>
    public Piece? Sigma { get; init; }
}

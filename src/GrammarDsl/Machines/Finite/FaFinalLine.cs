using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines.Finite;

/// <summary>A line such as <c>final 2 3 : noun</c>.</summary>
/// <param name="States">The final states.</param>
/// <param name="Label">The text after the colon, which the states get as their label. Null if there is none.</param>
internal sealed record FaFinalLine(List<Piece> States, string? Label);

using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>A declaration or a move of a .fa or .pda file.</summary>
/// <param name="Location">The whole line.</param>
/// <param name="Kind">What the line is.</param>
/// <param name="Left">The arguments of a declaration, or the pieces before the arrow of a move.</param>
/// <param name="Right">The pieces after the arrow of a move. It is empty for a declaration.</param>
internal sealed record MachineLine(Location Location, LineKind Kind, List<Piece> Left, List<Piece> Right);

using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>A production as it is written in course notation, before its pieces are resolved to symbols.</summary>
/// <param name="Left">The left side. It has several pieces only in a type 0 or type 1 grammar.</param>
/// <param name="Right">The right side.</param>
/// <param name="Location">The right side in the file, or the bar or arrow before an empty right side.</param>
internal sealed record CourseProduction(List<Piece> Left, List<Piece> Right, Location Location)
{
    /// <summary>The first piece of the left side. In a context-free grammar, it is the nonterminal.</summary>
    public Piece Head => Left[0];

    public IEnumerable<Piece> Pieces => Left.Concat(Right);

    /// <summary>Whether the left side is one nonterminal, which also stands on the right side.</summary>
    public bool IsRecursive => Left.Count == 1 && Right.Exists(IsHead);

    /// <summary>Whether the right side has nothing but the empty word.</summary>
    public bool IsEmpty => Right.TrueForAll(piece => piece.IsEmptyWord);

    /// <summary>Whether a piece is a use of <see cref="Head"/>.</summary>
    public bool IsHead(Piece piece) => !piece.IsQuoted && piece.Text == Head.Text;
}

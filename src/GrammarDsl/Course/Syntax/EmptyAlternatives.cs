using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>Reads as ε the alternatives that spell it in another way.</summary>
/// <param name="syntax">The file, before its words are split.</param>
/// <param name="declared">The words after <c>%terminals</c>, which stay terminals.</param>
internal sealed class EmptyAlternatives(CourseSyntax syntax, HashSet<string> declared)
{
    /// <summary>
    /// Replaces the spellings of one likeness. A likely one counts only if it is a word, which a compact file would
    /// otherwise split into letters.
    /// </summary>
    public void Replace(Likeness likeness)
    {
        HashSet<string> symbols =
        [
            .. declared,
            .. syntax.Productions.SelectMany(rule => rule.Left).Select(piece => piece.Text),
        ];
        if (EmptyWordSigns.IsCyrillicText(string.Concat(syntax.Pieces.Select(piece => piece.Text))))
        {
            symbols.UnionWith(["є", "Є"]);
        }

        foreach (List<Piece> right in syntax.Productions.Select(production => production.Right))
        {
            string text = string.Concat(right.Select(piece => piece.Text));
            bool isLongEnough = likeness == Likeness.Certain ? right.Count == 1 : text.Length > 1;
            if (
                isLongEnough
                && EmptyWordSigns.LikenessOf(text) == likeness
                && right.TrueForAll(piece => piece.IsWord && !symbols.Contains(piece.Text))
                && (right.Count == 1 || right.TrueForAll(piece => piece.Text.Length > 1))
            )
            {
                Piece whole = Doubt.TextAt(right[0].Location.Through(right[^1].Location));
                syntax.Doubts.Add(Doubt.OfSign(whole, "the empty word"));
                right.Clear();
                right.Add(whole with { Kind = PieceKind.Quoted, Text = "", IsImplied = true });
            }
        }
    }
}

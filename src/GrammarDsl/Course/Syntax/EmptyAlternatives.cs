using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Syntax;

/// <summary>
/// Replaces the alternatives that spell ε in another way by the empty word. In <c>S -> aS | \epsilon</c>, the second
/// alternative could be terminals. It is read as the empty word, with a note.
/// </summary>
/// <param name="syntax">The file, before its words are split. Its productions are changed.</param>
/// <param name="declaredTerminals">The words after <c>%terminals</c>, which stay terminals.</param>
/// <param name="doubts">Receives the notes.</param>
internal sealed class EmptyAlternatives(CourseSyntax syntax, HashSet<string> declaredTerminals, List<Doubt> doubts)
{
    /// <summary>Replaces the spellings that can mean nothing else, such as <c>\epsilon</c>.</summary>
    public void ReplaceCertainSpellings() => Replace(IsCertainSpelling);

    /// <summary>
    /// Replaces words such as <c>lambda</c> and <c>mot vide</c>. Call this only for a compact file, which would
    /// otherwise split them into letters.
    /// </summary>
    public void ReplaceLikelyWords() => Replace(IsLikelyWord);

    private static bool IsCertainSpelling(List<Piece> right) =>
        right is [Piece only] && EmptyWordSigns.LikenessOf(only.Text) == Likeness.Certain;

    private static bool IsLikelyWord(List<Piece> right) =>
        right.TrueForAll(piece => piece.Text.Length > 1)
        && EmptyWordSigns.LikenessOf(Piece.Concat(right)) == Likeness.Likely;

    private void Replace(Func<List<Piece>, bool> spellsEmptyWord)
    {
        HashSet<string> symbols = KnownSymbols();
        foreach (List<Piece> right in syntax.Productions.Select(production => production.Right))
        {
            if (spellsEmptyWord(right) && right.TrueForAll(piece => piece.IsWord && !symbols.Contains(piece.Text)))
            {
                Piece alternative = Piece.At(Piece.LocationOf(right));
                doubts.Add(Doubt.OfSign(alternative, "the empty word"));
                right.Clear();
                right.Add(alternative with { Kind = PieceKind.Quoted, Text = "", IsImplied = true });
            }
        }
    }

    /// <summary>The words that are symbols in this file, whatever they look like.</summary>
    private HashSet<string> KnownSymbols()
    {
        HashSet<string> symbols = Piece.TextsOf(syntax.Productions.SelectMany(production => production.Left));
        symbols.UnionWith(declaredTerminals);
        if (EmptyWordSigns.IsCyrillicText(Piece.Concat(syntax.Pieces)))
        {
            symbols.UnionWith(["є", "Є"]);
        }

        return symbols;
    }
}

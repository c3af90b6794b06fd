using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Tells the letters and the stack symbols of an automaton from the empty word.</summary>
internal static class MachineSymbols
{
    /// <summary>Whether a piece is a letter or a stack symbol, and not the empty word.</summary>
    public static bool IsSymbol(Piece piece) => piece.Text != "" && !piece.IsEpsilon;

    /// <summary>The letter that a piece stands for. Null for the empty word.</summary>
    public static string? LetterOf(Piece piece) => IsSymbol(piece) ? piece.Text : null;

    /// <summary>The texts of a list of pieces, without any empty word among them.</summary>
    public static ImmutableArray<string> WordOf(IEnumerable<Piece> pieces) =>
        [.. pieces.Select(LetterOf).OfType<string>()];

    /// <summary>The first use of each symbol. The empty word is not among them.</summary>
    public static List<Piece> FirstUses(IEnumerable<Piece> pieces) => [.. Piece.FirstUses(pieces).Where(IsSymbol)];

    /// <summary>The symbols that look like ε, such as <c>\epsilon</c>, with at least the given likeness.</summary>
    public static List<Piece> LookAlikesOfEmptyWord(List<Piece> symbols, Likeness minLikeness)
    {
        bool isCyrillicText = EmptyWordSigns.IsCyrillicText(Piece.Concat(symbols));
        bool IsCyrillicLetter(Piece symbol) => isCyrillicText && symbol.Text is "є" or "Є";
        return symbols.FindAll(symbol =>
            symbol.IsWord && EmptyWordSigns.LikenessOf(symbol.Text) >= minLikeness && !IsCyrillicLetter(symbol)
        );
    }

    /// <summary>Replaces each use of a word outside quotes by ε.</summary>
    public static void ReplaceByEmptyWord(List<Piece> pieces, string word)
    {
        for (int index = 0; index < pieces.Count; index++)
        {
            if (pieces[index].Is(word))
            {
                pieces[index] = pieces[index] with { Text = "ε" };
            }
        }
    }
}

using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Splits lists of states or letters at their commas. A comma inside a name such as <c>{0,1}</c> stays.
/// </summary>
internal static class CommaLists
{
    public static bool IsComma(Piece piece) => piece.Is(",");

    /// <summary>The items of a list, without the commas between them.</summary>
    public static IEnumerable<Piece> Items(IEnumerable<Piece> pieces) =>
        pieces.SelectMany(SplitAtCommas).Where(piece => !IsComma(piece));

    /// <summary>The members of a set such as <c>{p,q}</c>. Any other piece is its own only member.</summary>
    public static IEnumerable<Piece> MembersOfSet(Piece piece)
    {
        if (piece is not { IsWord: true, Text: ['{', .., '}'] })
        {
            return [piece];
        }

        return piece.Text == "{}" ? [] : Items([piece.Part(1, piece.Text.Length - 2)]);
    }

    /// <summary>
    /// Splits a word so that each comma outside its brackets is a piece of its own. If the brackets are not balanced,
    /// the word is split at every comma.
    /// </summary>
    public static IEnumerable<Piece> SplitAtCommas(Piece piece)
    {
        if (!piece.IsWord || !piece.Text.Contains(','))
        {
            return [piece];
        }

        bool areBracketsBalanced = Brackets.AreBalanced(piece.Text);
        List<Piece> parts = [];
        int start = 0;
        int depth = 0;
        for (int offset = 0; offset < piece.Text.Length; offset++)
        {
            depth += Brackets.DepthChangeAt(piece.Text[offset]);
            bool isInsideBrackets = areBracketsBalanced && depth > 0;
            if (piece.Text[offset] == ',' && !isInsideBrackets)
            {
                parts.Add(piece.Part(start, offset - start));
                parts.Add(piece.Part(offset, 1));
                start = offset + 1;
            }
        }

        parts.Add(piece.PartFrom(start));
        return parts.Where(part => part.Text != "");
    }
}

using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// The symbols that were typed with no space between them. In a compact file, a word of prose is several.
/// </summary>
internal sealed record TypedWord(List<Piece> Pieces)
{
    public string Text { get; } = string.Concat(Pieces.Select(piece => piece.Text));

    public Piece First => Pieces[0];

    public Piece Last => Pieces[^1];

    /// <summary>Whether two of its letters or digits have been made separate symbols.</summary>
    public bool IsSplit => Pieces.Zip(Pieces.Skip(1)).Any(pair => !pair.First.IsMark && !pair.Second.IsMark);

    public static List<TypedWord> In(List<Piece> symbols)
    {
        List<TypedWord> words = [];
        int start = 0;
        for (int end = 1; end <= symbols.Count; end++)
        {
            if (end == symbols.Count || !symbols[end - 1].Touches(symbols[end]))
            {
                words.Add(new TypedWord(symbols[start..end]));
                start = end;
            }
        }

        return words;
    }

    /// <summary>The doubt that the word is made of terminals, and is not what it looks like.</summary>
    /// <param name="meant">What it looks like. It follows "not as".</param>
    /// <param name="advice">How to write that.</param>
    public Doubt AsTerminals(string meant, string advice)
    {
        if (!IsSplit || First.IsMark)
        {
            return Doubt.OfSymbol(First, $"a terminal, not as {meant}", advice);
        }

        return new Doubt(
            new Piece(PieceKind.Word, Text, First.Location.Through(Last.Location)),
            $"several terminals, not as {meant}",
            advice,
            "For the terminals, put spaces between them. For one terminal, put the word in quotes."
        );
    }
}

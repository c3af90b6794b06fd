using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// A run of symbols that were typed with no space between them. In a compact file, each word of prose has been split
/// into several symbols, and this type joins them again.
/// </summary>
internal sealed record TypedWord(List<Piece> Pieces)
{
    public string Text { get; } = Piece.Concat(Pieces);

    public Piece First => Pieces[0];

    public Piece Last => Pieces[^1];

    /// <summary>Whether two neighbouring letters or digits of the word have become separate symbols.</summary>
    public bool IsSplit => Piece.AnyNeighbours(Pieces, (first, second) => !first.IsMark && !second.IsMark);

    public static List<TypedWord> AllIn(List<Piece> symbols)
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

    /// <summary>The doubt that this word is read as one or several terminals, but looks like something else.</summary>
    /// <param name="otherReading">What the word looks like. In the message, it follows "not as".</param>
    /// <param name="advice">How to write that other reading.</param>
    public Doubt DoubtAsTerminals(string otherReading, string advice)
    {
        if (!IsSplit || First.IsMark)
        {
            return Doubt.OfSymbol(First, $"a terminal, not as {otherReading}", advice);
        }

        return new Doubt(
            new Piece(PieceKind.Word, Text, Piece.LocationOf(Pieces)),
            $"several terminals, not as {otherReading}",
            advice,
            "For the terminals, put spaces between them. For one terminal, put the word in quotes."
        );
    }
}

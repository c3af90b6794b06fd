using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// A lexical unit of a grammar or an automaton as courses write them. <c>S -> aSb | 'c'</c> has five pieces. A piece is
/// not yet a symbol: a reader may split it or drop it.
/// </summary>
/// <param name="Kind">What sort of piece it is.</param>
/// <param name="Text">The text without its quotes or angle brackets, in Unicode's normalization form C.</param>
/// <param name="Location">Where the piece stands, with its quotes or angle brackets.</param>
internal sealed record Piece(PieceKind Kind, string Text, Location Location)
{
    /// <summary>Whether the reader made this terminal itself, as it does for the members of a range.</summary>
    public bool IsImplied { get; init; }

    public int Start => Location.Span.Start;

    public int End => Location.Span.End;

    public bool IsWord => Kind == PieceKind.Word;

    public bool IsQuoted => Kind == PieceKind.Quoted;

    public bool IsAngled => Kind == PieceKind.Angled;

    public bool IsArrow => Kind == PieceKind.Arrow;

    public bool IsBar => Kind == PieceKind.Bar;

    public bool IsBarOrArrow => IsBar || IsArrow;

    /// <summary>Whether this is a word with no letter and no digit, such as <c>+</c> or <c>:=</c>.</summary>
    public bool IsMark => IsWord && !Text.Any(char.IsLetterOrDigit);

    /// <summary>Whether this is one of the reserved spellings of ε, outside quotes.</summary>
    public bool IsEpsilon => IsWord && EmptyWord.IsReserved(Text);

    /// <summary>Whether this is one of the reserved spellings of ε, or empty quotes.</summary>
    public bool IsEmptyWord => IsWord ? EmptyWord.IsReserved(Text) : Text == "";

    /// <summary>Makes one word of all the text at a location, so that a doubt can point to that text.</summary>
    public static Piece At(Location location) => new(PieceKind.Word, location.Text.Trim(), location);

    /// <summary>The location from the first piece of a list to the last. The list must not be empty.</summary>
    public static Location LocationOf(List<Piece> pieces) => pieces[0].Location.Through(pieces[^1].Location);

    /// <summary>The texts of the pieces, with nothing between them.</summary>
    public static string Concat(IEnumerable<Piece> pieces) => string.Concat(pieces.Select(piece => piece.Text));

    /// <summary>The texts of the pieces, with a space between each two.</summary>
    public static string JoinWithSpaces(IEnumerable<Piece> pieces) =>
        string.Join(' ', pieces.Select(piece => piece.Text));

    /// <summary>The set of the texts of the pieces.</summary>
    public static HashSet<string> TextsOf(IEnumerable<Piece> pieces) => [.. pieces.Select(piece => piece.Text)];

    /// <summary>The first piece with each text. A text in quotes counts as different from the bare text.</summary>
    public static IEnumerable<Piece> FirstUses(IEnumerable<Piece> pieces) =>
        pieces.DistinctBy(piece => (piece.Kind, piece.Text));

    /// <summary>Whether any two neighbours in a list meet a condition.</summary>
    public static bool AnyNeighbours(List<Piece> pieces, Func<Piece, Piece, bool> condition)
    {
        for (int index = 1; index < pieces.Count; index++)
        {
            if (condition(pieces[index - 1], pieces[index]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether this is the given text, outside quotes.</summary>
    public bool Is(string text) => IsWord && Text == text;

    /// <summary>Whether another piece follows this one with no space between them.</summary>
    public bool Touches(Piece next) => End == next.Start;

    /// <summary>
    /// A part of a word. If normalization has changed the length of the word, offsets in the text do not match those
    /// in the file. The part then keeps the location of the whole word.
    /// </summary>
    public Piece Part(int start, int length) =>
        this with
        {
            Text = Text.Substring(start, length),
            Location = Text.Length == Location.Span.Length ? Location.Slice(start, length) : Location,
        };

    /// <summary>The part of a word from an offset to its end.</summary>
    public Piece PartFrom(int start) => Part(start, Text.Length - start);

    public Piece LastCharacter() => PartFrom(Text.Length - 1);

    public Piece WithoutLastCharacter() => Part(0, Text.Length - 1);
}

using System.Text.RegularExpressions;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>
/// Reads the label of a move as a choice of letters. Courses write such a choice as <c>a+b</c>, <c>a | b</c>,
/// <c>0-9</c> or <c>a, ..., z</c>.
/// </summary>
/// <param name="declaredLetters">The letters of the alphabet line. They are never read as notation.</param>
/// <param name="doubts">Receives the doubts.</param>
internal sealed partial class MoveLabels(HashSet<string> declaredLetters, List<Doubt> doubts)
{
    /// <summary>A choice has at least two letters and a mark between them.</summary>
    private const int MinChoiceLength = 3;

    /// <summary>Matches a union such as <c>a+b</c> or <c>(a∪b)</c>.</summary>
    [GeneratedRegex(@"^(?<open>\()?(?<letter>\w+)([+∪](?<letter>\w+))+(?(open)\))$")]
    private static partial Regex Union { get; }

    /// <summary>Whether a piece between two letters may stand for "or".</summary>
    public static bool IsConnective(Piece piece) =>
        piece.IsBar || piece is { IsWord: true, Text: "+" or "∪" or "ou" or "or" or "/" or ";" or "-" };

    /// <summary>The letters of a label. The move reads any one of them.</summary>
    public List<Piece> LettersOf(List<Piece> label)
    {
        List<Piece> items = [.. CommaLists.Items(WithoutConnectives(label)).SelectMany(CommaLists.MembersOfSet)];
        List<Piece> letters = [];
        for (int index = 0; index < items.Count; index++)
        {
            letters.AddRange(LettersOfEllipsis(items, index) ?? LettersOfWord(items[index]));
        }

        return letters;
    }

    /// <summary>
    /// The letters that one word stands for. Most words stand for themselves. A word such as <c>a+b</c> or <c>0-9</c>
    /// could be one letter too, but is read as several, with a note.
    /// </summary>
    public List<Piece> LettersOfWord(Piece word)
    {
        if (!word.IsWord || word.Text.Length < MinChoiceLength || declaredLetters.Contains(word.Text))
        {
            return [word];
        }

        Match union = Union.Match(word.Text);
        List<Piece>? letters = union.Success
            ? [.. union.Groups["letter"].Captures.Select(letter => word.Part(letter.Index, letter.Length))]
            : ImpliedLetters(LetterRanges.MembersOf(word.Text), word);
        if (letters is null)
        {
            return [word];
        }

        doubts.Add(Doubt.OfSign(word, $"any one of {letters.Count} letters"));
        return letters;
    }

    /// <summary>Makes a piece for each member of a range. Null if the members are null.</summary>
    private static List<Piece>? ImpliedLetters(List<string>? members, Piece range) =>
        members?.ConvertAll(member => new Piece(PieceKind.Quoted, member, range.Location) { IsImplied = true });

    /// <summary>
    /// The letters that an ellipsis at an index leaves out. Null if the item is not a clear ellipsis.
    /// </summary>
    private static List<Piece>? LettersOfEllipsis(List<Piece> items, int index)
    {
        bool isInner = index > 0 && index + 1 < items.Count;
        if (!isInner || !items[index].IsWord || !LetterRanges.IsEllipsis(items[index].Text))
        {
            return null;
        }

        string? previous = items.ElementAtOrDefault(index - 2)?.Text;
        return ImpliedLetters(
            LetterRanges.Between(previous, items[index - 1].Text, items[index + 1].Text),
            items[index]
        );
    }

    /// <summary>
    /// The operands of a label in which every second piece is the same connective, such as <c>a + b + c</c>. Null if
    /// the label has another form.
    /// </summary>
    private static List<Piece>? OperandsOf(List<Piece> label)
    {
        if (label.Count < MinChoiceLength || label.Count % 2 == 0 || !IsConnective(label[1]))
        {
            return null;
        }

        Piece connective = label[1];
        List<Piece> operands = [label[0]];
        for (int index = 1; index < label.Count; index += 2)
        {
            if (label[index].Text != connective.Text || label[index].Kind != connective.Kind)
            {
                return null;
            }

            operands.Add(label[index + 1]);
        }

        // Among commas or other marks, as in "a, + b" and "- + *", the connective is one more letter.
        bool hasComma = operands.Exists(piece => piece.IsWord && piece.Text.Contains(','));
        bool hasOtherMark = operands.Exists(piece => piece.IsMark && !LetterRanges.IsEllipsis(piece.Text));
        return hasComma || (connective.IsWord && hasOtherMark) ? null : operands;
    }

    /// <summary>
    /// In <c>a + b</c>, the plus is read as a choice and is left out, with a note. In <c>a / b</c>, the slash is read
    /// as a third letter, with a warning that it may be meant as a choice.
    /// </summary>
    private List<Piece> WithoutConnectives(List<Piece> label)
    {
        List<Piece>? operands = OperandsOf(label);
        if (operands is null || declaredLetters.Contains(label[1].Text))
        {
            return label;
        }

        Piece connective = label[1];
        if (connective.Text is "/" or ";" or "-")
        {
            doubts.Add(Doubt.OfSymbol(connective, "a letter", "A choice is written a,b, and a range a-z."));
            return label;
        }

        doubts.Add(Doubt.OfSign(connective, "a choice between letters"));
        return operands;
    }
}

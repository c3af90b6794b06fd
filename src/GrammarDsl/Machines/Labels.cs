using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Machines;

/// <summary>Reads what courses write on an arrow: <c>a+b</c>, <c>a | b</c>, <c>0-9</c>, <c>a, ..., z</c>.</summary>
/// <param name="declared">The letters of the alphabet line, which are never signs.</param>
/// <param name="doubts">Where the doubts go.</param>
internal sealed partial class Labels(HashSet<string> declared, List<Doubt> doubts)
{
    [GeneratedRegex(@"^(?<open>\()?(?<letter>\w+)([+∪](?<letter>\w+))+(?(open)\))$")]
    private static partial Regex Union { get; }

    /// <summary>
    /// The marks of an expression or a list. With letters in one word, they are seldom a letter's name.
    /// </summary>
    [GeneratedRegex(@"[+*?^/;∪∖\\\[\]¬~!≠=…]|\.\.|^\w[-–.·]\w$|^[-–]\D|^Σ.")]
    private static partial Regex Operator { get; }

    /// <summary>Whether a piece between two letters may stand for "or".</summary>
    public static bool IsConnective(Piece piece) =>
        piece.Kind == PieceKind.Bar || piece is { IsWord: true, Text: "+" or "∪" or "ou" or "or" or "/" or ";" or "-" };

    /// <summary>Doubts the letters that look like signs, like expressions, or like several letters.</summary>
    /// <param name="letters">The first use of each letter.</param>
    public static IEnumerable<Doubt> DoubtLetters(IReadOnlyCollection<Piece> letters)
    {
        HashSet<string> all = [.. letters.Select(letter => letter.Text)];
        foreach (Piece letter in letters.Where(letter => letter.IsWord))
        {
            string text = letter.Text;
            Likeness likeness = text is "$" or "@" or "E" ? Likeness.Possible : EmptyWordSigns.LikenessOf(text);
            bool StandsOut() =>
                all.Count > 1 && all.All(other => other == text || EmptyWordSigns.IsExerciseLetter(other));
            bool IsAmongCharacters() => all.All(other => other == text || other.Length == 1);
            bool MayBeAnyLetter() =>
                text switch
                {
                    "Σ" or "∑" => true,
                    "autre" or "autres" or "sinon" or "other" or "others" or "else" or "any" => IsAmongCharacters(),
                    "*" or "?" => StandsOut(),
                    _ => false,
                };
            if (likeness == Likeness.Likely ? IsAmongCharacters() : likeness == Likeness.Possible && StandsOut())
            {
                yield return Doubt.OfSymbol(letter, "a letter, not as the empty word", "The empty word is ε.");
            }
            else if (MayBeAnyLetter())
            {
                yield return Doubt.OfSymbol(letter, "one letter", "Write a move for each letter that it stands for.");
            }
            else if (text.Length > 1 && !letter.IsMark && Operator.IsMatch(text))
            {
                yield return Doubt.OfSymbol(
                    letter,
                    "one letter",
                    "A move reads one letter, or any one of a list such as a+b or a-z."
                );
            }
            else if (IsRunTogether(text, all))
            {
                yield return Doubt.OfSymbol(
                    letter,
                    "one letter",
                    "For a choice, write a+b. For a word, write a move for each letter."
                );
            }
        }
    }

    /// <summary>Whether a word is made of characters that are all symbols of their own.</summary>
    public static bool IsRunTogether(string word, HashSet<string> symbols)
    {
        char[] characters = [.. word.Where(letter => letter is not ('(' or ')' or ',' or '.'))];
        return characters.Length > 1
            && characters.Any(char.IsLetterOrDigit)
            && characters.All(letter => symbols.Contains($"{letter}"));
    }

    /// <summary>The letters of a label, of which a move reads any one.</summary>
    public List<Piece> Choices(List<Piece> label)
    {
        List<Piece> items = [.. MachineNames.Items(WithoutConnectives(label)).SelectMany(Brackets.Members)];
        List<Piece> letters = [];
        for (int at = 0; at < items.Count; at++)
        {
            letters.AddRange(Omitted(items, at) ?? ChoicesIn(items[at]));
        }

        return letters;
    }

    /// <summary>The letters that one word stands for. Most words stand for themselves.</summary>
    public List<Piece> ChoicesIn(Piece word)
    {
        if (!word.IsWord || word.Text.Length < 3 || declared.Contains(word.Text))
        {
            return [word];
        }

        Match union = Union.Match(word.Text);
        List<Piece>? letters = union.Success
            ? [.. union.Groups["letter"].Captures.Select(letter => word.Part(letter.Index, letter.Length))]
            : LetterRanges.MembersOf(word.Text)?.ConvertAll(member => Implied(word, member));
        if (letters is null)
        {
            return [word];
        }

        doubts.Add(Doubt.OfSign(word, $"any one of {letters.Count} letters"));
        return letters;
    }

    private static Piece Implied(Piece place, string letter) =>
        new(PieceKind.Quoted, letter, place.Location) { IsImplied = true };

    private static List<Piece>? Omitted(List<Piece> items, int at)
    {
        if (at == 0 || at + 1 == items.Count || !items[at].IsWord || !LetterRanges.IsEllipsis(items[at].Text))
        {
            return null;
        }

        return LetterRanges
            .Between(items.ElementAtOrDefault(at - 2)?.Text, items[at - 1].Text, items[at + 1].Text)
            ?.ConvertAll(member => Implied(items[at], member));
    }

    /// <summary>Leaves out the marks of <c>a + b + c</c>, where every second piece is the same mark.</summary>
    private List<Piece> WithoutConnectives(List<Piece> label)
    {
        if (label.Count < 3 || label.Count % 2 == 0 || !IsConnective(label[1]) || declared.Contains(label[1].Text))
        {
            return label;
        }

        Piece mark = label[1];
        List<Piece> operands = [.. label.Where((_, at) => at % 2 == 0)];
        bool alternates = label
            .Where((_, at) => at % 2 == 1)
            .All(piece => piece.Text == mark.Text && piece.Kind == mark.Kind);
        bool isList = operands.Exists(piece => piece.IsWord && piece.Text.Contains(','));
        if (
            !alternates
            || isList
            || (mark.IsWord && operands.Exists(piece => piece.IsMark && !LetterRanges.IsEllipsis(piece.Text)))
        )
        {
            return label;
        }

        if (mark.Text is "/" or ";" or "-")
        {
            doubts.Add(Doubt.OfSymbol(mark, "a letter", "A choice is written a,b, and a range a-z."));
            return label;
        }

        doubts.Add(Doubt.OfSign(mark, "a choice between letters"));
        return operands;
    }
}

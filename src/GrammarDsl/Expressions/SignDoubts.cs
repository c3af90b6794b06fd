using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>
/// Says how each look-alike of a sign in an expression has been read. <see cref="ExpressionSigns"/> finds them.
/// </summary>
internal static class SignDoubts
{
    private const string CombiningOverline = "\u0305";

    public static Doubt Of(SignUse use, Location expression)
    {
        Piece piece = Piece.At(expression.Slice(use.Start, use.Text.Length));
        return use.IsClear ? ReadAsSign(use, piece) : ReadAsText(use, piece);
    }

    /// <summary>
    /// In <c>a+eps</c>, the word could be three letters, but it is read as the empty word, with a note.
    /// </summary>
    private static Doubt ReadAsSign(SignUse use, Piece piece)
    {
        string reading = use.Meaning switch
        {
            SignMeaning.EmptyWord => "the empty word",
            SignMeaning.EmptyLanguage => "the empty language",
            _ => "Σ",
        };
        bool isTexCommand = use.Text[0] == '\\';
        string[] advice = isTexCommand ? [] : [$"For the text itself, write {use.AsLetters}"];
        return new Doubt(piece, reading, advice).AsNote();
    }

    private static Doubt ReadAsText(SignUse use, Piece piece)
    {
        string advice = AdviceOn(use.Meaning);

        // In "a* \ aa", the backslash is read as an escape, but it may be meant as a difference.
        if (use.Text == "\\")
        {
            const string AdviceToKeep = "To keep this reading, remove it, and put the next character in quotes.";
            return new Doubt(piece, "an escape", advice, AdviceToKeep);
        }

        // A bar over a letter is read as an accent, but it may be meant as a complement.
        if (use.Text == CombiningOverline)
        {
            const string AdviceToKeep = "To keep this reading, put the letter and its accent in quotes.";
            return new Doubt(piece, "an accent", advice, AdviceToKeep);
        }

        // In "(aUb)*", the U is read as a letter, but it may be meant as a union.
        bool isOneLetter = use.Text.TrimStart('\\').Length == 1;
        string reading = isOneLetter ? "a letter" : "letters";
        return new Doubt(piece, reading, advice, $"To keep this reading, write {use.AsLetters}");
    }

    /// <summary>Says how to write what a look-alike may have been meant as.</summary>
    private static string AdviceOn(SignMeaning meaning) =>
        meaning switch
        {
            SignMeaning.EmptyWord or SignMeaning.EmptyLanguage => "The empty word is ε, and the empty language is ∅.",
            SignMeaning.Union => "A union is written a+b.",
            SignMeaning.Product => "A product is written ab or a.b.",
            SignMeaning.Intersection => "For an intersection, run: parsergen combine intersect A B",
            SignMeaning.Difference =>
                "For a difference, run: parsergen combine difference A B. A range is written a+b+c.",
            SignMeaning.Complement => "For a complement, run: parsergen transform A complement",
            SignMeaning.SetOrCount => "A choice is written (a+b), and a count a^2. For grep's syntax, start with ere:.",
            SignMeaning.Anchor =>
                "An expression needs no anchor, and the empty word is ε. For grep's syntax, start with ere:.",
            SignMeaning.OtherEscape => "Write a sign itself, not its TeX command. For grep's classes, start with ere:.",
            _ => "The operators are union, product and the repeats.",
        };
}

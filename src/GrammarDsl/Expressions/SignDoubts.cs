using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Expressions;

/// <summary>Says how each look-alike of a sign in an expression has been read.</summary>
internal static class SignDoubts
{
    public static Doubt Of(SignUse use, Location expression)
    {
        Piece piece = Doubt.TextAt(expression.Slice(use.Start, use.Text.Length));
        if (use.IsClear)
        {
            string sign = use.Meaning switch
            {
                SignMeaning.EmptyWord => "the empty word",
                SignMeaning.EmptyLanguage => "the empty language",
                _ => "Σ",
            };
            return new Doubt(
                piece,
                sign,
                use.Text[0] == '\\' ? [] : [$"For the text itself, write {use.AsLetters}"]
            ).AsNote();
        }

        if (use.Text == "\\")
        {
            return new Doubt(
                piece,
                "an escape",
                AdviceOn(use.Meaning),
                "To keep this reading, remove it, and put the next character in quotes."
            );
        }

        if (use.Text == "\u0305")
        {
            return new Doubt(
                piece,
                "an accent",
                AdviceOn(use.Meaning),
                "To keep this reading, put the letter and its accent in quotes."
            );
        }

        bool isOneLetter = use.Text.TrimStart('\\').Length == 1;
        return new Doubt(
            piece,
            isOneLetter ? "a letter" : "letters",
            AdviceOn(use.Meaning),
            $"To keep this reading, write {use.AsLetters}"
        );
    }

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

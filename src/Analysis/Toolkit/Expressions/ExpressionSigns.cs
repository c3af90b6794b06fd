using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Finds the signs of other courses in the text of an expression, such as <c>\epsilon</c> for ε or <c>∨</c> for a
/// union. The reader reads each as a sign or raises a doubt, and the formatter escapes the letters that look like one.
/// </summary>
public static partial class ExpressionSigns
{
    private const string TexNames =
        "(var)?epsilon|eps|lambda|emptyset|varnothing|Sigma|cup|cap|cdot|circ|mid|ast|star|setminus|overline|bar|left";

    private const string Exponent = @"\^\s*(\{[^{}]*\}?|[+*∗]|[0-9]+)";

    /// <summary>
    /// These look like the empty word, but the notation gives them a meaning, or <see cref="OfMark"/> handles them.
    /// </summary>
    private const string HandledElsewhere = "εϵλΛ∅Ø⌀ø^φϕΦ";

    /// <summary>
    /// Exercises use the letters up to this one, so these prove nothing when they occur in a word too.
    /// </summary>
    private const char LastCommonLetter = 'd';

    /// <summary>
    /// A token is a quoted word, a TeX command, an escape, an exponent, a run of letters, or any other character.
    /// </summary>
    [GeneratedRegex($@"'(\\.|[^'\\])*'|\\({TexNames})|\\.|{Exponent}|[A-Za-z]+|\S", RegexOptions.Singleline)]
    private static partial Regex Token { get; }

    /// <summary>Returns the pieces of a text that look like signs, from left to right.</summary>
    public static List<SignUse> Find(string text)
    {
        Match[] tokens = Token.Matches(text).ToArray();
        var context = new SignContext(text, tokens);
        List<SignUse> uses = [];
        for (int index = 0; index < tokens.Length; index++)
        {
            SignUse? use = tokens[index].Value switch
            {
                // A quoted word and an exponent have only one reading.
                ['\'' or '^', ..] => null,
                ['\\', _, ..] => OfEscape(context, index),
                _ => OfEmptyWord(context, index) ?? OfMark(context, index) ?? TypedOperators.FindIn(context, index),
            };
            if (use is not null)
            {
                uses.Add(use);
            }
        }

        // The commas and dashes of {a,b} and [a-z] need no doubt of their own.
        if (uses.Exists(use => use.Text is "{" or "["))
        {
            uses.RemoveAll(use => use.Text is "," or "-");
        }

        return uses;
    }

    /// <summary>
    /// Escapes the letters of a text that look like signs. An escape can cut a word into pieces that look like signs in
    /// turn, so this is repeated until none is left.
    /// </summary>
    internal static string EscapeLookAlikes(string text)
    {
        List<SignUse> uses = Find(text).FindAll(use => use.Text[0] != '\\');
        if (uses.Count == 0)
        {
            return text;
        }

        var result = new StringBuilder();
        int copied = 0;
        foreach (SignUse use in uses)
        {
            result.Append(text, copied, use.Start - copied).Append(use.AsLetters);
            copied = use.Start + use.Text.Length;
        }

        result.Append(text, copied, text.Length - copied);
        return EscapeLookAlikes(result.ToString());
    }

    /// <summary>Classifies a token that starts with a backslash. Null if it is an ordinary escape.</summary>
    private static SignUse? OfEscape(SignContext context, int index)
    {
        Match token = context.Tokens[index];
        SignUse Use(SignMeaning meaning, bool isClear) => new(token.Index, token.Value, meaning, isClear);

        // The backslash is a set difference in "a \ b" and in "Σ*\{ε}".
        bool followsSigma =
            context.TextAt(index - 1) == "Σ" || (context.TextAt(index - 1) == "*" && context.TextAt(index - 2) == "Σ");
        bool isSpacedOperator = token.Value == "\\ " && context.IsInfix(index) && context.HasSpaceBefore(index);
        if (isSpacedOperator || (followsSigma && token.Value is "\\{" or "\\ε"))
        {
            return new SignUse(token.Index, "\\", SignMeaning.Difference, IsClear: false);
        }

        return token.Value[1..] switch
        {
            "epsilon" or "varepsilon" or "eps" or "lambda" => Use(SignMeaning.EmptyWord, isClear: true),
            "emptyset" or "varnothing" => Use(SignMeaning.EmptyLanguage, isClear: true),
            "Sigma" => Use(SignMeaning.AnyLetter, isClear: true),
            "t" or "n" or "r" or "u" or "U" => null,
            [char first, ..] when char.IsAsciiLetterOrDigit(first) => Use(SignMeaning.OtherEscape, isClear: false),
            _ => null,
        };
    }

    /// <summary>
    /// Recognises the other ways to write ε, such as <c>eps</c> or <c>ɛ</c>. Null for any other token.
    /// </summary>
    private static SignUse? OfEmptyWord(SignContext context, int index)
    {
        Match token = context.Tokens[index];
        string word = token.Value;
        Likeness likeness = EmptyWordSigns.LikenessOf(word);
        if (likeness == Likeness.None || HandledElsewhere.Contains(word[0]))
        {
            return null;
        }

        SignUse Use(bool isClear) => new(token.Index, word, SignMeaning.EmptyWord, isClear);
        HashSet<char> otherLetters = context.LettersOutside(word);
        bool isExercise = otherLetters.All(SignContext.IsExerciseLetter);
        bool isTerm = context.IsWholeTerm(index);
        if (likeness == Likeness.Possible)
        {
            return isExercise && isTerm ? Use(isClear: false) : null;
        }

        if (word.Length > 1)
        {
            // A word stands out if the rest of the expression does not use its letters. Even then, "empty" and "vide"
            // are not clear, because they may mean the empty language.
            bool standsOut = !otherLetters.Overlaps(word.Where(letter => letter > LastCommonLetter));
            bool hasOneMeaning = likeness >= Likeness.Certain || (word == "lambda" && isExercise);
            return Use(isClear: standsOut && hasOneMeaning);
        }

        // Beside other phonetic or Cyrillic letters, ɛ and є are letters.
        if (!otherLetters.All(char.IsAscii) || !(isTerm || isExercise))
        {
            return null;
        }

        return Use(isClear: likeness >= Likeness.Certain && isExercise);
    }

    /// <summary>Recognises the signs that are one character. Null for any other token.</summary>
    private static SignUse? OfMark(SignContext context, int index)
    {
        Match token = context.Tokens[index];
        bool isInfix = context.IsInfix(index);
        bool isSpaced = isInfix && context.HasSpaceBefore(index);
        SignMeaning? meaning = token.Value switch
        {
            "∑" => SignMeaning.AnyLetter,
            "φ" or "ϕ" or "Φ" => SignMeaning.EmptyLanguage,
            "ø" when context.IsWholeTerm(index) => SignMeaning.EmptyLanguage,
            "{" or "[" => SignMeaning.SetOrCount,
            "…" or "⋯" => SignMeaning.SetOrCount,
            "$" => context.IsWholeTerm(index) ? SignMeaning.EmptyWord : SignMeaning.Anchor,
            "!" when context.IsWholeTerm(index) => SignMeaning.EmptyWord,
            "∩" or "⋂" or "∧" => SignMeaning.Intersection,
            "&" when isInfix => SignMeaning.Intersection,
            "∖" or "⧵" => SignMeaning.Difference,
            "-" or "−" or "–" when isInfix => SignMeaning.Difference,
            "¬" or "∁" or "‾" or "¯" or "ᶜ" or "\u0305" => SignMeaning.Complement,
            "~" or "!" when context.StartsOperand(index + 1) => SignMeaning.Complement,
            "∨" or "⋃" or "∣" or "｜" or "¦" or "＋" => SignMeaning.Union,
            "," when isInfix => SignMeaning.Union,
            "/" or ";" when isSpaced || TypedOperators.IsUnionMark(context, index) => SignMeaning.Union,
            "×" or "•" or "∙" when isInfix => SignMeaning.Product,
            "⊕" or "⊗" or "⧢" or "△" or "ᴿ" or "ⁿ" or "ω" when IsForeignOperator(context, index) =>
                SignMeaning.OtherOperator,
            "=" when isSpaced || FollowsLanguageName(context, index) => SignMeaning.OtherOperator,
            _ => null,
        };

        // Only the summation sign, which is typed for Σ, is read as a sign with no doubt.
        return meaning is null
            ? null
            : new SignUse(token.Index, token.Value, meaning.Value, IsClear: token.Value == "∑");
    }

    /// <summary>Whether a mark is attached to an operand, in an expression whose other letters are all ASCII.</summary>
    private static bool IsForeignOperator(SignContext context, int index) =>
        index > 0 && !context.IsWholeTerm(index) && context.IsAmongAscii(context.TextAt(index));

    /// <summary>Whether only one capital letter comes before a token, as in <c>L=ab</c>.</summary>
    private static bool FollowsLanguageName(SignContext context, int index) =>
        index == 1 && context.TextAt(0) is [>= 'A' and <= 'Z'];
}

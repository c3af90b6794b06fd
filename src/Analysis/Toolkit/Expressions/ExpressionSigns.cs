using System.Text;
using System.Text.RegularExpressions;
using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>What a piece of an expression stands for in some course.</summary>
public enum SignMeaning
{
    EmptyWord,
    EmptyLanguage,
    AnyLetter,
    Union,
    Product,
    Intersection,
    Difference,
    Complement,
    SetOrCount,
    Anchor,
    OtherOperator,
    OtherEscape,
}

/// <summary>A piece of an expression that would be letters, but looks like a sign.</summary>
/// <param name="Start">Its offset.</param>
/// <param name="Text">Its text.</param>
/// <param name="Meaning">The sign that it looks like.</param>
/// <param name="IsClear">Whether it is read as that sign. If not, it is read as letters.</param>
public sealed record SignUse(int Start, string Text, SignMeaning Meaning, bool IsClear)
{
    /// <summary>The same letters, written so that they look like no sign.</summary>
    public string AsLetters =>
        Text switch
        {
            "\\" => @"\\",
            ['\\', .. string letters] => letters,
            [char letter] when char.IsAsciiLetter(letter) => $"'{letter}'",
            [_] => $"\\{Text}",
            _ => Text.Insert(1, "."),
        };
}

/// <summary>
/// Finds the signs of other courses in the text of an expression. The reader reads or doubts them, and the printer
/// escapes the letters that would be taken for one.
/// </summary>
public static partial class ExpressionSigns
{
    private const string TexNames =
        "(var)?epsilon|eps|lambda|emptyset|varnothing|Sigma|cup|cap|cdot|circ|mid|ast|star|setminus|overline|bar|left";

    private const string Exponent = @"\^\s*(\{[^{}]*\}?|[+*∗]|[0-9]+)";

    /// <summary>A quoted word, a TeX command, an escape, an exponent, a run of letters, or another character.</summary>
    [GeneratedRegex($@"'(\\.|[^'\\])*'|\\({TexNames})|\\.|{Exponent}|[A-Za-z]+|\S", RegexOptions.Singleline)]
    private static partial Regex Token { get; }

    public static List<SignUse> Find(string text)
    {
        Match[] tokens = Token.Matches(text).ToArray();
        var context = new SignContext(text, tokens);
        List<SignUse> uses = [];
        for (int at = 0; at < tokens.Length; at++)
        {
            SignUse? use = tokens[at].Value switch
            {
                ['\'' or '^', ..] => null,
                ['\\', _, ..] => OfEscape(context, at),
                _ => OfEmptyWord(context, at) ?? OfMark(context, at) ?? TypedOperators.At(context, at),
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
    /// The text with its look-alikes of signs escaped. An escape can cut a word, and so lay bare another.
    /// </summary>
    public static string Protect(string text)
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

        return Protect(result.Append(text, copied, text.Length - copied).ToString());
    }

    private static SignUse? OfEscape(SignContext context, int at)
    {
        Match token = context.Tokens[at];
        SignUse Use(SignMeaning meaning, bool isClear) => new(token.Index, token.Value, meaning, isClear);
        bool followsSigma =
            context.TextAt(at - 1) == "Σ" || (context.TextAt(at - 1) == "*" && context.TextAt(at - 2) == "Σ");
        bool isSpacedOperator = token.Value == "\\ " && context.IsInfix(at) && context.HasSpaceBefore(at);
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

    private static SignUse? OfEmptyWord(SignContext context, int at)
    {
        Match token = context.Tokens[at];
        string word = token.Value;
        Likeness likeness = EmptyWordSigns.LikenessOf(word);

        // These have a meaning of their own in an expression, or another likeness.
        if (likeness == Likeness.None || "εϵλΛ∅Ø⌀ø^φϕΦ".Contains(word[0]))
        {
            return null;
        }

        SignUse Use(bool isClear) => new(token.Index, word, SignMeaning.EmptyWord, isClear);
        HashSet<char> others = context.LettersOutside(word);
        bool isExercise = others.All(letter => EmptyWordSigns.IsExerciseLetter($"{letter}"));
        bool isTerm = context.IsWholeTerm(at);
        if (likeness == Likeness.Possible)
        {
            return isExercise && isTerm ? Use(isClear: false) : null;
        }

        if (word.Length > 1)
        {
            // "empty" and "vide" may be the empty language too.
            bool standsOut = !others.Overlaps(word.Where(letter => letter > 'd'));
            return Use(standsOut && (likeness >= Likeness.Certain || (word == "lambda" && isExercise)));
        }

        // Beside other phonetic or Cyrillic letters, ɛ and є are letters.
        if (!others.All(char.IsAscii) || !(isTerm || isExercise))
        {
            return null;
        }

        return Use(likeness >= Likeness.Certain && isExercise);
    }

    private static SignUse? OfMark(SignContext context, int at)
    {
        Match token = context.Tokens[at];
        bool isInfix = context.IsInfix(at);
        bool isSpaced = isInfix && context.HasSpaceBefore(at);
        SignMeaning? meaning = token.Value switch
        {
            "∑" => SignMeaning.AnyLetter,
            "φ" or "ϕ" or "Φ" => SignMeaning.EmptyLanguage,
            "ø" when context.IsWholeTerm(at) => SignMeaning.EmptyLanguage,
            "{" or "[" => SignMeaning.SetOrCount,
            "…" or "⋯" => SignMeaning.SetOrCount,
            "$" => context.IsWholeTerm(at) ? SignMeaning.EmptyWord : SignMeaning.Anchor,
            "!" when context.IsWholeTerm(at) => SignMeaning.EmptyWord,
            "∩" or "⋂" or "∧" => SignMeaning.Intersection,
            "&" when isInfix => SignMeaning.Intersection,
            "∖" or "⧵" => SignMeaning.Difference,
            "-" or "−" or "–" when isInfix => SignMeaning.Difference,
            "¬" or "∁" or "‾" or "¯" or "ᶜ" or "\u0305" => SignMeaning.Complement,
            "~" or "!" when context.StartsOperand(at + 1) => SignMeaning.Complement,
            "∨" or "⋃" or "∣" or "｜" or "¦" or "＋" => SignMeaning.Union,
            "," when isInfix => SignMeaning.Union,
            "/" or ";" when isSpaced || TypedOperators.IsUnionMark(context, at) => SignMeaning.Union,
            "×" or "•" or "∙" when isInfix => SignMeaning.Product,
            "⊕"
            or "⊗"
            or "⧢"
            or "△"
            or "ᴿ"
            or "ⁿ"
            or "ω" when at > 0 && !context.IsWholeTerm(at) && context.IsAmongAscii(token.Value) =>
                SignMeaning.OtherOperator,
            "=" when isSpaced || (at == 1 && context.TextAt(0) is [>= 'A' and <= 'Z']) => SignMeaning.OtherOperator,
            _ => null,
        };
        return meaning is { } known ? new SignUse(token.Index, token.Value, known, IsClear: token.Value == "∑") : null;
    }
}

using System.Globalization;
using System.Text;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>Gives words for punctuation marks, so that an identifier can be made from a literal.</summary>
public static class MarkNames
{
    private const string Marks = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\t\n\r";

    /// <summary>The name of each of the <see cref="Marks"/>, in the same order.</summary>
    private static readonly string[] Names = (
        "Space Exclamation Quote Hash Dollar Percent Ampersand Apostrophe LeftParen RightParen Star Plus Comma Minus "
        + "Dot Slash Colon Semicolon Less Equal Greater Question At LeftBracket Backslash RightBracket Caret "
        + "Underscore Backtick LeftBrace Bar RightBrace Tilde Tab LineFeed CarriageReturn"
    ).Split(' ');

    /// <summary>
    /// Writes a literal as words, with one or more spaces around the name of each mark. For example, <c>&lt;=</c> gives
    /// the words <c>Less</c> and <c>Equal</c>, and <c>else-if</c> gives <c>else</c> and <c>if</c>.
    /// </summary>
    public static string SpellOut(string literal) =>
        string.Concat(literal.EnumerateRunes().Select(rune => TextOf(rune, literal)));

    /// <summary>Whether a character may be part of a C# identifier.</summary>
    public static bool IsNamePart(Rune rune)
    {
        // C# reads identifiers by UTF-16 code unit, so it accepts no letter outside the basic plane.
        if (!rune.IsBmp)
        {
            return false;
        }

        return rune.Value == '_'
            || Rune.IsLetterOrDigit(rune)
            || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
    }

    private static string TextOf(Rune rune, string literal)
    {
        if (SeparatesWords(rune, literal))
        {
            return " ";
        }

        if (rune.IsAscii && Marks.Contains((char)rune.Value))
        {
            return $" {Names[Marks.IndexOf((char)rune.Value)]} ";
        }

        return IsNamePart(rune) ? $"{rune}" : $" U{rune.Value:X4} ";
    }

    private static bool SeparatesWords(Rune rune, string literal) =>
        rune.Value is ' ' or '_' or '-' && char.IsLetter(literal[0]) && char.IsLetter(literal[^1]);
}

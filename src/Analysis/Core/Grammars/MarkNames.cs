using System.Globalization;
using System.Text;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>Words for punctuation, where a name may have only letters.</summary>
public static class MarkNames
{
    private const string Marks = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\t\n\r";

    private static readonly string[] Names = (
        "Space Exclamation Quote Hash Dollar Percent Ampersand Apostrophe LeftParen RightParen Star Plus Comma Minus "
        + "Dot Slash Colon Semicolon Less Equal Greater Question At LeftBracket Backslash RightBracket Caret "
        + "Underscore Backtick LeftBrace Bar RightBrace Tilde Tab LineFeed CarriageReturn"
    ).Split(' ');

    /// <summary>A literal as words with spaces between: <c>&lt;=</c> is <c>Less Equal</c>.</summary>
    public static string SpellOut(string literal) =>
        string.Concat(
            literal
                .EnumerateRunes()
                .Select(rune =>
                    rune.IsAscii && Marks.IndexOf((char)rune.Value) is >= 0 and int mark
                        ? IsJoiner(rune, literal)
                            ? " "
                            : $" {Names[mark]} "
                        : IsNamePart(rune)
                            ? $"{rune}"
                            : $" U{rune.Value:X4} "
                )
        );

    // C# reads names by UTF-16 code unit, so it takes no letter past the basic plane.
    public static bool IsNamePart(Rune rune) =>
        rune.IsBmp
        && (
            rune.Value == '_'
            || Rune.IsLetterOrDigit(rune)
            || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        );

    private static bool IsJoiner(Rune mark, string literal) =>
        mark.Value is ' ' or '_' or '-' && char.IsLetter(literal[0]) && char.IsLetter(literal[^1]);
}

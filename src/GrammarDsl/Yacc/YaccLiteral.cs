using System.Text;
using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Yacc;

/// <summary>Reads and writes the quoted characters and strings of a Yacc file, which have C's escapes.</summary>
internal static partial class YaccLiteral
{
    private const int Octal = 8;
    private const int Hexadecimal = 16;
    private const int OctalEscapeDigits = 3;

    [GeneratedRegex(
        @"\\((?<octal>[0-7]{1,3})|x0*(?<hex>[0-9A-Fa-f]{1,4})|u(?<hex>[0-9A-Fa-f]{4})|U00(?<hex>[0-9A-Fa-f]{6})|.)"
    )]
    private static partial Regex EscapeSequence { get; }

    /// <summary>Returns the text that a character or a string stands for: <c>'\x41'</c> gives <c>A</c>.</summary>
    public static string ValueOf(YaccToken literal)
    {
        // GPPG also takes C#'s verbatim strings, such as @"a\b". Their only escape is a doubled quote.
        if (literal.Text[0] == '@')
        {
            return literal.Text[2..^1].Replace("\"\"", "\"");
        }

        return EscapeSequence.Replace(literal.Text[1..^1], Unescape);
    }

    /// <summary>Returns the text between two quotes, with the escapes that it needs there.</summary>
    public static string Quote(string text, char quote)
    {
        string escaped = string.Concat(text.Select(character => Escape(character, quote)));
        return $"{quote}{escaped}{quote}";
    }

    private static string Unescape(Match escape)
    {
        bool isValid = Rune.TryCreate(CodePointOf(escape), out Rune rune);
        return (isValid ? rune : Rune.ReplacementChar).ToString();
    }

    private static int CodePointOf(Match escape)
    {
        Group octal = escape.Groups["octal"];
        if (octal.Success)
        {
            return Convert.ToInt32(octal.Value, Octal);
        }

        Group hex = escape.Groups["hex"];
        if (hex.Success)
        {
            return Convert.ToInt32(hex.Value, Hexadecimal);
        }

        char escaped = escape.Value[1];
        return escaped switch
        {
            'a' => '\a',
            'b' => '\b',
            'e' => '\e',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\v',
            _ => escaped,
        };
    }

    private static string Escape(char character, char quote) =>
        character switch
        {
            '\n' => @"\n",
            '\t' => @"\t",
            '\r' => @"\r",
            < ' ' => $@"\{Convert.ToString(character, Octal).PadLeft(OctalEscapeDigits, '0')}",
            _ when character == quote || character == '\\' => $@"\{character}",
            _ => character.ToString(),
        };
}

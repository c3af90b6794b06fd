using System.Globalization;
using System.Text;
using Parsergen.Analysis.Core.Regex;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Reads the escapes that stand for one character, in patterns and in literals.</summary>
internal static class Escapes
{
    /// <summary>The length of a backslash and the letter after it.</summary>
    public const int PrefixLength = 2;

    private const int DigitsInByte = 2;
    private const int DigitsInCodeUnit = 4;
    private const int DigitsInCodePoint = 8;
    private const int OctalBase = 8;
    private const int MaxOctalDigits = 3;

    /// <summary>
    /// A control character has the low five bits of its letter, so <c>\cA</c> and <c>\ca</c> are U+0001.
    /// </summary>
    private const int ControlCharacterMask = 0x1F;

    /// <summary>
    /// Reads the escape whose backslash is at the current offset, and returns its code point. That may be a surrogate.
    /// </summary>
    /// <exception cref="PatternException">The escape is invalid.</exception>
    public static int Read(PatternText text)
    {
        int start = text.Offset;
        text.Offset++;
        int escaped = text.TakeCodePoint();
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
            'x' => ReadHexDigits(text, start, DigitsInByte),
            'u' => ReadCodeUnitOrPair(text, start),
            'U' => ReadCodePoint(text, start),
            'c' when IsControlLetter(text.Peek()) => text.TakeCodePoint() & ControlCharacterMask,
            >= '0' and <= '7' => ReadOctal(text, firstDigit: (char)escaped),
            _ when IsReserved(escaped) => throw UnknownEscape(text, start),
            _ => escaped,
        };
    }

    private static bool IsControlLetter(char character) =>
        char.IsBetween(character, '@', '_') || char.IsAsciiLetter(character);

    // As in .NET, a backslash may precede any punctuation, but a letter or a digit must make a known escape.
    private static bool IsReserved(int escaped) => escaped == '_' || Rune.IsLetterOrDigit(new Rune(escaped));

    private static PatternException UnknownEscape(PatternText text, int start) =>
        text.Invalid(start, $"unknown escape {text.From(start).Text}", @"For a backslash, write \\.");

    // .NET keeps only the low byte of an octal escape, so \501 is the same as \101.
    private static int ReadOctal(PatternText text, char firstDigit)
    {
        string digits = firstDigit + text.TakeWhile(digit => digit is >= '0' and <= '7', MaxOctalDigits - 1);
        return Convert.ToInt32(digits, OctalBase) & byte.MaxValue;
    }

    private static int ReadHexDigits(PatternText text, int start, int count)
    {
        string prefix = text.From(start).Text;
        string digits = text.TakeWhile(char.IsAsciiHexDigit, count);
        if (digits.Length != count)
        {
            throw text.Invalid(
                start,
                $"{prefix} takes {count} hexadecimal digits",
                @"Examples: \x1B, \u00E9, \U0001F680."
            );
        }

        return int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    // Two escapes that make a surrogate pair, such as \uD83D\uDE80, are one code point.
    private static int ReadCodeUnitOrPair(PatternText text, int start)
    {
        char first = (char)ReadHexDigits(text, start, DigitsInCodeUnit);
        int secondStart = text.Offset;
        if (char.IsHighSurrogate(first) && text.Take(@"\u"))
        {
            char second = (char)ReadHexDigits(text, secondStart, DigitsInCodeUnit);
            if (char.IsLowSurrogate(second))
            {
                return char.ConvertToUtf32(first, second);
            }
        }

        text.Offset = secondStart;
        return first;
    }

    private static int ReadCodePoint(PatternText text, int start)
    {
        // Eight digits can set the sign bit.
        int value = ReadHexDigits(text, start, DigitsInCodePoint);
        if (value is < 0 or > CodePointSet.Last)
        {
            throw text.Invalid(start, $"{text.From(start).Text} is past the last code point, U+10FFFF");
        }

        return value;
    }
}

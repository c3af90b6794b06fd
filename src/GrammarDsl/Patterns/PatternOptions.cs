using System.Text.RegularExpressions;

namespace Parsergen.GrammarDsl.Patterns;

/// <summary>Reads the letters that set options: the flags after a pattern, and those in <c>(?i-s)</c>.</summary>
internal static class PatternOptions
{
    /// <summary>Reads a run of option letters, which may be empty, and returns the options that they name.</summary>
    public static RegexOptions ReadLetters(PatternText text)
    {
        RegexOptions options = RegexOptions.None;
        foreach (char letter in text.TakeWhile(IsOptionLetter))
        {
            options |= OptionOf(letter);
        }

        return options;
    }

    /// <summary>
    /// Reads text such as <c>i-sx</c>, and returns the options with those changes. In .NET a minus turns the letters
    /// after it off, and a plus turns them on again.
    /// </summary>
    public static RegexOptions ReadChanges(PatternText text, RegexOptions options)
    {
        options |= ReadLetters(text);
        while (text.Peek() is '+' or '-')
        {
            bool turnsOn = text.TakeCodePoint() == '+';
            RegexOptions named = ReadLetters(text);
            options = turnsOn ? options | named : options & ~named;
        }

        return options;
    }

    private static bool IsOptionLetter(char letter) => "imnsxIMNSX".Contains(letter);

    private static RegexOptions OptionOf(char letter) =>
        char.ToLowerInvariant(letter) switch
        {
            'i' => RegexOptions.IgnoreCase,
            'n' => RegexOptions.ExplicitCapture,
            's' => RegexOptions.Singleline,
            'x' => RegexOptions.IgnorePatternWhitespace,

            // The option m affects only anchors, and a token's pattern has none.
            _ => RegexOptions.None,
        };
}

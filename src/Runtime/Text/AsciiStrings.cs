using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>The strings of one ASCII character. Most punctuation is such a token, so they are made only once.</summary>
internal static class AsciiStrings
{
    private static readonly string?[] Made = new string?[CodeUnits.AsciiLimit];

    public static string Of(int character) => Made[character] ??= ((char)character).ToString();
}

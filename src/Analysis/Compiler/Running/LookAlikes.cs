using System.Text;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>Replaces the characters of typeset mathematics by the keyboard characters that they look like.</summary>
public static class LookAlikes
{
    /// <summary>The first UTF-16 unit of every character in Unicode's mathematical alphabets.</summary>
    private const char MathematicalHighSurrogate = '\uD835';

    /// <summary>The italic h, which is outside that block.</summary>
    private const char ItalicH = 'ℎ';

    /// <summary>Replaces the italic and bold letters of Unicode's mathematical alphabets by upright letters.</summary>
    public static string Upright(string text) =>
        text.AsSpan().ContainsAny(MathematicalHighSurrogate, ItalicH)
            ? string.Concat(text.EnumerateRunes().Select(Upright))
            : text;

    /// <summary>Replaces the minus sign by a hyphen, and the centred asterisk by an asterisk.</summary>
    public static string Keyed(string text) => text.Replace('−', '-').Replace('∗', '*');

    private static string Upright(Rune letter)
    {
        // Script, Fraktur and double-struck letters lie between the two ranges. They have meanings of their own.
        bool isStyled = letter.Value is ItalicH or (>= 0x1D400 and <= 0x1D49B) or (>= 0x1D5A0 and <= 0x1D7D7);
        return isStyled ? letter.ToString().Normalize(NormalizationForm.FormKC) : letter.ToString();
    }
}

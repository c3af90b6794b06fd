using System.Text;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>The characters that typeset mathematics has in place of those on a keyboard.</summary>
public static class LookAlikes
{
    /// <summary>Upright letters for the italic and bold ones of Unicode's mathematical alphabets.</summary>
    public static string Upright(string text) =>
        text.AsSpan().ContainsAny('\uD835', 'ℎ') ? string.Concat(text.EnumerateRunes().Select(Upright)) : text;

    /// <summary>The hyphen and the asterisk for the minus sign and the centred asterisk.</summary>
    public static string Keyed(string text) => text.Replace('−', '-').Replace('∗', '*');

    // Script, Fraktur and double-struck letters, which lie between these two ranges, mean other things than plain ones.
    private static string Upright(Rune letter) =>
        letter.Value is 'ℎ' or (>= 0x1D400 and <= 0x1D49B) or (>= 0x1D5A0 and <= 0x1D7D7)
            ? letter.ToString().Normalize(NormalizationForm.FormKC)
            : letter.ToString();
}

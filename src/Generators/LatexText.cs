using System.Globalization;
using System.Text;
using Parsergen.Runtime;

namespace Parsergen.Generators;

/// <summary>
/// Escapes text for LaTeX. The result needs no package, and works with pdfLaTeX in any font encoding.
/// </summary>
internal static class LatexText
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi "
        + "chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).Split(' ');

    private static readonly Dictionary<int, string> Commands = new()
    {
        ['\\'] = @"\textbackslash{}",
        ['~'] = @"\textasciitilde{}",
        ['^'] = @"\textasciicircum{}",
        ['<'] = @"\textless{}",
        ['>'] = @"\textgreater{}",
        ['|'] = @"\textbar{}",
        ['"'] = @"\texttt{\char34}",
        ['\''] = @"\textquotesingle{}",
        ['`'] = @"\textasciigrave{}",
        ['-'] = "{-}",
        ['→'] = @"$\rightarrow$",
        ['←'] = @"$\leftarrow$",
        ['↔'] = @"$\leftrightarrow$",
        ['⇒'] = @"$\Rightarrow$",
        ['⊢'] = @"$\vdash$",
        ['•'] = @"$\bullet$",
        ['·'] = @"$\cdot$",
        ['×'] = @"$\times$",
        ['∅'] = @"$\emptyset$",
        ['∈'] = @"$\in$",
        ['∪'] = @"$\cup$",
        ['∩'] = @"$\cap$",
        ['⊆'] = @"$\subseteq$",
        ['≤'] = @"$\leq$",
        ['≥'] = @"$\geq$",
        ['‹'] = @"$\langle$",
        ['›'] = @"$\rangle$",
        ['«'] = @"$\ll$",
        ['»'] = @"$\gg$",
        ['…'] = @"\ldots{}",
        ['│'] = @"\textbar{}",
        ['├'] = "+",
        ['└'] = "+",
        ['─'] = "{-}",
    };

    public static string Escape(string text) =>
        string.Concat(Wording.Visible(text).Replace(" -> ", " → ").EnumerateRunes().Select(Escape));

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            _ when Commands.TryGetValue(rune.Value, out string? command) => command,
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{rune}",
            < 0x80 or '’' or '‘' or '“' or '”' or 'œ' or 'Œ' => $"{rune}",
            >= 0xC0 and <= 0xFF and not ('Ð' or 'ð' or 'Þ' or 'þ') => $"{rune}",
            _ when rune.IsBmp && Greek.Contains((char)rune.Value) =>
                $"$\\{GreekNames[Greek.IndexOf((char)rune.Value)]}$",

            // The preamble's \pgchar shows the character where the engine can, and otherwise its code.
            _ => string.Create(CultureInfo.InvariantCulture, $"\\pgchar{{{rune}}}{{{rune.Value:X4}}}"),
        };
}

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>The ways in which people write the empty word, for every reader and writer.</summary>
public static class EmptyWordSigns
{
    public static Likeness LikenessOf(string text)
    {
        if (text is "ε" or "ϵ" or "ɛ" or "λ" or "Λ" or "epsilon" or "eps")
        {
            return Likeness.Reserved;
        }

        // TeX puts a formula between dollars. U+F065 and U+F06C are ε and λ in the Symbol font.
        string bare = text is ['$', _, .., '$'] ? text[1..^1] : text;
        return bare.ToLowerInvariant() switch
        {
            "ɛ" or "ℇ" or "є" or "ԑ" or "∊" or "\uF065" or "\uF06C" or "epsilon" or "eps" => Likeness.Certain,
            @"\epsilon" or @"\varepsilon" or @"\eps" or @"\lambda" or "&epsilon;" or "%empty" => Likeness.Certain,
            "lambda" or "varepsilon" or "epsilone" or "epsylon" or "espilon" or "∈" or "€" or "϶" => Likeness.Likely,
            "vide" or "motvide" or "mot_vide" or "chaînevide" or "chainevide" or "∅" or "ø" or "⌀" => Likeness.Likely,
            "empty" or "emptystring" or "emptyword" => Likeness.Likely,
            "null" or "nil" or "none" or "nothing" or "rien" or "^" or "_" or "э" or "ξ" or "φ" or "ϕ" =>
                Likeness.Possible,
            _ => text == "e" ? Likeness.Possible : Likeness.None,
        };
    }

    /// <summary>
    /// Whether a letter is one that exercises typically use. Among such letters, another one such as e stands out.
    /// </summary>
    public static bool IsExerciseLetter(string letter) => letter is "a" or "b" or "c" or "0" or "1" or "2";

    /// <summary>Whether a text has a Cyrillic letter besides є. In such a text, є is a letter and not ε.</summary>
    public static bool IsCyrillicText(string text) =>
        text.Any(letter => letter is >= 'Ѐ' and <= 'ӿ' and not ('є' or 'Є'));
}

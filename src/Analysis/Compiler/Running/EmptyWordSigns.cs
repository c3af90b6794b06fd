namespace Parsergen.Analysis.Compiler.Running;

/// <summary>How surely a piece of text stands for the empty word.</summary>
public enum Likeness
{
    None,

    /// <summary>An ordinary symbol that a few courses use for ε, such as <c>e</c>.</summary>
    Possible,

    /// <summary>A word or a mark that has a meaning of its own too, such as <c>empty</c> or <c>€</c>.</summary>
    Likely,

    /// <summary>Another way to type ε, such as <c>\epsilon</c>.</summary>
    Certain,

    /// <summary>A spelling that the notations reserve.</summary>
    Reserved,
}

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

    /// <summary>Whether a letter is one of those that exercises use. Beside only these, any other stands out.</summary>
    public static bool IsExerciseLetter(string letter) => letter is "a" or "b" or "c" or "0" or "1" or "2";

    /// <summary>In a text with other Cyrillic letters, є is one of them.</summary>
    public static bool IsCyrillicText(string text) =>
        text.Any(letter => letter is >= 'Ѐ' and <= 'ӿ' and not ('є' or 'Є'));
}

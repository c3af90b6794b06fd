using Parsergen.Analysis.Compiler.Running;
using Parsergen.Runtime;

namespace Parsergen.GrammarDsl.Text;

/// <summary>Puts a symbol of a grammar or of an automaton in quotes, so that it reads back as one symbol.</summary>
internal static class Quotes
{
    /// <summary>
    /// The text in quotes. The notations cannot escape a quote, so this chooses a kind of quote that the text does not
    /// contain. An invisible character is written by its name, such as <c>\t</c>.
    /// </summary>
    public static string Around(string text)
    {
        string visible = Wording.Visible(text);
        if (!visible.Contains('\''))
        {
            return $"'{visible}'";
        }

        return visible.Contains('"') ? $"“{visible}”" : $"\"{visible}\"";
    }

    /// <summary>
    /// Whether a reader would change a word that has no quotes. A reader makes mathematical italics upright, and it
    /// takes words such as <c>eps</c> for the empty word.
    /// </summary>
    public static bool AreNeededToPreserve(string word) =>
        LookAlikes.Upright(word) != word || EmptyWordSigns.LikenessOf(word) >= Likeness.Certain;
}

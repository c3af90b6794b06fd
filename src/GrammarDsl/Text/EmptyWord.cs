using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.GrammarDsl.Text;

/// <summary>What the text formats share about the empty word.</summary>
internal static class EmptyWord
{
    /// <summary>The advice for a symbol that may have been meant as the empty word.</summary>
    public const string Advice = "The empty word is ε.";

    /// <summary>Whether a word is reserved for the empty word, as <c>ε</c>, <c>λ</c> and <c>eps</c> are.</summary>
    public static bool IsReserved(string word) => EmptyWordSigns.LikenessOf(word) == Likeness.Reserved;
}

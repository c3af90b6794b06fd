using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Says what Σ ranges over when no alphabet is given. In <c>Σ*ab</c>, it is read as any letter of {a, b}, because
/// these letters occur. The author may have meant a larger alphabet, or the letter Σ itself.
/// </summary>
internal static class AnyLetterDoubt
{
    /// <summary>Nobody writes Σ for fewer letters than this, so a smaller alphabet gets a warning.</summary>
    private const int MinLikelyLetters = 2;

    public static Doubt Of(Piece sigma, IReadOnlyCollection<string> letters, string advice)
    {
        string set = StepText.FormatSet(letters.Order(StringComparer.Ordinal));
        string reading = $"any letter of {set}, as the alphabet is taken to be the letters that occur";
        var doubt = new Doubt(sigma, reading, advice);
        return letters.Count < MinLikelyLetters ? doubt : doubt.AsNote();
    }
}

using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.GrammarDsl.Text;

/// <summary>Says what Σ ranges over where nothing has given the alphabet.</summary>
internal static class AnyLetterDoubt
{
    /// <summary>Nobody writes Σ for fewer than two letters, so then it is a warning.</summary>
    public static Doubt Of(Piece sigma, IReadOnlyCollection<string> letters, string advice)
    {
        string set = StepLog.SetOf(letters.Order(StringComparer.Ordinal));
        var doubt = new Doubt(
            sigma,
            $"any letter of {set}, as the alphabet is taken to be the letters that occur",
            advice
        );
        return letters.Count < 2 ? doubt : doubt.AsNote();
    }
}

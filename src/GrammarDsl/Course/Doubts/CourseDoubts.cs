using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// Runs the rules that find symbols outside quotes that were probably meant as something else. The reader warns of
/// these symbols, and the writer puts them in quotes. Add a new rule to <see cref="Find"/>, and both will use it.
/// </summary>
internal static class CourseDoubts
{
    /// <summary>All the doubts. Only the first at each location is reported, so the most specific come first.</summary>
    /// <param name="grammar">The grammar.</param>
    /// <param name="mayBeCompact">Whether a word may be several symbols, because nothing has given the style.</param>
    public static List<Doubt> Find(WrittenGrammar grammar, bool mayBeCompact) =>
        [
            .. RangeDoubts.Find(grammar),
            .. new EmptyWordDoubts(grammar).Find(),
            .. SeparatorDoubts.Find(grammar),
            .. new RemarkDoubts(grammar).Find(),
            .. new EbnfDoubts(grammar).Find(),
            .. new OptionalPartDoubts(grammar).Find(),
            .. NameDoubts.OfLabelsOnLeftSides(grammar),
            .. NameDoubts.OfNamesWithMarks(grammar),
            .. SeparatorDoubts.OfForeignSigns(grammar),
            .. new FormulaDoubts(grammar).Find(),
            .. NameDoubts.OfNamesWithoutRule(grammar),
            .. NameDoubts.OfNamesWithoutBrackets(grammar),
            .. mayBeCompact ? NameDoubts.OfSymbolsRunTogether(grammar) : [],
        ];
}

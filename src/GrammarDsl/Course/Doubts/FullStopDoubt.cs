using Parsergen.GrammarDsl.Course.Syntax;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Course.Doubts;

/// <summary>
/// In <c>S -> 0S1 | 01.</c>, the full stop is read as a terminal, but it may only end the author's sentence. This
/// applies to a file's only full stop, when that is attached to the last word.
/// </summary>
internal static class FullStopDoubt
{
    /// <summary>Returns the doubt, if there is one.</summary>
    /// <param name="productions">The productions, with their words split into symbols.</param>
    /// <param name="lastWord">The last piece of the last rule, before it was split.</param>
    public static IEnumerable<Doubt> Find(List<CourseProduction> productions, Piece? lastWord)
    {
        Piece[] stops = [.. productions.SelectMany(production => production.Right).Where(piece => piece.Text == ".")];

        // A program in Pascal ends in "end.".
        bool isIntended = lastWord?.Text is "." or "end.";
        if (stops is [{ IsWord: true } stop] && stop == productions[^1].Right.LastOrDefault() && !isIntended)
        {
            yield return Doubt.OfSymbol(stop, "a terminal", "If it only ends the sentence, remove it.");
        }
    }
}

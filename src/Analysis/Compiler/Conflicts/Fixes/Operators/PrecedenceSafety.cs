using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;

namespace Parsergen.Analysis.Compiler.Conflicts.Fixes.Operators;

/// <summary>
/// Finds the decisions by precedence that may make a parser reject a sentence of its grammar. A fix must add none.
/// </summary>
internal static class PrecedenceSafety
{
    /// <param name="edited">The tables after a fix.</param>
    /// <param name="original">
    /// The LR tables before the fix, if there are any. The decisions that they already make are the author's own.
    /// </param>
    public static List<PrecedenceResolution> UnsafeDecisions(LrModel edited, LrModel? original)
    {
        HashSet<string> known = original is null
            ? []
            : [.. DecisionsOf(original).Select(decision => Identify(original, decision))];
        var shapes = new ConflictShapes(edited.Table.Automaton);
        return
        [
            .. DecisionsOf(edited)
                .Where(decision => !known.Contains(Identify(edited, decision)) && !shapes.KeepsLanguage(decision)),
        ];
    }

    private static IEnumerable<PrecedenceResolution> DecisionsOf(LrModel model) =>
        model.Table.Reachable.SelectMany(state => model.Table.Rows[state].Resolutions);

    private static string Identify(LrModel model, PrecedenceResolution decision) =>
        $"{decision.Outcome} {model.Grammar[decision.Terminal].Name} {model.Grammar.Spell(decision.Reduction)}";
}

using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Removes left recursion. It uses <see cref="PaullAlgorithm"/>, as courses do, unless the result of the
/// <see cref="LeftCornerTransform"/> is far smaller. Textbooks require a grammar with no ε-productions and no cycles.
/// Here those are removed only if they are in the way.
/// </summary>
internal static class LeftRecursion
{
    /// <returns>The builder that holds the result, which may be another one.</returns>
    public static GrammarBuilder Remove(GrammarBuilder builder)
    {
        Grammar original = builder.Snapshot();
        if (HasHiddenLeftRecursion(original) || HasCycle(original))
        {
            Binarization.CutNullableBodies(builder);
            EpsilonProductions.Remove(builder);
        }

        if (HasCycle(builder.Snapshot()))
        {
            UnitProductions.Remove(builder);
        }

        if (builder.FindLeftRecursion().IsEmpty)
        {
            return builder;
        }

        return SmallerResult.Choose(builder, textbook: RemoveBySubstitution, polynomial: RemoveByLeftCorners);
    }

    private static void RemoveBySubstitution(GrammarBuilder builder)
    {
        PaullAlgorithm.Apply(builder, allowsEpsilon: true);
        UselessSymbols.RemoveLeftovers(builder);
    }

    private static void RemoveByLeftCorners(GrammarBuilder builder)
    {
        foreach (Recursion recursion in builder.FindLeftRecursion())
        {
            LeftCornerTransform.Apply(builder, recursion.Members);
        }

        UselessSymbols.RemoveLeftovers(builder);
    }

    private static bool HasCycle(Grammar grammar) => !Recursion.Cycles(grammar, Derivable.Nullable(grammar)).IsEmpty;

    /// <summary>
    /// Whether a left recursion passes over a nullable symbol, as in A -> N A b with N -> ε. Both algorithms look only
    /// at the first symbol of a body, and so would miss it.
    /// </summary>
    private static bool HasHiddenLeftRecursion(Grammar grammar)
    {
        BitSet nullable = Derivable.Nullable(grammar);
        foreach (Recursion recursion in Recursion.Left(grammar, nullable))
        {
            foreach (Production production in recursion.Members.SelectMany(member => grammar.ProductionsOf(member)))
            {
                IEnumerable<Symbol> leading = production.Body.Take(
                    BodyRange.AfterNullablePrefix(production, nullable).End
                );
                if (leading.Skip(1).Any(recursion.Members.Contains))
                {
                    return true;
                }
            }
        }

        return false;
    }
}

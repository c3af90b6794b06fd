using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>
/// Chooses between two ways to transform a grammar: the textbook's, which a student expects but which can take
/// exponential space, and one that is polynomial.
/// </summary>
internal static class SmallerResult
{
    /// <summary>The textbook's way may always make this many productions, however few the other way makes.</summary>
    private const int ProductionsAlwaysAllowed = 60;

    /// <summary>The textbook's way may make this many times the productions of the other way.</summary>
    private const int AllowedRatio = 2;

    /// <summary>
    /// Runs both ways on copies of a grammar. It returns the textbook's result unless that grows too large, and adds
    /// the steps of the chosen way to the original builder's log.
    /// </summary>
    /// <exception cref="LimitReachedException">Both ways pass the limit.</exception>
    public static GrammarBuilder Choose(
        GrammarBuilder builder,
        Action<GrammarBuilder> textbook,
        Action<GrammarBuilder> polynomial
    )
    {
        PhraseGrammar grammar = builder.Build();
        StepLog log = builder.Log;
        int maxRules = log.Limits.MaxRules;
        GrammarBuilder? fallback = TryApply(polynomial, grammar, log, maxRules);

        int allowedSize = fallback is null
            ? maxRules
            : Math.Max(ProductionsAlwaysAllowed, AllowedRatio * fallback.ProductionCount);
        GrammarBuilder? chosen = TryApply(textbook, grammar, log, Math.Min(maxRules, allowedSize)) ?? fallback;

        log.Limits.CheckRules(chosen?.ProductionCount ?? Limits.Exceeded);
        log.Steps.AddRange(chosen!.Log.Steps);
        return chosen;
    }

    /// <summary>Runs a transform with a log of its own. Returns null if the transform reaches a limit.</summary>
    private static GrammarBuilder? TryApply(
        Action<GrammarBuilder> transform,
        PhraseGrammar grammar,
        StepLog log,
        int maxRules
    )
    {
        try
        {
            var copy = new GrammarBuilder(grammar, new StepLog(log.Limits with { MaxRules = maxRules }, log.IsShown));
            transform(copy);
            return copy;
        }
        catch (LimitReachedException)
        {
            return null;
        }
    }
}

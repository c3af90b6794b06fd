using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Analysis.Toolkit.Grammars.Transforms;
using Parsergen.Analysis.Toolkit.Pushdown;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>
/// Transforms and combines languages. Each operand is first converted to the form that the operation needs.
/// </summary>
public static class LanguageOperations
{
    public static Language Apply(this Language language, Transform transform, StepLog log)
    {
        if (transform == Transform.Simplify)
        {
            RegularExpression simplified = ExpressionSimplifier.Simplify(language.ToExpression(log), log);
            return new Language.OfExpression(language.File, simplified, language.Letters);
        }

        if (WorksOnGrammar(transform, language))
        {
            return new Language.OfGrammar(language.ToPhraseGrammar(log).Apply(transform, log));
        }

        return new Language.OfAutomaton(language.File, ApplyToAutomaton(language.ToAutomaton(log), transform, log));
    }

    /// <summary>
    /// Combines two languages. Regular languages are closed under all the combinations. Context-free languages are
    /// closed under union and concatenation, and under intersection and difference with a regular language.
    /// </summary>
    public static Language Combine(this Language left, Combination combination, Language right, StepLog log)
    {
        Language first = left.Over(right.Letters);
        Language second = right.Over(left.Letters);
        if (first.HasRegularForm() && second.HasRegularForm())
        {
            Automaton result = CombineAutomata(first.ToAutomaton(log), combination, second.ToAutomaton(log), log);
            return new Language.OfAutomaton(first.File, result);
        }

        if (combination is Combination.Union or Combination.Concat)
        {
            PhraseGrammar firstGrammar = first.ToPhraseGrammar(log).RequireContextFree();
            PhraseGrammar secondGrammar = second.ToPhraseGrammar(log).RequireContextFree();
            return new Language.OfGrammar(
                combination == Combination.Union
                    ? GrammarCombiner.Union(firstGrammar, secondGrammar)
                    : GrammarCombiner.Concatenation(firstGrammar, secondGrammar)
            );
        }

        // An intersection is commutative, so its regular operand may be the first.
        if (combination == Combination.Intersect && first.HasRegularForm())
        {
            (first, second) = (second, first);
        }

        return FilterByRegular(first, combination, second, log);
    }

    private static bool WorksOnGrammar(Transform transform, Language language) =>
        transform switch
        {
            Transform.RemoveEpsilon => language is Language.OfGrammar or Language.OfPushdown,
            Transform.RemoveUnit or Transform.RemoveUseless or Transform.Proper => true,
            Transform.Cnf or Transform.Gnf => true,
            Transform.RemoveLeftRecursion or Transform.LeftFactor => true,
            _ => false,
        };

    private static Automaton ApplyToAutomaton(Automaton automaton, Transform transform, StepLog log) =>
        transform switch
        {
            Transform.RemoveEpsilon => automaton.WithoutEpsilon(log),
            Transform.Determinize => automaton.Determinized(log),
            Transform.Complete => automaton.Completed(log),
            Transform.Trim => automaton.Trimmed(log),
            Transform.Minimize => automaton.Minimized(log),
            Transform.Complement => automaton.Complement(log),
            Transform.Reverse => automaton.Reversed(log),
            Transform.Star => automaton.Starred(log),
            Transform.Prefixes => automaton.Prefixes(log),
            Transform.Suffixes => automaton.Suffixes(log),
            Transform.Factors => automaton.Factors(log),
            Transform.Subwords => automaton.Subwords(log),
            _ => throw new ArgumentOutOfRangeException(nameof(transform)),
        };

    private static Automaton CombineAutomata(Automaton first, Combination combination, Automaton second, StepLog log) =>
        combination switch
        {
            Combination.Union => first.Union(second, log),
            Combination.Concat => first.Concat(second, log),
            Combination.Intersect => first.Intersect(second, log),
            _ => first.Except(second, log),
        };

    /// <summary>
    /// Intersects a context-free language with a regular language, or with its complement. The result is the grammar of
    /// the product of a pushdown automaton and a DFA.
    /// </summary>
    private static Language.OfGrammar FilterByRegular(
        Language contextFree,
        Combination combination,
        Language regular,
        StepLog log
    )
    {
        Automaton filter = regular.ToAutomaton(log).Over(contextFree.Letters);
        if (combination == Combination.Difference)
        {
            filter = filter.Complement(log);
        }

        Automaton minimal = filter.MinimalWithoutSink(log.Limits);
        PushdownAutomaton product = PushdownConstructions.Intersect(contextFree.ToPushdown(log), minimal);
        return new Language.OfGrammar(new TripleGrammar(product, contextFree.File, log.Limits).Grammar);
    }
}

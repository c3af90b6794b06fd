using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>Whether two languages are the same.</summary>
/// <param name="Equal">Null if a bounded search found no difference.</param>
/// <param name="OnlyFirst">A shortest word that only the first has, if one was found.</param>
/// <param name="OnlySecond">The same for the second.</param>
/// <param name="Searched">The length that a bounded search reached; null if the answer is exact.</param>
public sealed record Comparison(
    bool? Equal,
    ImmutableArray<string>? OnlyFirst = null,
    ImmutableArray<string>? OnlySecond = null,
    int? Searched = null
)
{
    public const int DefaultLength = 10;

    /// <summary>For two context-free grammars, whether their trees have the same shapes.</summary>
    public TreeShapes? Shapes { get; init; }

    public ImmutableArray<string>? Witness =>
        OnlySecond is { } second && !(OnlyFirst?.Length <= second.Length) ? second : OnlyFirst;

    /// <summary>
    /// Exact for regular languages. Others are compared up to a length: with none given, the default, or as far towards
    /// that as the limits allow.
    /// </summary>
    public static Comparison Of(Language one, Language other, int? maxLength, Limits limits)
    {
        string[] letters =
        [
            .. one.Letters,
            .. other.Letters,
            .. (one, other)
                is (Language.OfExpression { IsPattern: true } first, Language.OfExpression { IsPattern: true } second)
            && !first.IsFixed
                ? LinePatterns.Samples([first.Written, second.Written])
                : [],
        ];
        (one, other) = (one.Over(letters), other.Over(letters));
        TreeShapes? shapes = (one, other)
            is (Language.OfGrammar { IsContextFree: true } left, Language.OfGrammar { IsContextFree: true } right)
            ? TreeShapes.Compare(left.Grammar, right.Grammar, limits)
            : null;
        if (one.IsRegular && other.IsRegular)
        {
            (ImmutableArray<string>? onlyFirst, ImmutableArray<string>? onlySecond) = one.ToAutomaton(
                    new StepLog(limits)
                )
                .Differences(other.ToAutomaton(new StepLog(limits)), limits);
            return new Comparison(onlyFirst is null && onlySecond is null, onlyFirst, onlySecond) { Shapes = shapes };
        }

        return (shapes?.AreSame == true ? new Comparison(Equal: true) : Search(one, other, maxLength, limits)) with
        {
            Shapes = shapes,
        };
    }

    private static Comparison Search(Language one, Language other, int? maxLength, Limits limits)
    {
        (var first, var second) = (
            new WordList(one, maxLength ?? DefaultLength, limits),
            new WordList(other, maxLength ?? DefaultLength, limits)
        );
        limits.CheckSteps(
            "listing the words of a grammar of type 0 or 1",
            first.IsSure && second.IsSure ? 0 : long.MaxValue
        );
        for (int length = 0; length <= Math.Max(first.Reach, second.Reach); length++)
        {
            try
            {
                (ImmutableArray<string>[] left, ImmutableArray<string>[] right) = (
                    [.. first.OfLength(length)],
                    [.. second.OfLength(length)]
                );
                if (!left.SequenceEqual(right, SequenceEquality<string>.Instance))
                {
                    return new Comparison(false, FirstMissing(left, right), FirstMissing(right, left), length);
                }
            }
            catch (LimitReachedException) when (maxLength is null && length > 0)
            {
                return new Comparison(Equal: null, Searched: length - 1);
            }
        }

        return first.IsWhole && second.IsWhole
            ? new Comparison(Equal: true)
            : new Comparison(Equal: null, Searched: maxLength ?? DefaultLength);
    }

    private static ImmutableArray<string>? FirstMissing(
        ImmutableArray<string>[] words,
        ImmutableArray<string>[] others
    ) =>
        words
            .Except(others, SequenceEquality<string>.Instance)
            .Select(word => (ImmutableArray<string>?)word)
            .FirstOrDefault();
}

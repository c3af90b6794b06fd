using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Expressions;
using Parsergen.Analysis.Toolkit.FiniteAutomata;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.Languages;

/// <summary>Says whether two languages are the same.</summary>
/// <param name="Equal">Null if a bounded search found no difference, which proves nothing.</param>
/// <param name="OnlyFirst">A shortest word that only the first language has. Null if none was found.</param>
/// <param name="OnlySecond">A shortest word that only the second language has. Null if none was found.</param>
/// <param name="Searched">The length that a bounded search reached. Null if the answer does not depend on one.</param>
public sealed record Comparison(
    bool? Equal,
    ImmutableArray<string>? OnlyFirst = null,
    ImmutableArray<string>? OnlySecond = null,
    int? Searched = null
)
{
    /// <summary>The length up to which words are compared, unless the user gives another.</summary>
    public const int DefaultLength = 10;

    /// <summary>Whether two context-free grammars have trees of the same shapes. Null for other languages.</summary>
    public TreeShapes? Shapes { get; init; }

    /// <summary>
    /// The shorter of <see cref="OnlyFirst"/> and <see cref="OnlySecond"/>. Null if there is neither.
    /// </summary>
    public ImmutableArray<string>? Witness
    {
        get
        {
            if (OnlyFirst is null || OnlySecond is null)
            {
                return OnlyFirst ?? OnlySecond;
            }

            return OnlyFirst.Value.Length <= OnlySecond.Value.Length ? OnlyFirst : OnlySecond;
        }
    }

    /// <summary>
    /// Compares two languages. The answer is exact if both have a regular form, or if they are grammars with the same
    /// tree shapes. In general the question is undecidable, so other languages are compared word by word.
    /// </summary>
    /// <param name="left">The first language.</param>
    /// <param name="right">The second language.</param>
    /// <param name="maxLength">
    /// The length up to which words are compared. If it is null, the search goes as far towards
    /// <see cref="DefaultLength"/> as the limits allow.
    /// </param>
    /// <param name="limits">Bounds the work.</param>
    public static Comparison Of(Language left, Language right, int? maxLength, Limits limits)
    {
        string[] letters = [.. left.Letters, .. right.Letters, .. SampleLetters(left, right)];
        Language first = left.Over(letters);
        Language second = right.Over(letters);
        TreeShapes? shapes = CompareShapes(first, second, limits);
        if (first.HasRegularForm() && second.HasRegularForm())
        {
            return CompareAutomata(first, second, limits) with { Shapes = shapes };
        }

        if (shapes is { AreSame: true })
        {
            return new Comparison(Equal: true) { Shapes = shapes };
        }

        return CompareWords(first, second, maxLength, limits) with
        {
            Shapes = shapes,
        };
    }

    /// <summary>Two patterns of grep are compared over all text, unless the user has given an alphabet.</summary>
    private static IEnumerable<string> SampleLetters(Language left, Language right)
    {
        if (
            left is Language.OfExpression { IsPattern: true, IsFixed: false } first
            && right is Language.OfExpression { IsPattern: true } second
        )
        {
            return LinePatterns.SampleLetters([first.Written, second.Written]);
        }

        return [];
    }

    private static TreeShapes? CompareShapes(Language left, Language right, Limits limits)
    {
        if (
            left is Language.OfGrammar { IsContextFree: true } first
            && right is Language.OfGrammar { IsContextFree: true } second
        )
        {
            return TreeShapeSearch.Compare(first.Grammar, second.Grammar, limits);
        }

        return null;
    }

    private static Comparison CompareAutomata(Language first, Language second, Limits limits)
    {
        var log = new StepLog(limits);
        (ImmutableArray<string>? onlyFirst, ImmutableArray<string>? onlySecond) = Equivalence.FindDifferences(
            first.ToAutomaton(log),
            second.ToAutomaton(log),
            limits
        );
        return new Comparison(Equal: onlyFirst is null && onlySecond is null, onlyFirst, onlySecond);
    }

    private static Comparison CompareWords(Language first, Language second, int? maxLength, Limits limits)
    {
        int bound = maxLength ?? DefaultLength;
        var firstList = new WordList(first, bound, limits);
        var secondList = new WordList(second, bound, limits);
        if (!firstList.IsSure || !secondList.IsSure)
        {
            // A list that may lack words could show a difference that does not exist.
            limits.CheckSteps("listing the words of a grammar of type 0 or 1", Limits.Exceeded);
        }

        for (int length = 0; length <= Math.Max(firstList.MaxLength, secondList.MaxLength); length++)
        {
            try
            {
                Comparison? difference = FindDifference(firstList, secondList, length);
                if (difference is not null)
                {
                    return difference;
                }
            }
            catch (LimitReachedException) when (maxLength is null && length > 0)
            {
                return new Comparison(Equal: null, Searched: length - 1);
            }
        }

        bool hasSeenAllWords = firstList.IsWhole && secondList.IsWhole;
        return hasSeenAllWords ? new Comparison(Equal: true) : new Comparison(Equal: null, Searched: bound);
    }

    /// <summary>Compares the words of one length. Returns null if they are the same.</summary>
    private static Comparison? FindDifference(WordList firstList, WordList secondList, int length)
    {
        ImmutableArray<string>[] first = [.. firstList.OfLength(length)];
        ImmutableArray<string>[] second = [.. secondList.OfLength(length)];
        if (first.SequenceEqual(second, SequenceEquality<string>.Instance))
        {
            return null;
        }

        return new Comparison(Equal: false, FirstMissing(first, second), FirstMissing(second, first), length);
    }

    /// <summary>The first of some words that is not among some others. Null if there is none.</summary>
    private static ImmutableArray<string>? FirstMissing(
        ImmutableArray<string>[] words,
        ImmutableArray<string>[] others
    ) =>
        words
            .Except(others, SequenceEquality<string>.Instance)
            .Select(word => (ImmutableArray<string>?)word)
            .FirstOrDefault();
}

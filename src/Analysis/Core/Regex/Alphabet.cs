using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Regex;

/// <summary>
/// A partition of the code points into classes, which an automaton uses as its letters. The automaton then needs only
/// as many letters as it tells apart, however large its sets are. For example, <c>[a-z]</c> and <c>e</c> need three
/// classes: <c>e</c>, <c>[a-df-z]</c>, and all other code points.
/// </summary>
public sealed class Alphabet
{
    private readonly Dictionary<CodePointSet, int[]> _lettersOfSet = [];

    /// <param name="starts">The first code point of each range, ascending from 0.</param>
    /// <param name="letters">The letter of each range. Neighbours that have the same letter are merged.</param>
    private Alphabet(ImmutableArray<int> starts, int[] letters)
    {
        List<int> mergedStarts = [];
        List<int> mergedLetters = [];
        for (int range = 0; range < starts.Length; range++)
        {
            if (range == 0 || letters[range] != letters[range - 1])
            {
                mergedStarts.Add(starts[range]);
                mergedLetters.Add(letters[range]);
            }
        }

        RangeStarts = [.. mergedStarts];
        RangeLetters = [.. mergedLetters];
        Classes =
        [
            .. Enumerable
                .Range(0, RangeStarts.Length)
                .GroupBy(range => RangeLetters[range], BoundsOf)
                .OrderBy(rangesOfLetter => rangesOfLetter.Key)
                .Select(CodePointSet.FromRanges),
        ];
    }

    /// <summary>The first code point of each range, ascending from 0. A range ends where the next one starts.</summary>
    public ImmutableArray<int> RangeStarts { get; }

    /// <summary>The letter of each range.</summary>
    public ImmutableArray<int> RangeLetters { get; }

    /// <summary>The code points of each letter.</summary>
    public ImmutableArray<CodePointSet> Classes { get; }

    /// <summary>The number of letters.</summary>
    public int Count => Classes.Length;

    public int LetterOf(int codePoint) => RangeLetters[RangeOf(codePoint, RangeStarts)];

    /// <summary>The letters that make up a set. The set must be a union of classes.</summary>
    public int[] LettersOf(CodePointSet set)
    {
        if (!_lettersOfSet.TryGetValue(set, out int[]? letters))
        {
            letters = [.. RangesIn(set, RangeStarts).Select(range => RangeLetters[range]).Distinct()];
            _lettersOfSet[set] = letters;
        }

        return letters;
    }

    /// <summary>Returns the coarsest partition in which each of the sets is a union of classes.</summary>
    internal static Alphabet Separating(IEnumerable<CodePointSet> sets)
    {
        CodePointSet[] distinctSets = [.. sets.Distinct()];
        ImmutableArray<int> starts = Boundaries(distinctSets);
        var setsOfRange = new Digraph(starts.Length);
        for (int set = 0; set < distinctSets.Length; set++)
        {
            foreach (int range in RangesIn(distinctSets[set], starts))
            {
                setsOfRange.Add(range, set);
            }
        }

        // Two ranges get the same letter if they belong to the same sets.
        var memberships = new SequenceInterner();
        int[] letters = new int[starts.Length];
        for (int range = 0; range < starts.Length; range++)
        {
            letters[range] = memberships.Intern(setsOfRange[range]);
        }

        return new Alphabet(starts, letters);
    }

    /// <summary>Returns a coarser partition, given the new number of each letter.</summary>
    internal Alphabet Merge(int[] newLetters) =>
        new(RangeStarts, [.. RangeLetters.Select(letter => newLetters[letter])]);

    /// <summary>0, and each code point at which a set starts or stops, in ascending order.</summary>
    private static ImmutableArray<int> Boundaries(CodePointSet[] sets)
    {
        HashSet<int> boundaries = [0];
        foreach (CodePointSet set in sets)
        {
            foreach ((int first, int last) in set.Ranges)
            {
                boundaries.Add(first);
                if (last < CodePointSet.Last)
                {
                    boundaries.Add(last + 1);
                }
            }
        }

        return [.. boundaries.Order()];
    }

    private static int RangeOf(int codePoint, ImmutableArray<int> starts)
    {
        // If the code point starts no range, the search returns the complement of the index of the next range.
        int index = starts.BinarySearch(codePoint);
        return index >= 0 ? index : ~index - 1;
    }

    private static IEnumerable<int> RangesIn(CodePointSet set, ImmutableArray<int> starts)
    {
        foreach ((int first, int last) in set.Ranges)
        {
            int lastRange = RangeOf(last, starts);
            for (int range = RangeOf(first, starts); range <= lastRange; range++)
            {
                yield return range;
            }
        }
    }

    private (int First, int Last) BoundsOf(int range)
    {
        bool isLastRange = range == RangeStarts.Length - 1;
        return (RangeStarts[range], isLastRange ? CodePointSet.Last : RangeStarts[range + 1] - 1);
    }
}

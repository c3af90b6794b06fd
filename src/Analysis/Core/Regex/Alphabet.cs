using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Regex;

/// <summary>
/// A partition of the code points into classes, which serve an automaton as its letters. However large its sets, an
/// automaton then needs only as many letters as it tells apart.
/// </summary>
public sealed class Alphabet
{
    private readonly Dictionary<CodePointSet, int[]> _lettersOfSet = [];

    private Alphabet(IEnumerable<(int Start, int Letter)> ranges)
    {
        List<(int Start, int Letter)> merged = [];
        foreach (
            (int Start, int Letter) range in ranges.Where(range =>
                merged.Count == 0 || merged[^1].Letter != range.Letter
            )
        )
        {
            merged.Add(range);
        }

        RangeStarts = [.. merged.Select(range => range.Start)];
        RangeLetters = [.. merged.Select(range => range.Letter)];
        Classes =
        [
            .. merged
                .Select((range, at) => (range.Letter, Range: (range.Start, End(at))))
                .GroupBy(range => range.Letter, range => range.Range)
                .OrderBy(group => group.Key)
                .Select(CodePointSet.FromRanges),
        ];

        int End(int at) => at + 1 < merged.Count ? merged[at + 1].Start - 1 : CodePointSet.Last;
    }

    /// <summary>The first code point of each range, ascending from 0.</summary>
    public ImmutableArray<int> RangeStarts { get; }

    public ImmutableArray<int> RangeLetters { get; }

    /// <summary>The code points of each letter.</summary>
    public ImmutableArray<CodePointSet> Classes { get; }

    public int Count => Classes.Length;

    /// <summary>The coarsest partition in which each of the sets is a union of classes.</summary>
    public static Alphabet Separating(IEnumerable<CodePointSet> sets)
    {
        CodePointSet[] distinct = [.. sets.Distinct()];
        ImmutableArray<int> starts =
        [
            .. distinct
                .SelectMany(set => set.Ranges)
                .SelectMany(range => new[] { range.First, range.Last + 1 })
                .Append(0)
                .Where(start => start <= CodePointSet.Last)
                .Distinct()
                .Order(),
        ];
        var memberships = new Digraph(starts.Length);
        for (int set = 0; set < distinct.Length; set++)
        {
            foreach (int range in RangesIn(distinct[set], starts))
            {
                memberships.Add(range, set);
            }
        }

        var letters = new SequenceInterner();
        return new Alphabet(starts.Select((start, range) => (start, letters.Intern(memberships[range]))));
    }

    public int LetterOf(int codePoint) => RangeLetters[RangeOf(codePoint, RangeStarts)];

    /// <summary>The letters that make up a set that this alphabet separates.</summary>
    public int[] LettersOf(CodePointSet set) =>
        _lettersOfSet.TryGetValue(set, out int[]? letters)
            ? letters
            : _lettersOfSet[set] = [.. RangesIn(set, RangeStarts).Select(range => RangeLetters[range]).Distinct()];

    /// <summary>A coarser partition, given each letter's new number.</summary>
    public Alphabet Merge(int[] newLetters) => new(RangeStarts.Zip(RangeLetters.Select(letter => newLetters[letter])));

    private static int RangeOf(int codePoint, ImmutableArray<int> starts) =>
        starts.BinarySearch(codePoint) is int at && at >= 0 ? at : ~at - 1;

    private static IEnumerable<int> RangesIn(CodePointSet set, ImmutableArray<int> starts) =>
        set.Ranges.SelectMany(range =>
            Enumerable.Range(
                RangeOf(range.First, starts),
                RangeOf(range.Last, starts) - RangeOf(range.First, starts) + 1
            )
        );
}

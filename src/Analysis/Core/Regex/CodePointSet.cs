namespace Parsergen.Analysis.Core.Regex;

/// <summary>An immutable set of Unicode scalar values, stored as ranges. Surrogates are never members.</summary>
public sealed class CodePointSet : IEquatable<CodePointSet>
{
    /// <summary>The highest code point.</summary>
    public const int Last = 0x10FFFF;

    /// <summary>The first code point after ASCII.</summary>
    internal const int EndOfAscii = 0x80;

    private const int FirstSurrogate = 0xD800;
    private const int LastSurrogate = 0xDFFF;

    private CodePointSet(ImmutableArray<(int First, int Last)> ranges) => Ranges = ranges;

    public static CodePointSet Empty { get; } = new([]);

    public static CodePointSet All { get; } = Range(0, Last);

    /// <summary>The ranges in ascending order. Each includes both its ends, and no two overlap or touch.</summary>
    public ImmutableArray<(int First, int Last)> Ranges { get; }

    public bool IsEmpty => Ranges.IsEmpty;

    public int Count => Ranges.Sum(range => range.Last - range.First + 1);

    public IEnumerable<int> Members =>
        Ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));

    /// <summary>The member of a set that has exactly one. Null for any other set.</summary>
    internal int? OnlyMember => Ranges is [(int first, int last)] && first == last ? first : null;

    public static CodePointSet Of(params IEnumerable<int> members) =>
        FromRanges(members.Select(member => (member, member)));

    public static CodePointSet Range(int first, int last) => FromRanges([(first, last)]);

    /// <summary>The union of some ranges. They may be in any order, overlap, or be empty.</summary>
    public static CodePointSet FromRanges(IEnumerable<(int First, int Last)> ranges)
    {
        List<(int First, int Last)> merged = [];
        foreach ((int first, int last) in ranges.SelectMany(WithoutSurrogates).OrderBy(range => range.First))
        {
            bool touchesPrevious = merged.Count > 0 && first <= merged[^1].Last + 1;
            if (touchesPrevious)
            {
                merged[^1] = (merged[^1].First, Math.Max(merged[^1].Last, last));
            }
            else
            {
                merged.Add((first, last));
            }
        }

        return new CodePointSet([.. merged]);
    }

    public bool Contains(int codePoint)
    {
        // No range equals the key, so the search returns the complement of the index of the first range that starts
        // after the code point.
        int nextRange = ~Ranges.BinarySearch((codePoint, int.MaxValue));
        return nextRange > 0 && Ranges[nextRange - 1].Last >= codePoint;
    }

    public CodePointSet Union(CodePointSet other) => FromRanges(Ranges.Concat(other.Ranges));

    public CodePointSet Except(CodePointSet other) => Complement().Union(other).Complement();

    public CodePointSet Intersect(CodePointSet other) => Except(other.Complement());

    public CodePointSet Complement()
    {
        IEnumerable<int> gapStarts = Ranges.Select(range => range.Last + 1).Prepend(0);
        IEnumerable<int> gapEnds = Ranges.Select(range => range.First - 1).Append(Last);
        return FromRanges(gapStarts.Zip(gapEnds));
    }

    public bool Equals(CodePointSet? other) =>
        other is not null && Ranges.AsSpan().SequenceEqual(other.Ranges.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as CodePointSet);

    public override int GetHashCode() => IsEmpty ? 0 : HashCode.Combine(Ranges.Length, Ranges[0], Ranges[^1]);

    /// <summary>The parts of a range below and above the surrogates. An empty part is left out.</summary>
    private static IEnumerable<(int First, int Last)> WithoutSurrogates((int First, int Last) range)
    {
        int lastBelow = Math.Min(range.Last, FirstSurrogate - 1);
        if (range.First <= lastBelow)
        {
            yield return (range.First, lastBelow);
        }

        int firstAbove = Math.Max(range.First, LastSurrogate + 1);
        if (firstAbove <= range.Last)
        {
            yield return (firstAbove, range.Last);
        }
    }
}

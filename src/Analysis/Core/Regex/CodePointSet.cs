namespace Parsergen.Analysis.Core.Regex;

/// <summary>An immutable set of Unicode scalar values. Surrogates are never members.</summary>
public sealed class CodePointSet : IEquatable<CodePointSet>
{
    public const int Last = 0x10FFFF;

    private const int FirstSurrogate = 0xD800;
    private const int LastSurrogate = 0xDFFF;

    private CodePointSet(ImmutableArray<(int First, int Last)> ranges) => Ranges = ranges;

    public static CodePointSet Empty { get; } = new([]);

    public static CodePointSet All { get; } = Range(0, Last);

    /// <summary>Ascending, and neither overlapping nor touching.</summary>
    public ImmutableArray<(int First, int Last)> Ranges { get; }

    public bool IsEmpty => Ranges.IsEmpty;

    public int Count => Ranges.Sum(range => range.Last - range.First + 1);

    public IEnumerable<int> Members =>
        Ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));

    public static CodePointSet Of(params IEnumerable<int> members) =>
        FromRanges(members.Select(member => (member, member)));

    public static CodePointSet Range(int first, int last) => FromRanges([(first, last)]);

    public static CodePointSet FromRanges(IEnumerable<(int First, int Last)> ranges)
    {
        List<(int First, int Last)> merged = [];
        foreach ((int first, int last) in ranges.SelectMany(WithoutSurrogates).OrderBy(range => range.First))
        {
            if (merged.Count > 0 && first <= merged[^1].Last + 1)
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
        int at = Ranges.BinarySearch((codePoint, int.MaxValue));
        return ~at > 0 && Ranges[~at - 1].Last >= codePoint;
    }

    public CodePointSet Union(CodePointSet other) => FromRanges(Ranges.Concat(other.Ranges));

    public CodePointSet Except(CodePointSet other) => Complement().Union(other).Complement();

    public CodePointSet Intersect(CodePointSet other) => Except(other.Complement());

    public CodePointSet Complement() =>
        FromRanges(
            Ranges.Select(range => range.Last + 1).Prepend(0).Zip(Ranges.Select(range => range.First - 1).Append(Last))
        );

    public bool Equals(CodePointSet? other) =>
        other is not null && Ranges.AsSpan().SequenceEqual(other.Ranges.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as CodePointSet);

    public override int GetHashCode() => IsEmpty ? 0 : HashCode.Combine(Ranges.Length, Ranges[0], Ranges[^1]);

    private static IEnumerable<(int First, int Last)> WithoutSurrogates((int First, int Last) range)
    {
        if (range.First <= Math.Min(range.Last, FirstSurrogate - 1))
        {
            yield return (range.First, Math.Min(range.Last, FirstSurrogate - 1));
        }

        if (Math.Max(range.First, LastSurrogate + 1) <= range.Last)
        {
            yield return (Math.Max(range.First, LastSurrogate + 1), range.Last);
        }
    }
}

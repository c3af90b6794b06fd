namespace Parsergen.Analysis.Core.Collections;

/// <summary>Compares immutable arrays by their elements, so that they can be keys of a dictionary or a set.</summary>
internal sealed class SequenceEquality<T> : IEqualityComparer<ImmutableArray<T>>
    where T : IEquatable<T>
{
    public static SequenceEquality<T> Instance { get; } = new();

    public bool Equals(ImmutableArray<T> x, ImmutableArray<T> y) => x.AsSpan().SequenceEqual(y.AsSpan());

    public int GetHashCode(ImmutableArray<T> obj)
    {
        var hash = default(HashCode);
        foreach (T item in obj)
        {
            hash.Add(item);
        }

        return hash.ToHashCode();
    }
}

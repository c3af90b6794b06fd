using System.Collections;
using System.Diagnostics;

namespace Parsergen.Runtime;

/// <summary>
/// The list of a label that has too many nodes for one array. Like an array, it is an <see cref="IList{T}"/>, so that
/// LINQ can count it and index it in constant time.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class LongList<T>(ChunkedArray<T> items) : IList<T>, IReadOnlyList<T>
{
    public int Count { get; } = items.Length;

    public bool IsReadOnly => true;

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    internal T[] Items => [.. this];

    public T this[int index]
    {
        get => items[index];
        set => throw new NotSupportedException();
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return items[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public int IndexOf(T item)
    {
        for (int index = 0; index < Count; index++)
        {
            if (EqualityComparer<T>.Default.Equals(items[index], item))
            {
                return index;
            }
        }

        return -1;
    }

    public bool Contains(T item) => IndexOf(item) >= 0;

    public void CopyTo(T[] array, int arrayIndex)
    {
        for (int index = 0; index < Count; index++)
        {
            array[arrayIndex + index] = items[index];
        }
    }

    void ICollection<T>.Add(T item) => throw new NotSupportedException();

    void ICollection<T>.Clear() => throw new NotSupportedException();

    bool ICollection<T>.Remove(T item) => throw new NotSupportedException();

    void IList<T>.Insert(int index, T item) => throw new NotSupportedException();

    void IList<T>.RemoveAt(int index) => throw new NotSupportedException();
}

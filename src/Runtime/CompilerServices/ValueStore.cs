using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// The values of one type that actions have returned and that no action has used yet. Each value is stored at the
/// position of its child in <see cref="ActionChildren{TKind}"/>.
/// </summary>
/// <typeparam name="T">The type of one or more rules.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueStore<T>
{
    // Each value is wrapped in a struct, because a write to an array of structs needs no check of the element type.
    private ValueTuple<T>[] _values = [];

    /// <summary>The value of the child at a position.</summary>
    public T this[int position]
    {
        get => _values[position].Item1;
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            while ((uint)position >= (uint)_values.Length)
            {
                _values = ParserWorkspace.Doubled(_values);
            }

            _values[position].Item1 = value;
        }
    }

    /// <summary>Clears the values from one position up to another, so that they can be collected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(int from, int to)
    {
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            return;
        }

        for (int position = from; position < to && position < _values.Length; position++)
        {
            _values[position] = default;
        }
    }

    /// <summary>
    /// Moves the values of the children from a position on into the tree, where their parent gets them.
    /// </summary>
    /// <param name="position">The position of the first child.</param>
    /// <param name="children">The children.</param>
    /// <param name="store">The number of this store.</param>
    public void MoveToTree<TKind>(int position, ActionChildren<TKind> children, int store)
        where TKind : struct, Enum
    {
        for (int child = position; child < children.Count; child++)
        {
            if (children.HasValueIn(child, store))
            {
                children.KeepValue(child, this[child]);
            }
        }

        Release(position, children.Count);
    }
}

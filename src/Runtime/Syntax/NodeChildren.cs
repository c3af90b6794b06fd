using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// The children of one node, by position. A node makes this list only for <c>Children</c>, or for a label that needs a
/// <see cref="ChildPattern"/>.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerDisplay("Count = {Count}")]
#pragma warning disable CA1710 // Users know it only as IReadOnlyList.
public sealed class NodeChildren<TKind> : IReadOnlyList<SyntaxElement<TKind>>
#pragma warning restore CA1710
    where TKind : struct, Enum
{
    private readonly FlatTree _tree;
    private readonly ChunkedArray<Child> _children;

    /// <summary>The state of the <see cref="ChildPattern"/> that reads each child. Computed on first use.</summary>
    private int[]? _patternStates;

    internal NodeChildren(FlatTree tree, int index, SyntaxNode<TKind>? firstNode)
    {
        _tree = tree;
        FirstNode = firstNode;
        Alternative = tree.Entries[index].Alternative;
        Count = tree.Entries.ChildCountOf(index);
        _children = new ChunkedArray<Child>(Count);

        SyntaxNode<TKind>? nextNode = firstNode;
        int entry = tree.FirstChildOf(index);
        for (int position = 0; position < Count; position++)
        {
            ref Child child = ref _children[position];
            child.Entry = entry;
            if (entry == nextNode?.Index)
            {
                child.Node = nextNode;
                nextNode = nextNode.NextNode;
            }

            entry = tree.NextChildOf(index, entry);
        }
    }

    /// <inheritdoc cref="NodeHandle{TKind}.Alternative"/>
    public int Alternative { get; }

    /// <inheritdoc/>
    public int Count { get; }

    /// <summary>The first child that is a node. The owner keeps this list in the field that held that child.</summary>
    internal SyntaxNode<TKind>? FirstNode { get; }

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    internal SyntaxElement<TKind>[] Items => [.. this];

    /// <inheritdoc/>
    public SyntaxElement<TKind> this[int index] => _children[index].Node is { } node ? new(node) : new(Token(index));

    /// <summary>A child that is a token.</summary>
    public Token<TKind> Token(int child) => _tree.TokenAt<TKind>(_children[child].Entry);

    /// <summary>A child that is a node.</summary>
    public SyntaxNode<TKind> Node(int child) => _children[child].Node!;

    /// <summary>
    /// The value of a child that is a typed rule. A repaired tree has no values, and gives the default.
    /// </summary>
    public T Value<T>(int child) => _tree.ValueAt<T>(_children[child].Entry);

    /// <summary>The index of the child that has a label, or -1.</summary>
    public int Find(ChildPattern? pattern, int label) =>
        pattern is null ? ChildPatternCode.NoChild : pattern.Find(PatternStates(pattern), label);

    /// <summary>The children that have a label.</summary>
    public IReadOnlyList<T> FindAll<T>(ChildPattern? pattern, int label, Func<NodeChildren<TKind>, int, T> read)
    {
        if (pattern is null)
        {
            return [];
        }

        int[] states = PatternStates(pattern);
        if (Count <= ChunkedArray<T>.ChunkLength)
        {
            return pattern.FindAll(states, label, this, read);
        }

        int[] positions = pattern.FindAll(states, label, this, static (_, position) => position);
        var values = new ChunkedArray<T>(positions.Length);
        for (int index = 0; index < positions.Length; index++)
        {
            values[index] = read(this, positions[index]);
        }

        return new LongList<T>(values);
    }

    /// <inheritdoc/>
    public IEnumerator<SyntaxElement<TKind>> GetEnumerator() => new Enumerator(this);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int[] PatternStates(ChildPattern pattern)
    {
        if (_patternStates is null)
        {
            int[] states = new int[Count];
            for (int child = 0; child < states.Length; child++)
            {
                states[child] = _tree.PatternSymbolOf(_children[child].Entry);
            }

            // The field is set last, so another thread never sees a half-matched array.
            pattern.Match(states);
            _patternStates = states;
        }

        return _patternStates;
    }

    private struct Child
    {
        /// <summary>The child's object, or null for a token.</summary>
        public SyntaxNode<TKind>? Node;

        /// <summary>The index of the child's entry in the tree.</summary>
        public int Entry;
    }

    /// <summary>An iterator method would keep a copy of each child, which is a large struct.</summary>
    private sealed class Enumerator(NodeChildren<TKind> children) : IEnumerator<SyntaxElement<TKind>>
    {
        private int _passedCount;

        public SyntaxElement<TKind> Current => children[_passedCount - 1];

        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (_passedCount == children.Count)
            {
                return false;
            }

            _passedCount++;
            return true;
        }

        public void Reset() => _passedCount = 0;

        public void Dispose() { }
    }
}

using System.Collections;
using System.ComponentModel;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The children of one node. Each child's object is made on first use and kept.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CA1710 // Users know it only as IReadOnlyList.
public sealed class NodeChildren<TKind> : IReadOnlyList<SyntaxElement<TKind>>
#pragma warning restore CA1710
    where TKind : struct, Enum
{
    private readonly SyntaxNode<TKind> _owner;
    private readonly FlatTree _tree;

    /// <summary>The index of each child's entry in the tree.</summary>
    private readonly int[] _entries;

    /// <summary>The object of each child that is a node, once it has been made.</summary>
    private SyntaxNode<TKind>?[]? _nodes;

    /// <summary>The state of the <see cref="ChildPattern"/> that reads each child. Computed on first use.</summary>
    private int[]? _patternStates;

    internal NodeChildren(SyntaxNode<TKind> owner, FlatTree tree, int index)
    {
        _owner = owner;
        _tree = tree;
        _entries = tree.ChildrenOf(index);
        Alternative = tree.Entries[index].Alternative;
    }

    /// <inheritdoc cref="NodeHandle{TKind}.Alternative"/>
    public int Alternative { get; }

    /// <inheritdoc/>
    public int Count => _entries.Length;

    /// <inheritdoc/>
    public SyntaxElement<TKind> this[int index] => IsToken(index) ? new(Token(index)) : new(Node(index));

    /// <summary>A child that is a token.</summary>
    public Token<TKind> Token(int child) => _tree.TokenAt<TKind>(_entries[child]);

    /// <summary>A child that is a node.</summary>
    public SyntaxNode<TKind> Node(int child)
    {
        // If two threads make the same node, both get the object that was stored first.
        ref SyntaxNode<TKind>? node = ref (_nodes ?? AllocateNodes())[child];
        return node ?? Interlocked.CompareExchange(ref node, CreateNode(child), null) ?? node;
    }

    /// <summary>
    /// The value of a child that is a typed rule. A repaired tree has no values, and gives the default.
    /// </summary>
    public T Value<T>(int child) => _tree.RepairMarks is null ? (T)_tree.Values[_entries[child]]! : default!;

    /// <summary>The index of the child that has a label, or -1.</summary>
    public int Find(ChildPattern? pattern, int label) =>
        pattern is null ? ChildPatternCode.NoChild : pattern.Find(PatternStates(pattern), label);

    /// <summary>The children that have a label.</summary>
    public IReadOnlyList<T> FindAll<T>(ChildPattern? pattern, int label, Func<NodeChildren<TKind>, int, T> read) =>
        pattern is null ? [] : pattern.FindAll(PatternStates(pattern), label, this, read);

    /// <inheritdoc/>
    public IEnumerator<SyntaxElement<TKind>> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(child => this[child]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal IEnumerable<SyntaxNode<TKind>> Nodes()
    {
        for (int child = 0; child < Count; child++)
        {
            if (!IsToken(child))
            {
                yield return Node(child);
            }
        }
    }

    private bool IsToken(int child) => _tree.Entries[_entries[child]].IsToken;

    private SyntaxNode<TKind> CreateNode(int child) => _owner.CreateChild(_entries[child]);

    private SyntaxNode<TKind>?[] AllocateNodes() =>
        Interlocked.CompareExchange(ref _nodes, new SyntaxNode<TKind>?[Count], null) ?? _nodes;

    private int[] PatternStates(ChildPattern pattern)
    {
        if (_patternStates is null)
        {
            // The field is set last, so another thread never sees a half-matched array.
            int[] states = Array.ConvertAll(_entries, _tree.PatternSymbolOf);
            pattern.Match(states);
            _patternStates = states;
        }

        return _patternStates;
    }
}

using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

// How node objects are made and linked. When a program first asks for any child of a node, all of that node's child
// nodes get their objects, as a linked list. The list is published in one step, so every thread sees the same objects.
public abstract partial class SyntaxNode<TKind>
{
    /// <summary>
    /// A node with at most this many entries under it gets all its descendants at once. That is faster than a step for
    /// each level, and a program that wants few of them wastes little.
    /// </summary>
    private const int MaxSmallSubtree = 32;

    /// <summary>Set in <see cref="_indexAndFlag"/> if the node's child nodes were made together with it.</summary>
    private const int HasAllChildNodes = int.MinValue;

    private readonly FlatTree _tree;

    /// <summary>The flag shares this field, because a field of its own would make each node 8 bytes larger.</summary>
    private int _indexAndFlag;
    private SyntaxNode<TKind>? _parent;

    /// <summary>
    /// Null, the first child node, or the <see cref="NodeChildren{TKind}"/> that has that child. Few nodes need that
    /// list, so it has no field of its own.
    /// </summary>
    private object? _children;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected SyntaxNode(NodeHandle<TKind> handle)
    {
        _tree = handle.Tree;
        _indexAndFlag = handle.Index;
    }

    /// <summary>The index of the node's entry in its tree.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal int Index => _indexAndFlag & ~HasAllChildNodes;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal FlatTree Tree => _tree;

    /// <summary>The next child of the parent that is a node.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal SyntaxNode<TKind>? NextNode { get; private set; }

    /// <summary>The first child that is a node.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal SyntaxNode<TKind>? FirstNode
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_children is { } children)
            {
                return FirstNodeIn(children);
            }

            return (_indexAndFlag & HasAllChildNodes) != 0 ? null : CreateChildNodes();
        }
    }

    /// <summary>For generated code: all the children, by position.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected NodeChildren<TKind> PgChildren => _children as NodeChildren<TKind> ?? CreateChildList();

    /// <summary>For generated code: makes the object for another node of this tree.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract SyntaxNode<TKind> PgCreate(NodeHandle<TKind> handle);

    /// <summary>
    /// For generated code: the class of the nodes of each alternative. Null in code from an earlier release.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual Type[]? PgClasses() => null;

    internal Type[]? ClassesOfAlternatives() => PgClasses();

    /// <summary>
    /// The object of the node with an entry. The search starts here, so it is quick for a node nearby.
    /// </summary>
    internal SyntaxNode<TKind> FindNode(int entry)
    {
        SyntaxNode<TKind> node = this;
        while (node.Index != entry)
        {
            if (entry < _tree.FirstEntryOf(node.Index))
            {
                node = node._parent!;
            }
            else if (entry > node.Index)
            {
                node = node.NextNode is { } next && _tree.FirstEntryOf(next.Index) <= entry ? next : node._parent!;
            }
            else
            {
                node = node.FirstNode!;
            }
        }

        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SyntaxNode<TKind>? FirstNodeIn(object children) =>
        children is NodeChildren<TKind> list ? list.FirstNode : Unsafe.As<SyntaxNode<TKind>>(children);

    private SyntaxNode<TKind>? CreateChildNodes()
    {
        if (_tree.ActionNodes is { } actionNodes)
        {
            return AdoptChildNodes(actionNodes);
        }

        SyntaxNode<TKind>? first = CreateUnpublishedNodes();
        if (first is null)
        {
            return null;
        }

        object? earlier = Interlocked.CompareExchange(ref _children, first, null);
        return earlier is null ? first : FirstNodeIn(earlier);
    }

    /// <summary>
    /// Makes the child nodes, and all nodes under the small ones among them. It reads the entries backwards, so it
    /// meets each node before its children, and each list of children grows at its front.
    /// </summary>
    /// <returns>The first child node, or null.</returns>
    private SyntaxNode<TKind>? CreateUnpublishedNodes()
    {
        FlatTree tree = _tree;
        EntryList entries = tree.Entries;
        int firstEntry = entries[Index].Start;
        SyntaxNode<TKind>? firstChild = null;
        SyntaxNode<TKind> parent = this;
        int parentStart = firstEntry;
        for (int index = Index - 1; index >= firstEntry; index--)
        {
            ref readonly SyntaxEntry entry = ref entries[index];
            if (entry.IsToken)
            {
                continue;
            }

            while (index < parentStart)
            {
                parent = parent._parent!;
                parentStart = entries[parent.Index].Start;
            }

            SyntaxNode<TKind> node = PgCreate(new NodeHandle<TKind>(tree, index, entry.Alternative));
            if (parent == this)
            {
                firstChild = Prepend(node, firstChild);
            }
            else
            {
                parent._children = parent.Prepend(node, Unsafe.As<SyntaxNode<TKind>>(parent._children));
            }

            if (index - entry.Start > MaxSmallSubtree)
            {
                index = entry.Start;
                continue;
            }

            node._indexAndFlag |= HasAllChildNodes;
            parent = node;
            parentStart = entry.Start;
        }

        return firstChild;
    }

    /// <summary>
    /// Makes the child nodes in a tree whose actions were given nodes. Those objects are used again, so two threads
    /// must not link them at the same time.
    /// </summary>
    private SyntaxNode<TKind>? AdoptChildNodes(ActionNodes actionNodes)
    {
        lock (actionNodes)
        {
            if (_children is { } earlier)
            {
                return FirstNodeIn(earlier);
            }

            SyntaxNode<TKind>? first = null;
            int firstEntry = _tree.FirstEntryOf(Index);
            for (int entry = Index - 1; entry >= firstEntry; entry = _tree.FirstEntryOf(entry) - 1)
            {
                if (!_tree.Entries[entry].IsToken)
                {
                    SyntaxNode<TKind>? known = actionNodes.Find<TKind>(entry);
                    first = Prepend(known ?? PgCreate(NodeHandle<TKind>.Of(_tree, entry)), first);
                }
            }

            Interlocked.CompareExchange(ref _children, first, null);
            return first;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SyntaxNode<TKind> Prepend(SyntaxNode<TKind> child, SyntaxNode<TKind>? laterChildren)
    {
        child._parent = this;
        if (laterChildren is not null)
        {
            child.NextNode = laterChildren;
        }

        return child;
    }

    private NodeChildren<TKind> CreateChildList()
    {
        SyntaxNode<TKind>? firstNode = FirstNode;
        var list = new NodeChildren<TKind>(_tree, Index, firstNode);
        return Interlocked.CompareExchange(ref _children, list, firstNode) as NodeChildren<TKind> ?? list;
    }

    // A node that was given to an action learns its parent only when the parent makes its children. One walk from the
    // root does this for every such node.
    private SyntaxNode<TKind>? FindParent()
    {
        if (Index != _tree.Root && _tree.ActionNodes?.Find<TKind>(_tree.Root) is { } root)
        {
            _ = root.Descendants().Count();
        }

        return _parent;
    }
}

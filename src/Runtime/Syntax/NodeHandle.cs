using System.ComponentModel;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Identifies a node of a flat tree. Generated code makes the node's object from it.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NodeHandle<TKind>
    where TKind : struct, Enum
{
    internal NodeHandle(FlatTree tree, int index, SyntaxNode<TKind>? parent)
    {
        Tree = tree;
        Index = index;
        Parent = parent;
    }

    /// <summary>The alternative that made the node, numbered from 0 through the whole grammar.</summary>
    public int Alternative => Tree.Entries[Index].Alternative;

    internal FlatTree Tree { get; }

    /// <summary>The index of the node's entry.</summary>
    internal int Index { get; }

    /// <summary>Null for the root, and for a node that is made for an action.</summary>
    internal SyntaxNode<TKind>? Parent { get; }
}

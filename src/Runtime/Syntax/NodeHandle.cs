using System.ComponentModel;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>Identifies a node of a flat tree. Generated code makes the node's object from it.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NodeHandle<TKind>
    where TKind : struct, Enum
{
    internal NodeHandle(FlatTree tree, int index, int alternative)
    {
        Tree = tree;
        Index = index;
        Alternative = alternative;
    }

    /// <summary>The alternative that made the node, numbered from 0 through the whole grammar.</summary>
    public int Alternative { get; }

    internal FlatTree Tree { get; }

    /// <summary>The index of the node's entry.</summary>
    internal int Index { get; }

    internal static NodeHandle<TKind> Of(FlatTree tree, int index) => new(tree, index, tree.Entries[index].Alternative);

    internal static NodeHandle<TKind> RootOf(FlatTree tree) => Of(tree, tree.Root);
}

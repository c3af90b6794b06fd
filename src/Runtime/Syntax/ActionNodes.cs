namespace Parsergen.Runtime;

/// <summary>
/// The node objects that actions were given while their tree grew. They are made before their parents, which later
/// take them as their children, so that each node has only one object. Nothing is added once the parse is over.
/// </summary>
internal sealed class ActionNodes
{
    private readonly Dictionary<int, object> _nodeOfEntry = [];

    /// <summary>
    /// The first entry of the children of the alternative whose action runs. It has no node of its own yet.
    /// </summary>
    public int FirstSibling { get; set; }

    /// <summary>The object of the node with an entry; null if no action was given that node.</summary>
    public SyntaxNode<TKind>? Find<TKind>(int index)
        where TKind : struct, Enum => (SyntaxNode<TKind>?)_nodeOfEntry.GetValueOrDefault(index);

    /// <summary>Keeps the object of a node, and returns it.</summary>
    public SyntaxNode<TKind> Add<TKind>(int index, SyntaxNode<TKind> node)
        where TKind : struct, Enum
    {
        _nodeOfEntry.Add(index, node);
        return node;
    }
}

using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// Walks a node and everything under it in input order, with no allocation and no recursion. It stops at each token
/// once, and at each node twice: before and after its children. A copy of a cursor moves on its own.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[DebuggerDisplay("{DebuggerText,nq}")]
public struct SyntaxCursor<TKind>
    where TKind : struct, Enum
{
    private TreeWalk _walk;

    /// <summary>The last node whose object was asked for. The search for the next one starts there.</summary>
    private SyntaxNode<TKind> _nearNode;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SyntaxCursor(SyntaxNode<TKind> root)
    {
        _walk = new TreeWalk(root.Tree.Entries, root.Index);
        _nearNode = root;
    }

    /// <summary>Whether the cursor is at a token, at the start of a node or at the end of a node.</summary>
    public readonly CursorStep Step => _walk.Step;

    /// <summary>The current token.</summary>
    /// <exception cref="InvalidOperationException">The cursor is not at a token.</exception>
    public readonly Token<TKind> Token
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Step == CursorStep.Token ? _nearNode.Tree.TokenAt<TKind>(_walk.Index) : throw NotAt("a token");
    }

    /// <summary>
    /// The object of the current node, through which you can read its labels. It is the object that every other way to
    /// the node gives, so it is allocated on first use, with its ancestors and some nodes near them.
    /// </summary>
    /// <exception cref="InvalidOperationException">The cursor is not at a node.</exception>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public SyntaxNode<TKind> Node
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            _nearNode = IsAtNode ? _nearNode.FindNode(_walk.Index) : throw NotAt("a node");
            return _nearNode;
        }
    }

    /// <summary>The name of the current node's rule, as the grammar spells it.</summary>
    /// <exception cref="InvalidOperationException">The cursor is not at a node.</exception>
    public readonly string RuleName
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsAtNode ? _nearNode.Tree.RuleNameOf(_walk.Index) : throw NotAt("a node");
    }

    /// <summary>The span of the current token or node.</summary>
    /// <exception cref="InvalidOperationException">The walk has not begun, or it is over.</exception>
    public readonly TextSpan Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Step == CursorStep.None ? throw NotAt("a token or a node") : _nearNode.Tree.PlacedSpanOf(_walk.Index);
    }

    private readonly bool IsAtNode => Step is CursorStep.Enter or CursorStep.Leave;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal readonly string DebuggerText =>
        Step switch
        {
            CursorStep.None => "None",
            CursorStep.Token => Token.DebuggerText,
            _ => $"{Step} {RuleName}",
        };

    /// <summary>Moves to the next step. The first call enters the node that the cursor was made from.</summary>
    /// <returns>False after the cursor has left that node.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => _walk.MoveNext();

    /// <summary>
    /// At the start of a node, goes to its end in constant time, so that the next move leaves the node behind. Anywhere
    /// else it does nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipChildren() => _walk.SkipChildren();

    /// <summary>Whether the cursor is at the start or the end of a node that has a class. It makes no object.</summary>
    /// <typeparam name="TNode">A node class, or the base class of a rule's nodes, or an interface.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Is<TNode>()
        where TNode : class
    {
        if (!IsAtNode)
        {
            return false;
        }

        bool[]? isByAlternative = ClassTest<TNode>.ByAlternative;
        return isByAlternative is null ? TestClass<TNode>(_nearNode, _walk.Index) : isByAlternative[~_walk.Kind];
    }

    private static bool TestClass<TNode>(SyntaxNode<TKind> nearNode, int index)
    {
        if (nearNode.ClassesOfAlternatives() is not { } classes)
        {
            return nearNode.FindNode(index) is TNode;
        }

        bool[] isByAlternative = Array.ConvertAll(classes, typeof(TNode).IsAssignableFrom);
        ClassTest<TNode>.ByAlternative = isByAlternative;
        return isByAlternative[nearNode.Tree.Entries[index].Alternative];
    }

    private static InvalidOperationException NotAt(string place) =>
        new($"The cursor is not at {place}. Its Step says where it is.");

    /// <summary>Each grammar has its own <typeparamref name="TKind"/>, and so its own copy of this class.</summary>
    private static class ClassTest<TNode>
    {
        /// <summary>Whether the nodes of each alternative are a <typeparamref name="TNode"/>.</summary>
        public static bool[]? ByAlternative;
    }
}

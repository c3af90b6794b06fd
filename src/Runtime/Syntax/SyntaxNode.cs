using System.ComponentModel;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime;

/// <summary>
/// One use of a rule in a lossless syntax tree. Trees are immutable, and none of these members recurses, so they
/// work at any depth.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
public abstract class SyntaxNode<TKind>
    where TKind : struct, Enum
{
    private readonly FlatTree _tree;
    private readonly int _index;
    private SyntaxNode<TKind>? _parent;
    private NodeChildren<TKind>? _children;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected SyntaxNode(NodeHandle<TKind> handle)
    {
        _tree = handle.Tree;
        _index = handle.Index;
        _parent = handle.Parent;
    }

    /// <summary>
    /// The node that holds this one; null for the root. A node that is given to an action has no parent until the parse
    /// is over.
    /// </summary>
    public SyntaxNode<TKind>? Parent => _parent ?? FindParent();

    /// <summary>The name of the rule, as the grammar spells it.</summary>
    public string RuleName => _tree.Symbols.NameOf(_tree.SymbolOf(_index));

    /// <summary>The input that the tree was made from.</summary>
    public SourceText Source => _tree.Source;

    /// <summary>
    /// From the start of the node's first token to the end of its last. An empty node lies inside its parent too: at
    /// the end of the token before it, or at its parent's start if that is later.
    /// </summary>
    public TextSpan Span => _tree.IsEmpty(_index) ? new TextSpan(OffsetWhenEmpty(), 0) : _tree.SpanOf(_index);

    /// <summary>The line on which the node starts, from 1.</summary>
    public int Line => Source.GetPosition(Span.Start).Line;

    /// <summary>The column at which the node starts, from 1, in UTF-16 code units.</summary>
    public int Column => Source.GetPosition(Span.Start).Column;

    /// <summary>The text of <see cref="Span"/>, as a new string.</summary>
    public string Text => _tree.TextOf(_index);

    /// <summary>Every token and node directly under this one, labelled or not, in order.</summary>
    public IReadOnlyList<SyntaxElement<TKind>> Children => PgChildren;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected NodeChildren<TKind> PgChildren =>
        _children ?? Interlocked.CompareExchange(ref _children, new(this, _tree, _index), null) ?? _children;

    /// <summary>The nodes directly under this one, in order.</summary>
    public IEnumerable<SyntaxNode<TKind>> ChildNodes() => PgChildren.Nodes();

    /// <summary>Every node under this one, each before its own children.</summary>
    public IEnumerable<SyntaxNode<TKind>> Descendants()
    {
        var pending = new Stack<SyntaxNode<TKind>>(ChildNodes().Reverse());
        while (pending.TryPop(out SyntaxNode<TKind>? node))
        {
            yield return node;
            foreach (SyntaxNode<TKind> child in node.ChildNodes().Reverse())
            {
                pending.Push(child);
            }
        }
    }

    /// <summary>Every token under this node, in order.</summary>
    public IEnumerable<Token<TKind>> DescendantTokens()
    {
        for (int entry = _tree.FirstEntryOf(_index); entry < _index; entry++)
        {
            if (_tree.Entries[entry].IsToken)
            {
                yield return _tree.TokenAt<TKind>(entry);
            }
        }
    }

    /// <summary>
    /// The tokens among or just before this node's that repair has deleted. They are skipped text, so no node has
    /// them as children. The root has them all.
    /// </summary>
    public IEnumerable<Token<TKind>> SkippedTokens() => _tree.SkippedIn(_index).Select(ToToken);

    /// <summary>Whether two nodes have the same shape and tokens, whatever their skipped text and encoding.</summary>
    public bool IsEquivalentTo(SyntaxNode<TKind>? other) =>
        other is not null && _tree.IsEquivalent(_index, other._tree, other._index);

    /// <summary>The tree in brackets, on one line: <c>(Sum (Term '1') '+' (Term '2'))</c>.</summary>
    public string ToTreeString() => _tree.FormatBracketed(_index);

    /// <summary>The node's text with the skipped text before it. The root gives the whole input back.</summary>
    public sealed override string ToString() => Source.GetText(_tree.FullSpanOf(_index));

    /// <summary>For generated code: makes the object for another node of this tree.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract SyntaxNode<TKind> PgCreate(NodeHandle<TKind> handle);

    /// <summary>The object for a child. If an action was given that child, its object is used again.</summary>
    internal SyntaxNode<TKind> CreateChild(int index)
    {
        SyntaxNode<TKind>? actionNode = _tree.ActionNodes?.Find<TKind>(index);
        if (actionNode is null)
        {
            return PgCreate(new NodeHandle<TKind>(_tree, index, this));
        }

        actionNode._parent = this;
        return actionNode;
    }

    private Token<TKind> ToToken(SkippedToken token) =>
        new(Source, token.Terminal, triviaStart: token.Span.Start, token.Span.Start, token.Span.End)
        {
            IsSkipped = true,
        };

    // A node that was given to an action learns its parent only when the parent makes its children. One walk from the
    // root does this for every such node.
    private SyntaxNode<TKind>? FindParent()
    {
        if (_index != _tree.Root && _tree.ActionNodes?.Find<TKind>(_tree.Root) is { } root)
        {
            _ = root.Descendants().Count();
        }

        return _parent;
    }

    /// <summary>The offset of an empty node, which must lie inside its nearest ancestor that is not empty.</summary>
    private int OffsetWhenEmpty()
    {
        int offset = _tree.Entries[_index].End;
        for (SyntaxNode<TKind>? ancestor = Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            if (!_tree.IsEmpty(ancestor._index))
            {
                return Math.Max(offset, ancestor.Span.Start);
            }
        }

        // While an action runs, its alternative stands in for the parent.
        if (_tree.ActionNodes is { } actionNodes)
        {
            int first = actionNodes.Siblings.Start.Value;
            int last = actionNodes.Siblings.End.Value - 1;
            if (_index >= first && _index <= last)
            {
                return Math.Max(offset, _tree.SpanOf(first, last).Start);
            }
        }

        return offset;
    }
}

using System.Diagnostics;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>
/// One use of a rule in a lossless syntax tree. Trees are immutable, and none of these members recurses, so they
/// work at any depth.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[DebuggerDisplay("{DebuggerText,nq}")]
public abstract partial class SyntaxNode<TKind>
    where TKind : struct, Enum
{
    /// <summary>
    /// The node that holds this one; null for the root. A node that is given to an action has no parent until the parse
    /// is over.
    /// </summary>
    public SyntaxNode<TKind>? Parent => _parent ?? FindParent();

    /// <summary>The name of the rule, as the grammar spells it.</summary>
    public string RuleName => _tree.RuleNameOf(Index);

    /// <summary>The input that the tree was made from.</summary>
    public SourceText Source => _tree.Source;

    /// <summary>
    /// From the start of the node's first token to the end of its last. An empty node lies inside its parent too: at
    /// the end of the token before it, or at its parent's start if that is later.
    /// </summary>
    public TextSpan Span => _tree.PlacedSpanOf(Index);

    /// <summary>The line on which the node starts, from 1.</summary>
    public int Line => Source.GetPosition(Span.Start).Line;

    /// <summary>The column at which the node starts, from 1, in UTF-16 code units.</summary>
    public int Column => Source.GetPosition(Span.Start).Column;

    /// <summary>The text of <see cref="Span"/>, as a new string.</summary>
    public string Text => _tree.TextOf(Index);

    /// <summary>Every token and node directly under this one, labelled or not, in order.</summary>
    public IReadOnlyList<SyntaxElement<TKind>> Children => PgChildren;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText => $"{RuleName} ({Line},{Column}) {InputText.Of(Source).Preview(Span)}";

    /// <summary>The nodes directly under this one, in order.</summary>
    public IEnumerable<SyntaxNode<TKind>> ChildNodes()
    {
        for (SyntaxNode<TKind>? child = FirstNode; child is not null; child = child.NextNode)
        {
            yield return child;
        }
    }

    /// <summary>Every node under this one, each before its own children.</summary>
    public IEnumerable<SyntaxNode<TKind>> Descendants()
    {
        for (SyntaxNode<TKind>? node = FirstNode; node is not null; node = node.FirstNode ?? DescendantAfter(node))
        {
            yield return node;
        }
    }

    /// <summary>A cursor that walks this node and everything under it, with no allocation.</summary>
    public SyntaxCursor<TKind> GetCursor() => new(this);

    /// <summary>Every token under this node, in order.</summary>
    public IEnumerable<Token<TKind>> DescendantTokens()
    {
        for (int entry = _tree.FirstEntryOf(Index); entry < Index; entry++)
        {
            if (_tree.Entries[entry].IsToken)
            {
                yield return _tree.TokenAt<TKind>(entry);
            }
        }
    }

    /// <summary>
    /// The first token after this node. After the last token of the tree it is <c>EndOfInput</c>, whose trivia are the
    /// comments at the end of the input.
    /// </summary>
    /// <exception cref="InvalidOperationException">An action asks for a token that has not been parsed yet.</exception>
    public Token<TKind> NextToken()
    {
        for (int entry = Index + 1; entry < _tree.Count; entry++)
        {
            if (_tree.Entries[entry].IsToken)
            {
                return _tree.TokenAt<TKind>(entry);
            }
        }

        if (_tree.Root == FlatTree.NoEntry)
        {
            throw new InvalidOperationException("The token after this node has not been parsed yet.");
        }

        return new Token<TKind>(Source, SymbolCode.EndOfInput, _tree.Entries[Index].End, Source.Length, Source.Length);
    }

    /// <summary>
    /// The tokens among or just before this node's that repair has deleted. They are skipped text, so no node has
    /// them as children. The root has them all.
    /// </summary>
    public IEnumerable<Token<TKind>> SkippedTokens() => _tree.SkippedIn(Index).Select(ToToken);

    /// <summary>Whether two nodes have the same shape and tokens, whatever their skipped text and encoding.</summary>
    public bool IsEquivalentTo(SyntaxNode<TKind>? other) =>
        other is not null && _tree.IsEquivalent(Index, other._tree, other.Index);

    /// <summary>The tree in brackets, on one line: <c>(Sum (Term '1') '+' (Term '2'))</c>.</summary>
    public string ToTreeString() => _tree.FormatBracketed(Index);

    /// <summary>The node's text with the skipped text before it. The root gives the whole input back.</summary>
    public sealed override string ToString() => Source.GetText(_tree.FullSpanOf(Index));

    private Token<TKind> ToToken(SkippedToken token) =>
        new(Source, token.Terminal, triviaStart: token.Span.Start, token.Span.Start, token.Span.End)
        {
            IsSkipped = true,
        };

    /// <summary>The first node under this one that comes after another and its descendants, or null.</summary>
    private SyntaxNode<TKind>? DescendantAfter(SyntaxNode<TKind> descendant)
    {
        while (descendant.NextNode is null && descendant._parent != this)
        {
            descendant = descendant._parent!;
        }

        return descendant.NextNode;
    }
}

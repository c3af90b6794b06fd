using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Parsergen.Runtime;

// How generated code reads a label whose children are known when the parser is generated. Such a label names the
// children that have one of some symbols, apart from the first few of them. An empty list of symbols stands for every
// rule.
public abstract partial class SyntaxNode<TKind>
{
    /// <summary>A longer list of nodes is kept in chunks, so that it stays off the large object heap.</summary>
    private const int MaxArrayLength = 4096;

    /// <summary>For generated code: the first child that is a node.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected SyntaxNode<TKind>? PgFirstNode => FirstNode;

    /// <summary>For generated code: the next child of the parent that is a node.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected SyntaxNode<TKind>? PgNextNode => NextNode;

    /// <summary>For generated code: the token that is the child at a position. The first child is at 0.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Token<TKind> PgTokenAt(int position)
    {
        int entry = _tree.Entries[Index].Link;
        for (int passed = 0; passed < position; passed++)
        {
            entry = _tree.Entries[entry + 1].Link;
        }

        return _tree.TokenAt<TKind>(entry);
    }

    /// <summary>For generated code: the token that is a child at a distance from the end. The last is at 1.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected Token<TKind> PgTokenFromEnd(int distance)
    {
        int entry = Index - 1;
        for (int passed = 1; passed < distance; passed++)
        {
            entry = _tree.FirstEntryOf(entry) - 1;
        }

        return _tree.TokenAt<TKind>(entry);
    }

    /// <summary>For generated code: the first token of a label, or null.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected Token<TKind>? PgFindToken(ReadOnlySpan<int> terminals, int skip)
    {
        int entry = FindToken(terminals, skip);
        return entry == FlatTree.NoEntry ? null : _tree.TokenAt<TKind>(entry);
    }

    /// <summary>For generated code: all tokens of a label.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected Token<TKind>[] PgFindTokens(ReadOnlySpan<int> terminals, int skip)
    {
        int first = FindToken(terminals, skip);
        int count = 0;
        for (int entry = first; entry != FlatTree.NoEntry; entry = TokenAfter(entry, terminals))
        {
            count++;
        }

        Token<TKind>[] tokens = count == 0 ? [] : new Token<TKind>[count];
        int next = first;
        foreach (ref Token<TKind> token in tokens.AsSpan())
        {
            token = _tree.TokenAt<TKind>(next);
            next = TokenAfter(next, terminals);
        }

        return tokens;
    }

    /// <summary>For generated code: the first node of a label, or null.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected SyntaxNode<TKind>? PgFindNode(ReadOnlySpan<int> rules, int skip)
    {
        SyntaxNode<TKind>? node = NodeFrom(FirstNode, rules);
        for (int passed = 0; passed < skip; passed++)
        {
            node = NodeFrom(node?.NextNode, rules);
        }

        return node;
    }

    /// <summary>For generated code: all nodes of a label.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected IReadOnlyList<TNode> PgFindNodes<TNode>(ReadOnlySpan<int> rules, int skip)
        where TNode : SyntaxNode<TKind>
    {
        SyntaxNode<TKind>? first = PgFindNode(rules, skip);
        if (first is null)
        {
            return Array.Empty<TNode>();
        }

        int count = 0;
        for (SyntaxNode<TKind>? node = first; node is not null; node = NodeFrom(node.NextNode, rules))
        {
            count++;
        }

        if (count > MaxArrayLength)
        {
            return LongListFrom<TNode>(first, count, rules);
        }

        // A write through a span needs no check of the array's element type.
        var nodes = new TNode[count];
        SyntaxNode<TKind>? next = first;
        foreach (ref TNode node in nodes.AsSpan())
        {
            node = (TNode)next!;
            next = NodeFrom(next!.NextNode, rules);
        }

        return nodes;
    }

    private static LongList<TNode> LongListFrom<TNode>(SyntaxNode<TKind> first, int count, ReadOnlySpan<int> rules)
        where TNode : SyntaxNode<TKind>
    {
        var nodes = new ChunkedArray<TNode>(count);
        SyntaxNode<TKind>? next = first;
        for (int index = 0; index < count; index++)
        {
            nodes[index] = (TNode)next!;
            next = NodeFrom(next!.NextNode, rules);
        }

        return new LongList<TNode>(nodes);
    }

    /// <summary>The first of a node and its later siblings that belongs to one of some rules, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SyntaxNode<TKind>? NodeFrom(SyntaxNode<TKind>? node, ReadOnlySpan<int> rules) =>
        rules.IsEmpty ? node : SearchNodeFrom(node, rules);

    private static SyntaxNode<TKind>? SearchNodeFrom(SyntaxNode<TKind>? node, ReadOnlySpan<int> rules)
    {
        while (node is not null && !SymbolList.Contains(rules, node._tree.SymbolOf(node.Index)))
        {
            node = node.NextNode;
        }

        return node;
    }

    private int FindToken(ReadOnlySpan<int> terminals, int skip)
    {
        int entry = TokenFrom(_tree.FirstChildOf(Index), terminals);
        for (int passed = 0; passed < skip && entry != FlatTree.NoEntry; passed++)
        {
            entry = TokenAfter(entry, terminals);
        }

        return entry;
    }

    private int TokenAfter(int child, ReadOnlySpan<int> terminals) =>
        TokenFrom(_tree.NextChildOf(Index, child), terminals);

    /// <summary>The first of a child and its later siblings that is one of some terminals.</summary>
    private int TokenFrom(int child, ReadOnlySpan<int> terminals)
    {
        while (child != FlatTree.NoEntry)
        {
            ref readonly SyntaxEntry entry = ref _tree.Entries[child];
            if (entry.IsToken && SymbolList.Contains(terminals, entry.Terminal))
            {
                break;
            }

            child = _tree.NextChildOf(Index, child);
        }

        return child;
    }
}

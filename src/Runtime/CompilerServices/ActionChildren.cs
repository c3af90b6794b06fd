using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// The stack of tokens and finished rules that wait for an action. A position counts from the bottom of this stack.
/// The children of the current alternative have the positions from its mark up to <see cref="Count"/>.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ActionChildren<TKind>
    where TKind : struct, Enum
{
    /// <summary>The start of a rule that has no tokens.</summary>
    private const int NoStart = -1;

    private Child[] _children = [];
    private SourceText? _source;
    private int _lastTokenEnd;

    // A tree is built as well only if the grammar's actions or results need nodes.
    private FlatTree? _tree;
    private TreeWriter _treeWriter;

    /// <summary>The position just past the last child.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// The mark of the alternative whose action runs. It gives the place of an error from that action.
    /// </summary>
    public int ActionMark { get; set; }

    /// <summary>Starts on an input.</summary>
    /// <param name="source">The input.</param>
    /// <param name="symbols">The grammar's symbols if a tree is to be built too; otherwise null.</param>
    public void Start(SourceText source, SymbolTable? symbols)
    {
        _source = source;
        _lastTokenEnd = 0;
        Count = 0;
        if (symbols is not null)
        {
            _tree = new FlatTree(source, symbols, entries: default, count: 0);
            _treeWriter = new TreeWriter(new EntryBuffer());
        }
    }

    /// <summary>Drops the references to the input and the tree.</summary>
    public void Clear()
    {
        _source = null;
        _tree = null;
        _treeWriter = default;
    }

    /// <summary>Drops the input and the tree, and tells the workspace how much is kept for the next run.</summary>
    public void Clear(ParserWorkspace workspace)
    {
        Clear();

        // The value stores have a slot for each child too. Together they are taken to be as large as this stack.
        workspace.ActionBytes = 2 * ParserWorkspace.BytesOf(_children);
    }

    /// <summary>Adds a token, if no tree is built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToken(int kind, int start, int finish)
    {
        ref Child child = ref MakeLast(Count);
        child.Symbol = kind;
        child.TriviaStartOrStore = _lastTokenEnd;
        child.Start = start;
        child.End = finish;
        _lastTokenEnd = finish;
    }

    /// <summary>Adds a token to this stack and to the tree.</summary>
    public void AddLeaf(int kind, int start, int finish)
    {
        AddToken(kind, start, finish);
        _children[Count - 1].Entry = _treeWriter.Count;
        _treeWriter.AddToken(kind, start, finish);
    }

    /// <summary>Notes that the last token is a soft keyword that was read as a name.</summary>
    public void ReadAsName()
    {
        _children[Count - 1].Symbol |= SoftKeywordCode.NameFlag;
        if (_tree is not null)
        {
            _treeWriter.MarkLastTokenAsName();
        }
    }

    /// <summary>Replaces the children from a mark on by the rule that they make up, if no tree is built.</summary>
    /// <param name="mark">The position of the first child.</param>
    /// <param name="symbol">The rule.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reduce(int mark, int symbol)
    {
        int start = StartFrom(mark);
        ref Child rule = ref MakeLast(mark);
        rule.Symbol = symbol;
        rule.Start = start;
    }

    /// <summary>Replaces the children from a mark on by their rule, and adds the rule's node to the tree.</summary>
    /// <param name="mark">The position of the first child.</param>
    /// <param name="alternative">The alternative that the children match.</param>
    /// <param name="symbol">The alternative's rule.</param>
    /// <param name="store">The number of the <see cref="ValueStore{T}"/> that has the rule's value, or -1.</param>
    public void Reduce(int mark, int alternative, int symbol, int store)
    {
        int entry = AddNode(mark, alternative);
        var rule = new Child(symbol, store, StartFrom(mark), End: 0, entry);
        MakeLast(mark) = rule;
    }

    /// <summary>The result of a parse in which an action has thrown an exception to reject the input.</summary>
    public ParseResult<T> Reject<T>(ParseActionException exception)
    {
        int start = StartFrom(ActionMark);
        TextSpan span = exception.Span ?? TextSpan.Between(start == NoStart ? _lastTokenEnd : start, _lastTokenEnd);
        return new ParseResult<T>(default!, [new SyntaxError(_source!, span, exception.Message)]);
    }

    /// <summary>The token at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Token<TKind> Token(int position)
    {
        ref readonly Child child = ref _children[position];
        return new Token<TKind>(_source!, child.Terminal, child.TriviaStartOrStore, child.Start, child.End);
    }

    /// <summary>Whether the child at a position is a token. It may be asked only if a tree is built.</summary>
    public bool IsToken(int position) => _children[position].Terminal < _tree!.Symbols.TerminalCount;

    /// <summary>The node of the untyped rule at a position.</summary>
    public NodeHandle<TKind> Node(int position)
    {
        UpdateTree();
        return NodeHandle<TKind>.Of(_tree!, _children[position].Entry);
    }

    /// <summary>The node of the start rule, once the parse is over.</summary>
    public NodeHandle<TKind> Root()
    {
        _tree!.Root = _children[0].Entry;
        return Node(0);
    }

    /// <summary>Prepares the tree for an action that is given nodes from among the children from a mark on.</summary>
    public void BeginAction(int mark)
    {
        UpdateTree();
        _tree!.ActionNodes ??= new ActionNodes();
        _tree.ActionNodes.FirstSibling = FirstEntryFrom(mark);
    }

    /// <summary>
    /// The object for the node at a position, after <see cref="BeginAction"/>. The finished tree has the same object.
    /// </summary>
    /// <param name="position">The position of an untyped rule.</param>
    /// <param name="create">Makes an object of the node's class.</param>
    public SyntaxNode<TKind> Node(int position, Func<NodeHandle<TKind>, SyntaxNode<TKind>> create)
    {
        NodeHandle<TKind> handle = Node(position);
        ActionNodes nodes = _tree!.ActionNodes!;
        return nodes.Find<TKind>(handle.Index) ?? nodes.Add(handle.Index, create(handle));
    }

    /// <summary>The object for the node of the start rule, once the parse is over.</summary>
    /// <param name="create">Makes an object of the node's class.</param>
    public SyntaxNode<TKind> Root(Func<NodeHandle<TKind>, SyntaxNode<TKind>> create)
    {
        NodeHandle<TKind> handle = Root();
        SyntaxNode<TKind> root = create(handle);
        _tree!.ActionNodes?.Add(handle.Index, root);
        return root;
    }

    internal bool HasValueIn(int position, int store) =>
        !IsToken(position) && _children[position].TriviaStartOrStore == store;

    internal void KeepValue(int position, object? value) => _tree!.Values[_children[position].Entry] = value;

    /// <summary>The offset of the first token of the children from a mark on, or <see cref="NoStart"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StartFrom(int mark)
    {
        for (int position = mark; position < Count; position++)
        {
            if (_children[position].Start != NoStart)
            {
                return _children[position].Start;
            }
        }

        return NoStart;
    }

    /// <summary>Lets nodes see the entries that have been added to the growing tree.</summary>
    private void UpdateTree()
    {
        _tree!.Entries = _treeWriter.Entries;
        _tree.Count = _treeWriter.Count;
    }

    /// <summary>Adds a node over the children from a mark on to the tree, and gives the index of its entry.</summary>
    private int AddNode(int mark, int alternative)
    {
        UpdateTree();
        _treeWriter.AddNode(alternative, FirstEntryFrom(mark));
        return _treeWriter.Count - 1;
    }

    /// <summary>The index of the first tree entry of the children from a mark on. There may be no such child.</summary>
    private int FirstEntryFrom(int mark) =>
        mark == Count ? _treeWriter.Count : _tree!.FirstEntryOf(_children[mark].Entry);

    /// <summary>Makes a position the top of the stack, and gives its child for the caller to fill in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Child MakeLast(int position)
    {
        Child[] children = _children;
        Count = position + 1;
        return ref (uint)position < (uint)children.Length ? ref children[position] : ref Grow(position);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref Child Grow(int position)
    {
        _children = ParserWorkspace.Doubled(_children);
        return ref _children[position];
    }

    /// <param name="Symbol">A terminal, perhaps with <see cref="SoftKeywordCode.NameFlag"/>, or a rule.</param>
    /// <param name="TriviaStartOrStore">
    /// For a token, the start of the skipped text before it. For a rule, the number of its value store.
    /// </param>
    /// <param name="Start">The offset of the token, or of the rule's first token.</param>
    /// <param name="End">For a token, the offset past it.</param>
    /// <param name="Entry">The index of the child's entry in the tree, if a tree is built.</param>
    private record struct Child(int Symbol, int TriviaStartOrStore, int Start, int End, int Entry)
    {
        public readonly int Terminal => Symbol & ~SoftKeywordCode.NameFlag;
    }
}

using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The sink that builds a flat tree. Its mark is the index of the next entry.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TreeSink : ISyntaxSink
{
    private readonly ParserWorkspace _workspace;
    private SyntaxEntry[] _entries;
    private int _count;
    private int _lastTokenEnd;

    /// <summary>Starts a tree in a workspace's buffer.</summary>
    public TreeSink(ParserWorkspace workspace)
    {
        _workspace = workspace;
        _entries = workspace.Entries;
    }

    /// <inheritdoc/>
    public readonly int Mark => _count;

    /// <summary>The entries so far, and unused ones after them. The array is replaced when it is full.</summary>
    internal readonly SyntaxEntry[] Buffer => _entries;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Token(int kind, int start, int finish)
    {
        _lastTokenEnd = finish;
        Add(new SyntaxEntry(kind, start, finish));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reduce(int alternative, int mark)
    {
        if (alternative == AlternativeCode.ReadAsName)
        {
            ref SyntaxEntry token = ref _entries[_count - 1];
            token = token with { Kind = token.Kind | SoftKeywordCode.NameFlag };
        }
        else
        {
            // This is SyntaxEntry.ForNode, written out: a generated parser inlines this method at every reduction.
            Add(new SyntaxEntry(~alternative, mark, _lastTokenEnd));
        }
    }

    /// <summary>Copies the finished tree out of the workspace, and gives its root.</summary>
    public readonly NodeHandle<TKind> Finish<TKind>(SourceText source, SymbolTable symbols)
        where TKind : struct, Enum => new(ToTree(source, symbols), _count - 1, parent: null);

    private readonly FlatTree ToTree(SourceText source, SymbolTable symbols)
    {
        SyntaxEntry[] entries = GC.AllocateUninitializedArray<SyntaxEntry>(_count);
        _entries.AsSpan(0, _count).CopyTo(entries);
        return new FlatTree(source, symbols, entries) { Root = _count - 1 };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(SyntaxEntry entry)
    {
        // With the fields in locals, the JIT checks the bounds only once.
        SyntaxEntry[] entries = _entries;
        int count = _count;
        if ((uint)count < (uint)entries.Length)
        {
            entries[count] = entry;
            _count = count + 1;
        }
        else
        {
            GrowAndAdd(entry);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowAndAdd(SyntaxEntry entry)
    {
        _entries = ParserWorkspace.Doubled(_entries);
        _workspace.Entries = _entries;
        _entries[_count] = entry;
        _count++;
    }
}

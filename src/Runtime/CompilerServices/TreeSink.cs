using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The sink that builds a flat tree. Its mark is the index of the next entry.</summary>
/// <param name="workspace">Holds the buffer in which the tree grows.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TreeSink(ParserWorkspace workspace) : ISyntaxSink
{
    private TreeWriter _writer = new(workspace.Entries);

    /// <inheritdoc/>
    public readonly int Mark => _writer.Count;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Token(int kind, int start, int finish) => _writer.AddToken(kind, start, finish);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reduce(int alternative, int mark)
    {
        if (alternative == AlternativeCode.ReadAsName)
        {
            _writer.MarkLastTokenAsName();
        }
        else
        {
            _writer.AddNode(alternative, mark);
        }
    }

    /// <summary>Takes the finished tree out of the workspace, and gives its root.</summary>
    public readonly NodeHandle<TKind> Finish<TKind>(SourceText source, SymbolTable symbols)
        where TKind : struct, Enum =>
        NodeHandle<TKind>.RootOf(new FlatTree(source, symbols, _writer.Finish(), Mark) { Root = _writer.Count - 1 });
}

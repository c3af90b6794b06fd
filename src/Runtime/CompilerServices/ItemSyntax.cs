using System.ComponentModel;
using Parsergen.Runtime.Streaming;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The tokens and nodes of one item of a stream, before its actions have run.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct ItemSyntax
{
    private readonly ref readonly ItemEntries _item;

    internal ItemSyntax(ref readonly ItemEntries item) => _item = ref item;

    /// <summary>Copies the item into a tree of its own, and gives its root.</summary>
    public NodeHandle<TKind> ToTree<TKind>(SourceText source, SymbolTable symbols)
        where TKind : struct, Enum
    {
        int first = _item.Entries[_item.Root].Start;
        int count = _item.Root + 1 - first;
        EntryList entries = _item.Entries.Copy(first, count, _item.TextStart);
        return NodeHandle<TKind>.RootOf(new FlatTree(source, symbols, entries, count) { Root = count - 1 });
    }

    /// <summary>Gives the item to a sink whose mark is the number of waiting children, as a parser would.</summary>
    public void SendTo<TSink>(ref TSink sink)
        where TSink : struct, ISyntaxSink
    {
        EntryList entries = _item.Entries;
        for (int index = entries[_item.Root].Start; index <= _item.Root; index++)
        {
            SyntaxEntry entry = entries[index];
            if (!entry.IsToken)
            {
                sink.Reduce(entry.Alternative, sink.Mark - entries.ChildCountOf(index));
                continue;
            }

            sink.Token(entry.Terminal, entry.Start - _item.TextStart, entry.End - _item.TextStart);
            if (entry.Kind != entry.Terminal)
            {
                sink.Reduce(AlternativeCode.ReadAsName, sink.Mark - 1);
            }
        }
    }
}

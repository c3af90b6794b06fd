using Parsergen.Runtime.Repairing;

namespace Parsergen.Runtime.Streaming;

/// <summary>An item of a stream that has errors, or text between two items that belongs to neither.</summary>
/// <param name="Length">How much of the stream's text it takes.</param>
/// <param name="Errors">Its errors.</param>
/// <param name="Tree">The repaired item; null if the text has none.</param>
internal sealed record BrokenItem(int Length, IReadOnlyList<SyntaxError> Errors, FlatTree? Tree)
{
    /// <summary>Whether its text ends with the separator of the list.</summary>
    public bool HasSeparator { get; init; }
}

/// <summary>A text that starts with a broken item, and its repair as a whole list. It cuts out the first item.</summary>
internal sealed class RepairedRegion(ItemShape shape, SourceText region, RepairResult repair)
{
    private readonly int _item = repair.Tree?.FirstChildOf(repair.Tree.Root) ?? FlatTree.NoEntry;

    /// <summary>The offset past the first item's last token; 0 if there is no item.</summary>
    public int EndOfFirstItem => _item == FlatTree.NoEntry ? 0 : Tree.Entries[_item].End;

    private FlatTree Tree => repair.Tree!;

    private List<SkippedToken> Skipped => Tree.RepairMarks!.Skipped;

    /// <summary>All the text, with all the errors.</summary>
    public BrokenItem TakeAll() =>
        new(region.Length, repair.Errors, _item == FlatTree.NoEntry ? null : TreeOfFirstItem(region.Length))
        {
            HasSeparator = shape.HasSeparator && InputText.Of(region).IsLineEndAt(region.Length - 1),
        };

    /// <summary>The first item. If the repair has only deleted text before that item, it gives that text alone.</summary>
    public BrokenItem TakeFirstItem()
    {
        if (_item == FlatTree.NoEntry)
        {
            return TakeAll();
        }

        int firstToken = TokenFrom(0);
        int strayEnd = EndOfSkippedBefore(firstToken);
        if (strayEnd > 0 && firstToken < _item && !Tree.IsMissing(firstToken))
        {
            return new BrokenItem(strayEnd, ErrorsBefore(strayEnd, endsWithInsertion: false), Tree: null);
        }

        // The separator belongs to the item before it.
        int last = shape.HasSeparator && _item + 1 < Tree.Root ? _item + 1 : _item;
        int length = Tree.Entries[last].End;
        if (repair.Errors[0].Span.Start >= length)
        {
            length = Math.Max(length, EndOfSkippedBefore(RealTokenFrom(last + 1)));
        }

        bool endsWithInsertion = Tree.RepairMarks!.Missing.Exists(token =>
            token <= last && Tree.Entries[token].End == length
        );
        return new BrokenItem(length, ErrorsBefore(length, endsWithInsertion), TreeOfFirstItem(length))
        {
            HasSeparator = last != _item && !Tree.IsMissing(last),
        };
    }

    /// <summary>The first token from an entry on, or the number of entries.</summary>
    private int TokenFrom(int entry)
    {
        while (entry < Tree.Count && !Tree.Entries[entry].IsToken)
        {
            entry++;
        }

        return entry;
    }

    private int RealTokenFrom(int entry)
    {
        int token = TokenFrom(entry);
        while (Tree.IsMissing(token))
        {
            token = TokenFrom(token + 1);
        }

        return token;
    }

    /// <summary>The offset past the last deleted token that comes before an entry, or 0.</summary>
    private int EndOfSkippedBefore(int entry) => Skipped.LastOrDefault(token => token.NextEntry <= entry).Span.End;

    /// <summary>
    /// The errors of the text up to an offset. An error that is mended by an insertion there, such as that of a missing
    /// bracket, is reported at the token after the offset.
    /// </summary>
    private List<SyntaxError> ErrorsBefore(int end, bool endsWithInsertion)
    {
        return
        [
            repair.Errors[0],
            .. repair.Errors.Skip(1).Where(error => error.Span.Start < end || InsertsAtEnd(error)),
        ];

        bool InsertsAtEnd(SyntaxError error) =>
            endsWithInsertion && error.Edits is [var edit, ..] && edit.Span.End == end;
    }

    private FlatTree TreeOfFirstItem(int length)
    {
        var marks = new RepairMarks();
        marks.Missing.AddRange(Tree.RepairMarks!.Missing.Where(token => token < _item));
        marks.Skipped.AddRange(Skipped.Where(token => token.Span.End <= length));
        return new FlatTree(region.Prefix(length), Tree.Symbols, Tree.Entries, count: _item + 1)
        {
            Root = _item,
            RepairMarks = marks,
        };
    }
}

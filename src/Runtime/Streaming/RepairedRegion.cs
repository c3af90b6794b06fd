using Parsergen.Runtime.Repairing;

namespace Parsergen.Runtime.Streaming;

/// <summary>An item of a stream that has errors, or text between two items that belongs to neither.</summary>
/// <param name="Source">The part of the stream's text that it takes.</param>
/// <param name="Errors">Its errors.</param>
/// <param name="Tree">The repaired item; null if the text has none.</param>
internal sealed record BrokenItem(SourceText Source, IReadOnlyList<SyntaxError> Errors, FlatTree? Tree)
{
    public int Length => Source.Length;

    /// <summary>Whether its text ends with the separator of the list.</summary>
    public bool HasSeparator { get; init; }
}

/// <summary>
/// A text that starts with a broken item, and its repair as a whole list. It cuts out the first item.
/// </summary>
internal sealed class RepairedRegion(ItemShape shape, SourceText region, RepairResult repair)
{
    private readonly int _item = repair.Tree?.FirstChildOf(repair.Tree.Root) ?? FlatTree.NoEntry;

    private FlatTree Tree => repair.Tree!;

    private List<SkippedToken> Skipped => Tree.RepairMarks!.Skipped;

    /// <summary>
    /// The first item, or the text that the repair has deleted before it. The rest of a broken item may look like a
    /// valid item, and must not be given as one. So an item that the repair has ended takes the rest of its line too.
    /// </summary>
    /// <param name="isTerminated">Whether the region has one terminator, at its end.</param>
    /// <returns>Null if the result would be the whole of a terminated region, or would be empty.</returns>
    public BrokenItem? TakeFirst(bool isTerminated)
    {
        if (_item == FlatTree.NoEntry)
        {
            return null;
        }

        int firstToken = TokenFrom(0);
        int strayEnd = EndOfSkippedBefore(firstToken);
        bool startsWithStrayText = strayEnd > 0 && firstToken < _item && !Tree.IsMissing(firstToken);
        if (startsWithStrayText && (!isTerminated || IsLineBreakAfter(strayEnd, firstToken)))
        {
            return new BrokenItem(region.Prefix(strayEnd), ErrorsBefore(strayEnd), Tree: null);
        }

        int last = WithSeparator(_item);
        while ((isTerminated || EndsWithInsertion(last)) && HasMoreOnItsLine(last))
        {
            last = WithSeparator(Tree.NextChildOf(Tree.Root, last));
        }

        int next = RealTokenFrom(last + 1);
        int length = Tree.Entries[last].End;
        if (repair.Errors[0].Span.Start >= length || EndsWithInsertion(last))
        {
            length = Math.Max(length, EndOfSkippedOnLine(length, next));
        }

        if (length == 0 || (isTerminated && next == Tree.Count))
        {
            return null;
        }

        return Take(length) with
        {
            HasSeparator = Tree.Entries[last].IsToken && !Tree.IsMissing(last),
        };
    }

    /// <summary>The text up to an offset, with its errors and with the first item as its tree.</summary>
    public BrokenItem Take(int length)
    {
        SourceText source = region.Prefix(length);
        IReadOnlyList<SyntaxError> errors = length == region.Length ? repair.Errors : ErrorsBefore(length);
        if (_item == FlatTree.NoEntry)
        {
            return new BrokenItem(source, errors, Tree: null);
        }

        var marks = new RepairMarks();
        marks.Missing.AddRange(Tree.RepairMarks!.Missing.Where(token => token < _item));
        marks.Skipped.AddRange(Skipped.Where(token => token.Span.End <= length));
        var tree = new FlatTree(source, Tree.Symbols, Tree.Entries, count: _item + 1)
        {
            Root = _item,
            RepairMarks = marks,
        };
        return new BrokenItem(source, errors, tree);
    }

    /// <summary>The separator after an item, which belongs to that item. If there is none, the item itself.</summary>
    private int WithSeparator(int item) => shape.HasSeparator && item + 1 < Tree.Root ? item + 1 : item;

    private bool EndsWithInsertion(int child)
    {
        int entry = child;
        while (entry > 0 && !Tree.Entries[entry].IsToken)
        {
            entry--;
        }

        return Tree.IsMissing(entry);
    }

    private bool HasMoreOnItsLine(int child)
    {
        int next = RealTokenFrom(child + 1);
        return next < Tree.Count && !IsLineBreakAfter(Tree.Entries[child].End, next);
    }

    private bool IsLineBreakAfter(int offset, int token) =>
        InputText.Of(region).IsLineBreakBetween(offset, Tree.Entries[token].Start);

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
    /// The offset past the deleted tokens between an offset and an entry. It stops at the end of the line that has the
    /// offset or the first error, whichever is later.
    /// </summary>
    private int EndOfSkippedOnLine(int offset, int entry)
    {
        int end = offset;
        foreach (SkippedToken token in Skipped.Where(token => token.Span.Start >= offset && token.NextEntry <= entry))
        {
            bool isPastError = token.Span.Start > repair.Errors[0].Span.Start;
            if (isPastError && InputText.Of(region).IsLineBreakBetween(end, token.Span.Start))
            {
                break;
            }

            end = token.Span.End;
        }

        return end;
    }

    /// <summary>
    /// The errors of the text up to an offset. An error that is mended by an insertion there, such as that of a missing
    /// bracket, is reported at the token after the offset.
    /// </summary>
    private List<SyntaxError> ErrorsBefore(int end)
    {
        return
        [
            repair.Errors[0],
            .. repair.Errors.Skip(1).Where(error => error.Span.Start < end || InsertsAtEnd(error)),
        ];

        bool InsertsAtEnd(SyntaxError error) =>
            error.Edits is [var edit, ..] && edit.Span == new TextSpan(end, 0) && EndsWithInsertion(_item);
    }
}

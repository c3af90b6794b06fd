using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Streaming;

/// <summary>
/// The items that one run of a generated parser has found in a stream's window. The window may end anywhere, so an item
/// is given only if no further text could change it.
/// </summary>
internal sealed class Batch
{
    private readonly ItemShape _shape;
    private readonly SymbolTable _symbols;
    private readonly WindowRun _run;
    private readonly EntryList _entries;
    private readonly int _textLength;
    private readonly bool _isFinal;

    /// <summary>The number of entries, without that of the start rule.</summary>
    private readonly int _count;

    /// <summary>The first entry of the next item.</summary>
    private int _next;

    /// <summary>How many offsets of the log of modes have been passed.</summary>
    private int _modeChangeCount;

    /// <param name="shape">The list.</param>
    /// <param name="run">The run.</param>
    /// <param name="textLength">The length of the text that it was given.</param>
    /// <param name="isFinal">Whether that text is all the rest of the stream.</param>
    public Batch(ItemShape shape, WindowRun run, int textLength, bool isFinal)
    {
        _shape = shape;
        _symbols = shape.Driver.Symbols;
        _run = run;
        _entries = run.Entries;
        _textLength = textLength;
        _isFinal = isFinal;
        _count = run.Count;

        int last = _count - 1;
        if (last >= 0 && IsNodeOf(last, shape.Driver.Entries[shape.Entry]) && _entries[last].Start == 0)
        {
            // Without the start rule's node, its first child is the largest subtree that starts at the first entry.
            _entries[0].Link = _entries[last].Link;
            _count = last;
        }
    }

    /// <summary>The offset past the last item that was given, and past its separator.</summary>
    public int End { get; private set; }

    /// <summary>Whether that item was followed by a separator.</summary>
    public bool HasTakenSeparator { get; private set; }

    /// <summary>Whether the batch has stopped at an item that leaves a mode of the lexer open.</summary>
    public bool HasMetOpenMode { get; private set; }

    public bool Succeeded => _run.Succeeded;

    /// <summary>The offset past the last token that the parser has taken.</summary>
    public int LastTokenEnd => _run.Count == 0 ? 0 : _entries[_run.Count - 1].End;

    public bool TryTake(out ItemEntries item)
    {
        item = default;
        if (_next >= _count)
        {
            return false;
        }

        int root = _entries[_next].Link;
        if (!IsNodeOf(root, _shape.Rule))
        {
            return false;
        }

        bool takesSeparator = _shape.HasSeparator && root + 1 < _count;
        bool isCertain = takesSeparator ? IsCertainBySeparator(root + 1) : IsCertain(root);
        if (!isCertain)
        {
            return false;
        }

        int last = takesSeparator ? root + 1 : root;
        int end = _entries[last].End;
        if (IsModeOpenAt(end))
        {
            HasMetOpenMode = true;
            return false;
        }

        item = new ItemEntries(_entries, root, TextStart: End);
        End = end;
        HasTakenSeparator = takesSeparator;
        _next = last + 1;
        return true;
    }

    /// <summary>
    /// Whether the lexer has pushed a mode after the text up to an offset. The offsets must not go back.
    /// </summary>
    public bool IsModeOpenAt(int offset)
    {
        List<int> log = _run.ModeLog;
        while (_modeChangeCount < log.Count && log[_modeChangeCount] <= offset)
        {
            _modeChangeCount++;
        }

        return _modeChangeCount % 2 == 1;
    }

    private bool IsCertain(int root)
    {
        if (_isFinal && _run.Succeeded)
        {
            return true;
        }

        if (_shape.HasSeparator)
        {
            return false;
        }

        int nextToken = root + 1;
        while (nextToken < _count && !_entries[nextToken].IsToken)
        {
            nextToken++;
        }

        if (nextToken < _count && IsSure(nextToken) && StartsAnotherItem(root + 1))
        {
            return true;
        }

        int lastToken = root;
        while (lastToken > _next && !_entries[lastToken].IsToken)
        {
            lastToken--;
        }

        return _entries[lastToken].IsToken && _shape.IsTerminator(_entries[lastToken].Terminal) && IsSure(lastToken);
    }

    private bool IsCertainBySeparator(int index)
    {
        ref readonly SyntaxEntry entry = ref _entries[index];
        bool isSeparator = entry.Kind == _shape.Separator && entry.IsToken && entry.Link == index;
        return isSeparator && IsSure(index) && (_shape.IsTerminator(_shape.Separator) || StartsAnotherItem(index + 1));
    }

    /// <summary>Whether the entries after an item cannot be the rest of a larger item that starts with it.</summary>
    private bool StartsAnotherItem(int first) =>
        !_shape.IsLeftRecursive || (first < _count && IsNodeOf(_entries[first].Link, _shape.Rule));

    /// <summary>Whether a token, and all before it, would be the same if the text went on.</summary>
    private bool IsSure(int token)
    {
        ref readonly SyntaxEntry entry = ref _entries[token];
        bool isWhole = entry.End < _textLength || (entry.End > entry.Start && !_shape.CanGrow(entry.Terminal));
        return _isFinal || (isWhole && entry.End <= _run.FirstUnsureOffset);
    }

    private bool IsNodeOf(int index, int rule)
    {
        ref readonly SyntaxEntry entry = ref _entries[index];
        return !entry.IsToken && _symbols.RuleOf(entry.Alternative) == rule;
    }
}

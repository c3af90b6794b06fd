using System.Numerics;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Nesting;
using Parsergen.Runtime.Repairing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Streaming;

/// <summary>
/// Cuts a stream into items. It does no reading itself, so it serves synchronous and asynchronous callers.
/// </summary>
/// <remarks>
/// The generated parser runs over the whole window as if that were the input, and a <see cref="Batch"/> gives the items
/// that are certain. What is left is decided by an <see cref="ItemSearch"/>, and an error by an
/// <see cref="ItemRecovery"/>. Each item's actions run once, when the item is given.
/// </remarks>
/// <typeparam name="TChar"><see cref="byte"/> for UTF-8, <see cref="char"/> for UTF-16.</typeparam>
/// <typeparam name="T">The type of an item's value.</typeparam>
internal sealed class ItemReader<TChar, T>
    where TChar : unmanaged, IBinaryInteger<TChar>
{
    private readonly ItemShape _shape;
    private readonly ItemEvaluator<T> _evaluator;
    private readonly StreamLimits _limits;
    private readonly LexerTriviaReader _triviaReader;
    private readonly StreamWindow<TChar> _window;
    private readonly RecoveringLexer _lexer;
    private readonly BatchSchedule<TChar> _schedule;
    private readonly RereadingBudget _budget = new();

    /// <summary>The lexer's modes at the start of the window.</summary>
    private ModeStack _modes;
    private bool _isItemRequired;
    private Batch? _batch;
    private ItemSearch? _search;
    private ItemRecovery? _recovery;

    public ItemReader(
        ItemShape shape,
        ItemEvaluator<T> evaluator,
        StreamLimits limits,
        LexerTriviaReader triviaReader,
        bool mayWait
    )
    {
        _shape = shape;
        _evaluator = evaluator;
        _limits = limits;
        _triviaReader = triviaReader;
        _window = new StreamWindow<TChar>(limits.MaxItemLength, triviaReader);
        _lexer = new RecoveringLexer(shape.Dfa);
        _modes = _lexer.InitialModes;
        _schedule = new BatchSchedule<TChar>(_window, _lexer, hasHook: evaluator.HookTokens is not null, mayWait);
        _isItemRequired = shape.AtLeastOne;
    }

    /// <summary>Whether all the items have been given.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>The memory into which to read, when <see cref="TryTake"/> has failed.</summary>
    public Memory<TChar> MakeRoom() => _window.MakeRoom();

    /// <summary>Notes how much was read. A count of 0 is the end of the stream.</summary>
    public void Append(int count)
    {
        _window.Append(count);
        _budget.Earn(count);
        if (_window.IsComplete)
        {
            _schedule.Restart();
        }
    }

    /// <summary>
    /// Gives the next item. It returns false if it needs more text, or if it <see cref="IsFinished"/>.
    /// </summary>
    public bool TryTake(out ParseResult<T> result)
    {
        if (_batch is not null && TryTakeFromBatch(_batch, out result))
        {
            return true;
        }

        ParseResult<T>? taken = IsFinished ? null : TakeSlowly();
        result = taken.GetValueOrDefault();
        return taken is not null;
    }

    private static ParseResult<T> Failure(SyntaxError error) => new(default!, [error]) { Source = error.Source };

    private bool TryTakeFromBatch(Batch batch, out ParseResult<T> result)
    {
        if (!batch.TryTake(out ItemEntries item))
        {
            result = default;
            return false;
        }

        SourceText source = _window.Copy(batch.End - item.TextStart);
        Consume(source.Length, batch.HasTakenSeparator);
        result = _evaluator.Evaluate(source, item) with { Source = source };
        return true;
    }

    private ParseResult<T>? TakeSlowly()
    {
        if (_batch is null && _recovery is null && _schedule.IsDue(_modes))
        {
            _batch = RunBatch();
            if (TryTakeFromBatch(_batch, out ParseResult<T> first))
            {
                return first;
            }
        }

        bool mustDecide = _window.IsComplete || _window.IsAtLimit;
        bool lacksText = _window.Length == 0 || (_batch is not null && _schedule.LacksText(_batch, _modes));
        if (_batch is not null)
        {
            _schedule.NoteUsedUp(_batch);
            _batch = null;
        }

        ParseResult<T>? result = mustDecide || !lacksText ? Search(mustDecide) : null;
        return result is null && !IsFinished && _window.IsAtLimit ? FailTooLong() : result;
    }

    private Batch RunBatch()
    {
        ReadOnlySpan<TChar> text = _window.ValidText();
        bool isFinal = _window.IsComplete && text.Length == _window.Length;
        return new Batch(_shape, _evaluator.Run(text), text.Length, isFinal);
    }

    private ParseResult<T>? Search(bool mustDecide)
    {
        if (!_budget.AllowsSearch && !mustDecide)
        {
            return null;
        }

        _budget.PayForSearch();
        _search ??= new ItemSearch(_shape, new ItemTokens(_lexer, _evaluator.HookTokens, _modes), _isItemRequired);
        ItemTokens tokens = _search.Tokens;
        tokens.Extend(_window.View(), _window.IsComplete);
        ParseResult<T>? result = Decide(_search);
        if (result is null)
        {
            PauseSearch(tokens);
        }

        return result;
    }

    private ParseResult<T>? Decide(ItemSearch search) =>
        (_recovery is null ? search.Continue() : SearchOutcome.Broken) switch
        {
            SearchOutcome.Found => TakeFound(search),
            SearchOutcome.Broken => TakeBroken(search),
            SearchOutcome.NoItem => Finish(search),
            _ => null,
        };

    /// <summary>Notes how much text the next search will have to read again.</summary>
    private void PauseSearch(ItemTokens tokens)
    {
        bool hasHook = _evaluator.HookTokens is not null;
        _budget.RepeatedLength = _window.Length - (hasHook ? 0 : tokens.EndOf(tokens.Read.Count));
        if (hasHook)
        {
            // The hook has seen the end of the window, and cannot be made to forget it.
            _search = null;
            _recovery = null;
        }
    }

    private ParseResult<T> TakeFound(ItemSearch search)
    {
        ItemTokens tokens = search.Tokens;
        bool hasSeparator = search.HasSeparator;
        int takenCount = search.Count + (hasSeparator ? 1 : 0);
        SourceText source = Copy(tokens.EndOf(takenCount));
        if (source.Length == 0 && search.Count > 0 && _window.Length > 0)
        {
            throw new InvalidOperationException(
                "ReadToken emits a whole item that has no text, so a stream never ends."
            );
        }

        var tree = new TreeBuilder(_shape.Driver);
        var stream = new FixedTokenStream(new ListedTokens(tokens.Read, search.Count, source.Length));
        var depthGuard = DepthGuard.For(_shape.Driver, _limits.MaxDepth);
        var replayer = new EditReplayer(_shape.Driver, stream, _shape.Entry, tree, depthGuard);
        replayer.ReplayRest();

        _modes = tokens.ModesAfter(takenCount);
        Consume(source.Length, hasSeparator);
        IsFinished = source.Length == 0;
        if (replayer.TooDeepAt is { } tooDeep)
        {
            return Failure(ErrorMessages.TooDeep(source, tooDeep, _limits.MaxDepth));
        }

        FlatTree list = tree.ToTree(source);
        var item = new ItemEntries(list.Entries, list.FirstChildOf(list.Root), TextStart: 0);
        return _evaluator.Evaluate(source, item) with { Source = source };
    }

    private ParseResult<T>? TakeBroken(ItemSearch search)
    {
        _recovery ??= new ItemRecovery(_shape, search, _limits.MaxDepth);
        if (_recovery.Continue(Copy, _window.IsAtLimit) is not { } item)
        {
            return null;
        }

        Consume(item.Length, item.HasSeparator);
        IsFinished = item.Length == 0;
        T root = item.Tree is not null && _limits.RepairsErrors ? _evaluator.RootOf(item.Tree) : default!;
        SyntaxError[] errors = [.. item.Errors.Take(_limits.RepairsErrors ? _limits.MaxErrors : 1)];
        return new ParseResult<T>(root, errors) { Source = item.Source };
    }

    /// <summary>Ends the stream, with an error if an item had to come.</summary>
    private ParseResult<T>? Finish(ItemSearch search)
    {
        IsFinished = true;
        if (!_isItemRequired)
        {
            return null;
        }

        SourceText rest = Copy(_window.Length);
        return Failure(ErrorMessages.EndsBeforeItem(_shape.Driver, rest, search.Stack));
    }

    private ParseResult<T> FailTooLong()
    {
        IsFinished = true;
        SourceText text = _window.View();
        _lexer.Reset();
        int start = _lexer.Scan(InputText.Of(text), text.ContentStart, _modes).Token.Span.Start;
        return Failure(ErrorMessages.TooLong(text, start, _limits.MaxItemLength));
    }

    private SourceText Copy(int length)
    {
        SourceText source = _window.Copy(length);
        if (_modes.Below is not null)
        {
            _triviaReader.SetStartModes(source, _modes);
        }

        return source;
    }

    /// <summary>Moves on to the next item.</summary>
    private void Consume(int length, bool hasSeparator)
    {
        _window.Consume(length);
        _isItemRequired = hasSeparator && !_shape.MayEndWithSeparator;
        _search = null;
        _recovery = null;
        _schedule.Restart();
        _budget.Restart();
    }
}

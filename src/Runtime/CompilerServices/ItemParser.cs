using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Streaming;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// Implements <c>ParseEach</c> for a start rule that is one list. Generated code derives a class from it.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
/// <typeparam name="T">The type of an item's value.</typeparam>
/// <param name="grammar">The parser's grammar.</param>
/// <param name="entry">The number of the start rule.</param>
/// <param name="rule">The nonterminal of the items.</param>
/// <param name="separator">The terminal between two items, or -1.</param>
/// <param name="atLeastOne">Whether the list must have an item.</param>
/// <param name="mayEndWithSeparator">Whether a separator may follow the last item.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ItemParser<TKind, T>(
    GeneratedGrammar grammar,
    int entry,
    int rule,
    int separator,
    bool atLeastOne,
    bool mayEndWithSeparator
)
    where TKind : struct, Enum
{
    /// <summary>The parser's <c>MaxDepth</c>.</summary>
    public required int MaxDepth { get; init; }

    /// <summary>The parser's <c>MaxErrors</c>.</summary>
    public required int MaxErrors { get; init; }

    /// <summary>The parser's <c>RepairsErrors</c>.</summary>
    public required bool RepairsErrors { get; init; }

    /// <summary>The parser's hook, or null if it has none.</summary>
    public required TokenHook<TKind>? Hook { get; init; }

    /// <summary>The items of a stream of UTF-8.</summary>
    public IEnumerable<ParseResult<T>> Read(Stream stream, int maxItemLength)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read<byte>(buffer => stream.Read(buffer.Span), !stream.CanSeek, LimitsWith(maxItemLength));
    }

    /// <summary>The items of a reader's text.</summary>
    public IEnumerable<ParseResult<T>> Read(TextReader reader, int maxItemLength)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return Read<char>(buffer => reader.Read(buffer.Span), MayWait(reader), LimitsWith(maxItemLength));
    }

    /// <summary>The items of a stream of UTF-8.</summary>
    public IAsyncEnumerable<ParseResult<T>> ReadAsync(
        Stream stream,
        int maxItemLength,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        return ReadAsync<byte>(stream.ReadAsync, !stream.CanSeek, LimitsWith(maxItemLength), cancellationToken);
    }

    /// <summary>The items of a reader's text.</summary>
    public IAsyncEnumerable<ParseResult<T>> ReadAsync(
        TextReader reader,
        int maxItemLength,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(reader);
        return ReadAsync<char>(reader.ReadAsync, MayWait(reader), LimitsWith(maxItemLength), cancellationToken);
    }

    /// <summary>Runs the generated parser on the start rule.</summary>
    protected abstract bool Run<TChar>(ReadOnlySpan<TChar> input, ref TreeSink sink, ParserWorkspace workspace)
        where TChar : unmanaged;

    /// <summary>Runs the actions of a valid item, or makes its tree.</summary>
    protected abstract ParseResult<T> Evaluate(SourceText source, ItemSyntax item, ParserWorkspace workspace);

    /// <summary>The root of a repaired item. If the items have a type, they have no value after an error.</summary>
    protected virtual T ToRoot(NodeHandle<TKind> root) => default!;

    private static bool MayWait(TextReader reader) =>
        reader.GetType() != typeof(StringReader) && reader is not StreamReader { BaseStream.CanSeek: true };

    private StreamLimits LimitsWith(int maxItemLength)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxItemLength);
        return new StreamLimits(MaxDepth, MaxErrors, RepairsErrors, Math.Min(maxItemLength, Array.MaxLength));
    }

    private ItemReader<TChar, T> NewReader<TChar>(bool mayWait, StreamLimits limits)
        where TChar : unmanaged, IBinaryInteger<TChar>
    {
        var evaluator = new Evaluator(this, Hook is null ? null : grammar.NewHookTokens(Hook, entry));
        return new(
            grammar.ShapeOf(entry, rule, separator, atLeastOne, mayEndWithSeparator),
            evaluator,
            limits,
            grammar.TriviaReader,
            mayWait
        );
    }

    private IEnumerable<ParseResult<T>> Read<TChar>(Func<Memory<TChar>, int> read, bool mayWait, StreamLimits limits)
        where TChar : unmanaged, IBinaryInteger<TChar>
    {
        ItemReader<TChar, T> reader = NewReader<TChar>(mayWait, limits);
        while (!reader.IsFinished)
        {
            reader.Append(read(reader.MakeRoom()));
            while (reader.TryTake(out ParseResult<T> item))
            {
                yield return item;
            }
        }
    }

    private async IAsyncEnumerable<ParseResult<T>> ReadAsync<TChar>(
        Func<Memory<TChar>, CancellationToken, ValueTask<int>> read,
        bool mayWait,
        StreamLimits limits,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
        where TChar : unmanaged, IBinaryInteger<TChar>
    {
        ItemReader<TChar, T> reader = NewReader<TChar>(mayWait, limits);
        while (!reader.IsFinished)
        {
            cancellationToken.ThrowIfCancellationRequested();
            reader.Append(await read(reader.MakeRoom(), cancellationToken).ConfigureAwait(false));
            while (reader.TryTake(out ParseResult<T> item))
            {
                yield return item;
                cancellationToken.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>
    /// A stream has its own workspace, because its entries must last while the caller uses the parser.
    /// </summary>
    private sealed class Evaluator(ItemParser<TKind, T> parser, TokenBuffer? hookTokens) : ItemEvaluator<T>
    {
        private readonly ParserWorkspace _workspace = new() { ModeLog = [] };

        public override TokenBuffer? HookTokens => hookTokens;

        public override WindowRun Run<TChar>(ReadOnlySpan<TChar> text)
        {
            _workspace.Prepare(parser.MaxDepth);
            _workspace.ModeLog!.Clear();
            var sink = new TreeSink(_workspace);
            bool succeeded = parser.Run(text, ref sink, _workspace);
            return new WindowRun(
                _workspace.Entries.Entries,
                sink.Mark,
                succeeded,
                _workspace.FirstUnsureOffset,
                _workspace.ModeLog
            );
        }

        public override ParseResult<T> Evaluate(SourceText source, in ItemEntries item) =>
            parser.Evaluate(source, new ItemSyntax(in item), _workspace);

        public override T RootOf(FlatTree tree) => parser.ToRoot(NodeHandle<TKind>.RootOf(tree));
    }
}

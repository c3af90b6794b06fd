using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Streaming;

/// <summary>
/// Repairs a broken item of a stream, and so finds where the next item starts. The repair sees a region of tokens that
/// depends only on the stream's text, so the result does not depend on how that text arrives.
/// </summary>
/// <param name="shape">The list.</param>
/// <param name="search">The search that has met the error.</param>
/// <param name="maxDepth">The parser's limit on nesting.</param>
internal sealed class ItemRecovery(ItemShape shape, ItemSearch search, int maxDepth)
{
    /// <summary>Unless a terminator comes sooner, the region first has this many tokens after the error.</summary>
    private const int InitialReach = 100;

    /// <summary>
    /// If the repaired item ends within this many tokens of the region's end, the region is too short.
    /// </summary>
    private const int Margin = 10;

    /// <summary>The region may have the errors of many later items, which need not be repaired yet.</summary>
    private const int InitialMaxErrors = 2;

    private readonly ItemTokens _tokens = search.Tokens;
    private long _reach = InitialReach;
    private int _maxErrors = InitialMaxErrors;

    /// <summary>The number of tokens in the region so far.</summary>
    private int _count = search.Count;

    private enum RegionEnd
    {
        EndOfStream,
        Terminator,

        /// <summary>The region is as long as the reach allows, and may end in the middle of an item.</summary>
        Reach,

        /// <summary>The same, but no more text may be read, so the region cannot grow.</summary>
        Limit,
    }

    /// <summary>Gives the item, or null if more text is needed.</summary>
    /// <param name="copy">Copies a length of the text from the start of the item on.</param>
    /// <param name="isAtLimit">Whether no more text may be read for this item.</param>
    public BrokenItem? Continue(Func<int, SourceText> copy, bool isAtLimit)
    {
        while (ExtendRegion(isAtLimit) is { } end)
        {
            SourceText region = copy(end == RegionEnd.EndOfStream ? _tokens.Text.Length : _tokens.EndOf(_count));
            BrokenItem? item = end == RegionEnd.Terminator ? CutTerminated(region) : Cut(region, end);
            if (item is not null)
            {
                return item;
            }
        }

        return null;
    }

    /// <summary>Gives null if the region needs more text.</summary>
    private RegionEnd? ExtendRegion(bool isAtLimit)
    {
        while (_count - search.Count < _reach)
        {
            if (_tokens.TokenAt(_count) is not { } token)
            {
                return isAtLimit ? RegionEnd.Limit : null;
            }

            if (token.IsEndOfInput)
            {
                return RegionEnd.EndOfStream;
            }

            _count++;
            if (shape.IsTerminator(token.Terminal) && token.Span.End > 0)
            {
                return RegionEnd.Terminator;
            }
        }

        return RegionEnd.Reach;
    }

    /// <summary>Cuts the first item out of a region that ends with a terminator.</summary>
    private BrokenItem CutTerminated(SourceText region)
    {
        Lexeme terminator = _tokens.Read[_count - 1];
        RepairResult repair = shape.HasSeparator
            ? Repair(region, _count - 1, terminator.Span.Start, int.MaxValue, nextToken: terminator)
            : Repair(region, _count, region.Length, int.MaxValue);
        var repaired = new RepairedRegion(shape, region, repair);

        // A repair could split a bad line into several items, but a person sees one line and one mistake.
        bool endsLine = InputText.Of(region).HasLineEnd(terminator.Span);
        BrokenItem? first = endsLine ? null : repaired.TakeFirst(isTerminated: true);
        return first ?? repaired.Take(region.Length) with { HasSeparator = shape.HasSeparator };
    }

    /// <summary>
    /// Cuts the first item out of any other region. If it gives null, it has widened the next attempt.
    /// </summary>
    private BrokenItem? Cut(SourceText region, RegionEnd end)
    {
        RepairResult repair = Repair(region, _count, region.Length, _maxErrors, isCutOff: end != RegionEnd.EndOfStream);
        var repaired = new RepairedRegion(shape, region, repair);
        BrokenItem item = repaired.TakeFirst(isTerminated: false) ?? repaired.Take(region.Length);
        if (FindLineRestart(region, item) is int restart)
        {
            return TakeCutShort(region, restart);
        }

        // A repair that has reached its limit has skipped the rest, which must not have shaped the item.
        bool hasGivenUp = repair.Errors.Count >= _maxErrors;
        bool reachesLastError = item.Errors.Count == repair.Errors.Count || item.Length >= repair.Errors[^1].Span.Start;
        if (hasGivenUp && reachesLastError)
        {
            _maxErrors = (int)Math.Min(2L * _maxErrors, int.MaxValue);
            return null;
        }

        if (end == RegionEnd.Reach && item.Tree is not null && item.Length > _tokens.EndOf(_count - Margin))
        {
            _reach *= 2;
            return null;
        }

        return item;
    }

    /// <summary>A line after the error is tried only if one repair has not been enough for the item.</summary>
    private int? FindLineRestart(SourceText region, BrokenItem item)
    {
        int limit = search.Count + 1;
        while (item.Errors.Count > 1 && limit < _count && _tokens.EndOf(limit) < item.Length)
        {
            limit++;
        }

        return new LineRestart(shape, region, _tokens.Read, _count, search.Count).FindBefore(limit);
    }

    /// <summary>Takes the first tokens as an item that ends too early.</summary>
    private BrokenItem TakeCutShort(SourceText region, int count)
    {
        int length = _tokens.EndOf(count);
        RepairResult repair = Repair(region, count, length, int.MaxValue);
        return new RepairedRegion(shape, region, repair).Take(length) with { Errors = repair.Errors };
    }

    /// <param name="region">The text that errors refer to.</param>
    /// <param name="count">The number of tokens to parse.</param>
    /// <param name="length">The offset at which their text ends.</param>
    /// <param name="maxErrors">After this many errors, the rest is skipped.</param>
    /// <param name="isCutOff">Whether the tokens may end in the middle of an item.</param>
    /// <param name="nextToken">The token to name in an error at their end.</param>
    private RepairResult Repair(
        SourceText region,
        int count,
        int length,
        int maxErrors,
        bool isCutOff = false,
        Lexeme? nextToken = null
    )
    {
        var listed = new ListedTokens(_tokens.Read, count, length);
        var stream = TokenStream.Of(shape.Dfa, region.Prefix(length), listed, _tokens.ModesAfter(0));
        var parser = new RepairingParser(shape.Driver, region, stream, shape.Entry)
        {
            IsCutOff = isCutOff,
            TokenAfterEnd = nextToken,
        };
        RepairResult result = parser.Run(maxErrors, buildsTree: true, maxDepth);
        if (result.Errors.Count > 0)
        {
            return result;
        }

        // The tokens are a valid list by themselves, as the empty text before a second separator is.
        Lexeme bad = _tokens.Read[search.Count];
        return result with { Errors = [ErrorMessages.ErrorAt(shape.Driver, region, search.Stack, bad, bad.Problem)] };
    }
}

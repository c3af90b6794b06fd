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
/// <param name="limits">The parser's settings.</param>
internal sealed class ItemRecovery(ItemShape shape, ItemSearch search, StreamLimits limits)
{
    /// <summary>Unless a terminator comes sooner, the region first has this many tokens after the error.</summary>
    private const int InitialReach = 100;

    /// <summary>If the repaired item ends within this many tokens of the region's end, the region is too short.</summary>
    private const int Margin = 10;

    private readonly ItemTokens _tokens = search.Tokens;
    private long _reach = InitialReach;

    /// <summary>The number of tokens in the region so far.</summary>
    private int _count = search.Count;

    private enum RegionEnd
    {
        EndOfStream,
        Terminator,

        /// <summary>The region is as long as the reach allows, and may end in the middle of an item.</summary>
        Reach,
    }

    /// <summary>Gives the item, or null if more text is needed.</summary>
    /// <param name="copy">Copies a length of the text from the start of the item on.</param>
    public BrokenItem? Continue(Func<int, SourceText> copy)
    {
        while (ExtendRegion() is { } end)
        {
            SourceText region = copy(end == RegionEnd.EndOfStream ? _tokens.Text.Length : _tokens.EndOf(_count));
            var repaired = new RepairedRegion(shape, region, Repair(region, end));
            if (end == RegionEnd.Terminator && EndsWithLineEnd(region))
            {
                return repaired.TakeAll();
            }

            if (end != RegionEnd.Reach || repaired.EndOfFirstItem <= _tokens.EndOf(_count - Margin))
            {
                BrokenItem item = repaired.TakeFirstItem();
                return item.Length > 0 ? item : repaired.TakeAll();
            }

            _reach *= 2;
        }

        return null;
    }

    /// <summary>Gives null if the region needs more text.</summary>
    private RegionEnd? ExtendRegion()
    {
        while (_count - search.Count < _reach)
        {
            if (_tokens.TokenAt(_count) is not { } token)
            {
                return null;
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

    /// <summary>A repair could split a bad line into several items, but a person sees one line and one mistake.</summary>
    private bool EndsWithLineEnd(SourceText region) => InputText.Of(region).HasLineEnd(_tokens.Read[_count - 1].Span);

    private RepairResult Repair(SourceText region, RegionEnd end)
    {
        var listed = new ListedTokens(_tokens.Read, _count, region.Length);
        var stream = TokenStream.Of(shape.Dfa, region, listed, _tokens.ModesAfter(0));
        var parser = new RepairingParser(shape.Driver, region, stream, shape.Entry)
        {
            IsCutOff = end == RegionEnd.Reach || (end == RegionEnd.Terminator && shape.HasSeparator),
        };
        RepairResult result = parser.Run(limits.MaxErrors, buildsTree: true, limits.MaxDepth);
        if (result.Errors.Count > 0)
        {
            return result;
        }

        // A lexer with modes has read the region again, and may have cut its last token in another way.
        Lexeme bad = _tokens.Read[search.Count];
        return result with { Errors = [ErrorMessages.ErrorAt(shape.Driver, region, search.Stack, bad, bad.Problem)] };
    }
}

using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Streaming;

internal enum SearchOutcome
{
    NeedsText,

    /// <summary>The item is valid.</summary>
    Found,

    /// <summary>A token of the item does not fit.</summary>
    Broken,

    /// <summary>The stream has ended where an item could have begun.</summary>
    NoItem,
}

/// <summary>
/// Finds where the next item of a stream ends, with a driver. It is much slower than a <see cref="Batch"/>, but it can
/// decide every case, and it goes on where it stopped when more text has come.
/// </summary>
/// <param name="shape">The list.</param>
/// <param name="tokens">The tokens from the start of the item on.</param>
/// <param name="isRequired">
/// Whether an item must come. If it must, an empty item at the end of the stream counts.
/// </param>
internal sealed class ItemSearch(ItemShape shape, ItemTokens tokens, bool isRequired)
{
    private bool _hasItemEnded;

    public ItemTokens Tokens => tokens;

    /// <summary>The number of tokens that the parser has taken. A separator is not counted.</summary>
    public int Count { get; private set; }

    /// <summary>The parser's stack after those tokens.</summary>
    public ParseStack Stack { get; private set; } = shape.Driver.Start(shape.Entry);

    /// <summary>Whether the item that was found is followed by a separator.</summary>
    public bool HasSeparator => shape.HasSeparator && !tokens.Read[Count].IsEndOfInput;

    private StepHandler WatchForEnd =>
        field ??= (kind, argument, stack) => _hasItemEnded |= shape.EndsFirstItem(kind, argument, stack);

    public SearchOutcome Continue()
    {
        while (true)
        {
            if (tokens.TokenAt(Count) is not { } token)
            {
                return CanEndHere() && !CanGoOn() ? SearchOutcome.Found : SearchOutcome.NeedsText;
            }

            ParseStack? next = Advance(token.StrictTerminal);
            if (token.IsEndOfInput && Count == 0 && !(isRequired && _hasItemEnded))
            {
                return SearchOutcome.NoItem;
            }

            if (next is null)
            {
                return IsSeparateError(token) ? SearchOutcome.Found : SearchOutcome.Broken;
            }

            if (_hasItemEnded || token.IsEndOfInput)
            {
                return SearchOutcome.Found;
            }

            Stack = next;
            Count++;
        }
    }

    /// <summary>Tries a terminal, and notes whether the item has ended before it.</summary>
    private ParseStack? Advance(int terminal)
    {
        _hasItemEnded = false;
        return shape.Driver.Advance(Stack, terminal, WatchForEnd);
    }

    /// <summary>Whether the tokens so far are a whole item that needs no separator.</summary>
    private bool CanEndHere() => Count > 0 && !shape.HasSeparator && Advance(SymbolCode.EndOfInput) is not null;

    /// <summary>Whether some token could make the item longer.</summary>
    private bool CanGoOn() =>
        shape.Driver.Symbols.Tokens.Any(terminal => Advance(terminal) is not null && !_hasItemEnded);

    /// <summary>
    /// Whether a token that does not fit is the start of the next result, and no fault of this item. A hook that starts
    /// afresh would not give a token again that it has emitted together with the item's last one.
    /// </summary>
    private bool IsSeparateError(Lexeme token)
    {
        if (!CanEndHere() || tokens.CameWithPrevious(Count))
        {
            return false;
        }

        return InputText.Of(tokens.Text).IsLineBreakBetween(tokens.EndOf(Count), token.Span.Start) || !CanGoOn();
    }
}

using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Streaming;

/// <summary>
/// Finds the line at which a stream goes on after an item that was cut short. To a repair, the following items look
/// like more parts of the open one. Their layout tells otherwise: they are not indented more than the item itself.
/// </summary>
/// <param name="shape">The list.</param>
/// <param name="region">The text from the start of the broken item on.</param>
/// <param name="tokens">The tokens of that text, and perhaps more.</param>
/// <param name="count">How many of the tokens are in the text.</param>
/// <param name="error">The index of the token that does not fit.</param>
internal sealed class LineRestart(ItemShape shape, SourceText region, List<Lexeme> tokens, int count, int error)
{
    /// <summary>All trials together may parse the region this many times.</summary>
    private const int MaxPasses = 8;

    private long _tokensLeft = (long)MaxPasses * count;

    /// <summary>The index of the first token of that line, or null if there is no such line.</summary>
    /// <param name="limit">The line must start before this index.</param>
    public int? FindBefore(int limit)
    {
        for (int index = 1; index < Math.Min(limit, count) && _tokensLeft > 0; index++)
        {
            if (StartsOuterLine(index) && ParsesFrom(index))
            {
                return index;
            }
        }

        return null;
    }

    private bool StartsOuterLine(int index)
    {
        TextSpan span = tokens[index].Span;
        return span.Length > 0
            && tokens[index - 1].Span.End > 0
            && InputText.Of(region).IsLineBreakBetween(tokens[index - 1].Span.End, span.Start)
            && region.GetPosition(span.Start).Column <= region.GetPosition(tokens[0].Span.Start).Column;
    }

    /// <summary>
    /// Whether the tokens from one on are items, up to some way past the error. They may end in another broken item,
    /// but not at a token between two items, such as the closing bracket of an item that is not indented.
    /// </summary>
    private bool ParsesFrom(int first)
    {
        ParseStack stack = shape.Driver.Start(shape.Entry);
        bool hasEndedItem = false;
        for (int index = first; index < count; index++)
        {
            _tokensLeft--;
            bool isBetweenItems =
                index > first && shape.Driver.Advance(stack, SymbolCode.EndOfInput, onStep: null) is not null;
            hasEndedItem |= isBetweenItems;
            ParseStack? next = shape.Driver.Advance(stack, tokens[index].StrictTerminal, onStep: null);
            if (next is null)
            {
                return index > error && hasEndedItem && !isBetweenItems;
            }

            stack = next;
        }

        return hasEndedItem || shape.Driver.Advance(stack, SymbolCode.EndOfInput, onStep: null) is not null;
    }
}

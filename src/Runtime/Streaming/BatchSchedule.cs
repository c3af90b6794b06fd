using System.Numerics;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Streaming;

/// <summary>Decides when the generated parser runs over a stream's window, and what is to follow such a run.</summary>
/// <typeparam name="TChar"><see cref="byte"/> for UTF-8, <see cref="char"/> for UTF-16.</typeparam>
/// <param name="window">The text that has been read.</param>
/// <param name="lexer">Reads the token at which a run has failed.</param>
/// <param name="hasHook">Whether the grammar has a hook, which rules out such runs.</param>
/// <param name="mayWait">
/// Whether a read may wait for text that has not been written yet, as it may from a pipe or a socket.
/// </param>
internal sealed class BatchSchedule<TChar>(
    StreamWindow<TChar> window,
    RecoveringLexer lexer,
    bool hasHook,
    bool mayWait
)
    where TChar : unmanaged, IBinaryInteger<TChar>
{
    /// <summary>The value of <see cref="_triedLength"/> if the generated parser has not seen the next item.</summary>
    private const int NotTried = -1;

    /// <summary>
    /// The generated parser starts at the item's start each time, so it runs again only when this share of the window
    /// is new. That keeps the time linear.
    /// </summary>
    private const int NewShareForBatch = 8;

    /// <summary>A parser that fails this near the end of a full window has most likely only run out of text.</summary>
    private const int NearEnd = 256;

    private bool _usesBatches = !hasHook;

    /// <summary>The length of the window when the generated parser last failed to find the next item.</summary>
    private int _triedLength = NotTried;

    /// <summary>Whether to run the generated parser now, given the lexer's modes at the start of the window.</summary>
    public bool IsDue(ModeStack modes)
    {
        if (!_usesBatches || window.Length == 0 || modes.Below is not null || window.StartsWithFalseMark)
        {
            return false;
        }

        long newLength = window.Length - _triedLength;
        return newLength * NewShareForBatch >= window.Length;
    }

    /// <summary>Whether the next item needs more text, as far as the run of the generated parser shows.</summary>
    public bool LacksText(Batch batch, ModeStack modes)
    {
        if (batch.HasMetOpenMode)
        {
            return false;
        }

        // The last item may be complete. A search would tell, but reading on is cheaper if that cannot keep it waiting.
        if (batch.Succeeded)
        {
            return !mayWait;
        }

        int offset = batch.LastTokenEnd - batch.End;
        if (batch.IsModeOpenAt(batch.LastTokenEnd))
        {
            return window.WasFilled && window.Length - offset < NearEnd;
        }

        SourceText text = window.View();
        lexer.Reset();
        lexer.Scan(InputText.Of(text), Math.Max(offset, text.ContentStart), modes);
        return lexer.HasMetEnd;
    }

    /// <summary>Notes that a batch has no more items to give.</summary>
    public void NoteUsedUp(Batch batch)
    {
        _usesBatches &= !batch.HasMetOpenMode;
        _triedLength = window.Length;
    }

    /// <summary>Allows a run at once, because the window starts at another item or the stream has ended.</summary>
    public void Restart() => _triedLength = NotTried;
}

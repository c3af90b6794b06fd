using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Nesting;

/// <summary>
/// Counts the frames on a generated LR parser's stack whose states open a level of nesting. Each push takes constant
/// amortised time. The parser does not report pops, so this class finds out at the next push which frames have gone.
/// </summary>
internal sealed class OpenLevels
{
    private readonly IReadOnlyList<int> _levelMarks;

    /// <summary>The indices of the frames that open a level, with the highest on top.</summary>
    private readonly Stack<int> _openingFrames = [];

    public OpenLevels(IReadOnlyList<int> levelMarks, ReadOnlySpan<LrFrame> frames)
    {
        _levelMarks = levelMarks;
        for (int index = 0; index < frames.Length; index++)
        {
            AddIfOpening(frames, index);
        }
    }

    /// <summary>
    /// The number of open levels just after the frame with the index <paramref name="top"/> was pushed.
    /// </summary>
    public int CountAfterPush(ReadOnlySpan<LrFrame> frames, int top)
    {
        // A frame has gone if it is not under the top, or if a state that opens no level has replaced it.
        while (_openingFrames.TryPeek(out int index) && (index >= top || !OpensLevel(frames[index])))
        {
            _openingFrames.Pop();
        }

        AddIfOpening(frames, top);
        return _openingFrames.Count;
    }

    private bool OpensLevel(LrFrame frame) => (LevelMark)_levelMarks[frame.State] == LevelMark.Opens;

    private void AddIfOpening(ReadOnlySpan<LrFrame> frames, int index)
    {
        if (OpensLevel(frames[index]))
        {
            _openingFrames.Push(index);
        }
    }
}

using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Nesting;

/// <summary>The depth of an LR parser is the number of states on its stack that open a level.</summary>
internal sealed class LrDepthGuard(IReadOnlyList<int> levelMarks, int maxDepth) : DepthGuard
{
    /// <summary>The stack height of each state that opens a level, with the highest on top.</summary>
    private readonly Stack<int> _openingHeights = [];

    // Each step of the driver ends by pushing one state, so this method sees each such state on top of the stack.
    public override bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack)
    {
        // The states that were at this height or above it have been popped.
        while (_openingHeights.TryPeek(out int height) && height >= stack.Height)
        {
            _openingHeights.Pop();
        }

        if ((LevelMark)levelMarks[stack.Top] == LevelMark.Opens)
        {
            _openingHeights.Push(stack.Height);
        }

        return _openingHeights.Count > maxDepth;
    }
}

using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Interpreting;

/// <summary>Follows an interpreter's steps, and counts the open levels of nesting as a generated parser does.</summary>
internal abstract class DepthGuard(int maxDepth)
{
    private protected int MaxDepth { get; } = maxDepth;

    public static DepthGuard For(ParseTable table, int maxDepth) =>
        table switch
        {
            { LevelMarks: null } => new Estimating(maxDepth),
            LrTable bottomUp => new BottomUp(bottomUp, maxDepth),
            _ => new TopDown(table, maxDepth),
        };

    /// <summary>Hears of a step, as a <see cref="StepHandler"/> does, and says whether the input was too deep before it.</summary>
    public abstract bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack);

    private sealed class BottomUp(LrTable table, int maxDepth) : DepthGuard(maxDepth)
    {
        /// <summary>The heights of the states on the stack that open a level.</summary>
        private readonly Stack<int> _heights = [];

        // Each step pushes one state, so every state is seen on top.
        public override bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack)
        {
            while (_heights.TryPeek(out int height) && height >= stack.Height)
            {
                _heights.Pop();
            }

            if (table.OpensLevel(stack.Top))
            {
                _heights.Push(stack.Height);
            }

            return _heights.Count > MaxDepth;
        }
    }

    /// <summary>A predictive parser's stack holds only what is still to come, so this keeps one of its own beside it.</summary>
    private sealed class TopDown(ParseTable table, int maxDepth) : DepthGuard(maxDepth)
    {
        private readonly Stack<Entry> _entries = new([new Entry(LevelMark.None, OuterDepth: 0)]);
        private int _depth;

        public override bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack)
        {
            while (_entries.TryPeek(out Entry top) && top.HasBeenRead)
            {
                _entries.Pop();
                _depth++;
            }

            bool isExceeded = _depth > MaxDepth;
            switch (kind)
            {
                case ParserStepKind.Match or ParserStepKind.Insert:
                    _depth += _entries.Pop().Mark.HasFlag(LevelMark.Opens) ? 1 : 0;
                    break;
                case ParserStepKind.Complete:
                    _depth = _entries.Pop().OuterDepth;
                    break;
                case ParserStepKind.Predict:
                    Expand(_entries.Pop(), argument);
                    break;
            }

            return isExceeded;
        }

        private void Expand(Entry head, int production)
        {
            bool opens = head.Mark.HasFlag(LevelMark.Opens);
            if (head.Mark.HasFlag(LevelMark.AfterItem))
            {
                _depth = head.OuterDepth + (opens ? 1 : 0);
            }
            else if (opens)
            {
                _entries.Push(head with { HasBeenRead = true });
            }

            bool isInList = (head.Mark & (LevelMark.AfterItem | LevelMark.NextItem)) != LevelMark.None;
            int outerDepth = isInList ? head.OuterDepth : _depth;
            ProductionTable productions = table.Productions;
            if (productions.Alternatives[production] >= 0)
            {
                _entries.Push(new Entry(LevelMark.None, outerDepth));
            }

            for (int at = productions.Starts[production + 1] - 1; at >= productions.Starts[production]; at--)
            {
                _entries.Push(new Entry((LevelMark)table.LevelMarks![at], outerDepth));
            }
        }

        /// <param name="Mark">The mark of the parser's entry.</param>
        /// <param name="OuterDepth">The depth at the start of its production, or of its list.</param>
        /// <param name="HasBeenRead">It stands under a nonterminal's body, and opens a level when that is gone.</param>
        private readonly record struct Entry(LevelMark Mark, int OuterDepth, bool HasBeenRead = false);
    }

    private sealed class Estimating(int maxDepth) : DepthGuard(maxDepth)
    {
        private int _nextHeight = maxDepth;

        public override bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack)
        {
            if (stack.Height <= _nextHeight)
            {
                return false;
            }

            int depth = DepthEstimate.Of(EntriesOf(stack));
            _nextHeight = DepthEstimate.NextHeight(stack.Height, depth, MaxDepth);
            return depth - 1 > MaxDepth;
        }

        private static IEnumerable<int> EntriesOf(ParseStack top)
        {
            for (ParseStack? stack = top; stack is not null; stack = stack.Below)
            {
                yield return stack.Top;
            }
        }
    }
}

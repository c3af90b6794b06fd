using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime.Nesting;

/// <summary>The guard for code from release 0.1.0, which has no level marks. See <see cref="DepthEstimate"/>.</summary>
internal sealed class EstimatingDepthGuard(int maxDepth) : DepthGuard
{
    private readonly int _maxDepth = maxDepth;

    /// <summary>The depth is not estimated while the stack is no higher than this.</summary>
    private int _uncheckedHeight = maxDepth;

    public override bool IsExceededBefore(ParserStepKind kind, int argument, ParseStack stack)
    {
        if (stack.Height <= _uncheckedHeight)
        {
            return false;
        }

        int depth = DepthEstimate.Of(EntriesOf(stack));
        _uncheckedHeight = DepthEstimate.NextHeight(stack.Height, depth, _maxDepth);

        // The guard tolerates one level more than the limit, because the depth is only an estimate.
        return depth - 1 > _maxDepth;
    }

    private static IEnumerable<int> EntriesOf(ParseStack top)
    {
        for (ParseStack? stack = top; stack is not null; stack = stack.Below)
        {
            yield return stack.Top;
        }
    }
}

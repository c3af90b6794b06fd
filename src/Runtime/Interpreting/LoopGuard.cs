namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Detects that a driver loops without consuming its token, which can happen if the table had conflicts. While the
/// lookahead is fixed, a step that repeats before the stack under it has been popped will repeat for ever.
/// </summary>
internal struct LoopGuard
{
    /// <summary>Most tokens take fewer steps than this, so the guard allocates nothing before this step.</summary>
    private const int FirstWatchedStep = 12;

    private int _stepCount;

    /// <summary>The watched steps whose stack has not been popped since, with the newest on top.</summary>
    private Stack<WatchedStep>? _liveSteps;

    /// <summary>The keys of <see cref="_liveSteps"/>.</summary>
    private HashSet<long>? _liveKeys;

    /// <summary>Notes a step, and says whether it closes a loop.</summary>
    /// <param name="key">Identifies the step: an LL nonterminal, or an LR goto.</param>
    /// <param name="height">The height of the stack that the step builds on.</param>
    public bool Repeats(long key, int height)
    {
        _stepCount++;
        if (_stepCount < FirstWatchedStep)
        {
            return false;
        }

        _liveSteps ??= [];
        _liveKeys ??= [];
        while (_liveSteps.TryPeek(out WatchedStep newest) && newest.Height > height)
        {
            _liveSteps.Pop();
            _liveKeys.Remove(newest.Key);
        }

        _liveSteps.Push(new WatchedStep(key, height));
        return !_liveKeys.Add(key);
    }

    private readonly record struct WatchedStep(long Key, int Height);
}

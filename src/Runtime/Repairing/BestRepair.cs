namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Tries repairs of one error, and keeps the one after which the parser gets furthest. The likeliest repairs must be
/// tried first, because a later one has to be clearly better.
/// </summary>
/// <param name="trials">Runs the parser on from each repair.</param>
/// <param name="requiredTokens">How many tokens must parse, from the error on, for edits to count as a repair.</param>
internal sealed class BestRepair(TrialParser trials, int requiredTokens = TrialParser.RequiredTokens)
{
    /// <summary>A later repair must get more than this many tokens further, which seldom happens by luck.</summary>
    private const int Margin = 8;

    private const long ProgressWithNoRepair = -1;
    private const long ProgressWithNoFailure = long.MaxValue;

    /// <summary>Where the parser fails after <see cref="Repair"/>; null if it does not fail.</summary>
    private TrialFailure? _failure;

    /// <summary>The best repair so far; null until one has been found.</summary>
    public Configuration? Repair { get; private set; }

    /// <summary>Whether a better repair could exist, and steps are left to look for it.</summary>
    public bool IsSearching => trials.StepsLeft > 0 && (Repair is null || _failure is not null);

    private long Progress
    {
        get
        {
            if (Repair is null)
            {
                return ProgressWithNoRepair;
            }

            return _failure?.Progress ?? ProgressWithNoFailure;
        }
    }

    public bool GetsAsFarAs(BestRepair other) => Progress >= other.Progress;

    /// <summary>Tries candidates in order, as long as <see cref="IsSearching"/> holds.</summary>
    public void TryEach(IEnumerable<Configuration> candidates)
    {
        foreach (Configuration candidate in candidates)
        {
            if (!IsSearching)
            {
                return;
            }

            Try(candidate);
        }
    }

    public void Try(Configuration candidate)
    {
        TrialFailure? failure = trials.Run(candidate);
        bool isBest =
            failure is null
            || (trials.GetsFarEnough(candidate, failure, requiredTokens) && IsBetter(candidate, failure));
        if (isBest && trials.ModeFilter.Allows(candidate, failure))
        {
            Repair = candidate;
            _failure = failure;
        }
    }

    private bool IsBetter(Configuration candidate, TrialFailure failure)
    {
        if (Repair is null)
        {
            return true;
        }

        TrialFailure bestFailure = _failure!;
        if (failure.Progress > bestFailure.Tokens.ProgressAt(bestFailure.Position + Margin))
        {
            return true;
        }

        // If both repairs fail at the same later mistake, the one that leaves less open is more likely to be right.
        return failure.Progress == bestFailure.Progress
            && failure.StackHeight < bestFailure.StackHeight
            && candidate.Edits().Count() <= Repair.Edits().Count();
    }
}

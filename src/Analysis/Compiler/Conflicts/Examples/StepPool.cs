using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Shares <see cref="Limits.MaxSteps"/> among the searches for many conflicts. Each search may take only a part of the
/// steps that are left, so one hard conflict cannot use up the steps of the conflicts after it.
/// </summary>
internal sealed class StepPool(Limits limits)
{
    /// <summary>A share is the number of steps that are left, divided by this.</summary>
    private const int ShareDivisor = 25;

    private const int MinSteps = 2_000;

    private long _stepsLeft = limits.MaxSteps;

    /// <summary>Returns a budget of one share, or of a fraction of one. It may have no steps at all.</summary>
    public SearchBudget Share(int dividedBy) => new(_stepsLeft / ShareDivisor / dividedBy, limits.Cancellation);

    /// <summary>
    /// Returns a budget of one share, but of at least <see cref="MinSteps"/> even if the pool is empty.
    /// </summary>
    public SearchBudget ShareOrMinimum() => new(Math.Max(_stepsLeft / ShareDivisor, MinSteps), limits.Cancellation);

    /// <summary>Removes from the pool the steps that a finished search has taken.</summary>
    public void Charge(SearchBudget budget) => _stepsLeft -= budget.StepsTaken;
}

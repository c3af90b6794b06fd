using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// The work that one search may do. It is counted in operations, each of which takes constant time and memory, so
/// whatever walks a list or a set pays for its length.
/// </summary>
/// <param name="steps">The allowance, in the steps of <see cref="Limits.MaxSteps"/>.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class SearchBudget(long steps, CancellationToken cancellation)
{
    /// <summary>What it costs to make an object and keep it in a table or a queue.</summary>
    public const int NodeCost = 8;

    private const int OperationsPerStep = 24;

    private long _operations;

    public long StepsTaken => _operations / OperationsPerStep;

    public bool IsSpent
    {
        get
        {
            cancellation.ThrowIfCancellationRequested();
            return StepsTaken >= steps;
        }
    }

    public void Spend(long operations) => _operations += operations;
}

using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Limits the work of one search. Work is counted in operations, each of which takes constant time and memory. Code
/// that walks a list or a set must therefore spend in proportion to its length.
/// </summary>
/// <param name="steps">The allowed work, in the steps of <see cref="Limits.MaxSteps"/>.</param>
/// <param name="cancellation">Stops the search when it next reads <see cref="IsSpent"/>.</param>
internal sealed class SearchBudget(long steps, CancellationToken cancellation)
{
    /// <summary>The operations that it costs to create an object and to keep it in a table or a queue.</summary>
    public const int NodeCost = 8;

    private const int OperationsPerStep = 24;

    private long _operations;

    public long StepsTaken => _operations / OperationsPerStep;

    /// <summary>Whether the search must stop. Reading this property throws if the search has been cancelled.</summary>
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

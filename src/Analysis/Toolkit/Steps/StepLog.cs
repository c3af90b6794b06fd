using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.Steps;

/// <summary>Gives a construction its limits, and records its steps if the user wants to see them.</summary>
public sealed class StepLog(Limits limits, bool isShown = false)
{
    public Limits Limits => limits;

    /// <summary>Whether steps are recorded.</summary>
    public bool IsShown => isShown;

    public List<Step> Steps { get; } = [];

    /// <summary>A new log that has the same limits and records nothing.</summary>
    public StepLog Quiet => new(limits);

    /// <summary>Records a step. The function is called at once, and only if steps are recorded.</summary>
    public void Show(Func<Step> makeStep)
    {
        if (isShown)
        {
            Steps.Add(makeStep());
        }
    }
}

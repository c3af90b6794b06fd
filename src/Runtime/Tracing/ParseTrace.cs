namespace Parsergen.Runtime;

/// <summary>Every step of one parse, up to its end or its first error.</summary>
public sealed class ParseTrace
{
    private const int InputColumn = 1;

    internal ParseTrace(IReadOnlyList<TraceStep> steps, SyntaxError? error)
    {
        Steps = steps;
        Error = error;
    }

    /// <summary>The steps. The last one accepts, or is an error.</summary>
    public IReadOnlyList<TraceStep> Steps { get; }

    /// <summary>Why the input was rejected; null if it was accepted.</summary>
    public SyntaxError? Error { get; }

    /// <summary>The steps as a table of stack, remaining input and action.</summary>
    public override string ToString()
    {
        List<string[]> rows = [];
        rows.Add(["Stack", "Input", "Action"]);
        foreach (TraceStep step in Steps)
        {
            rows.Add([step.Stack, step.Input, step.ToString()]);
        }

        return string.Join('\n', Columns.Align(rows, right: [InputColumn], divided: []));
    }
}

namespace Parsergen.Runtime.Interpreting;

/// <summary>The description of a repair in an error message.</summary>
/// <param name="Text">What the repair does, such as <c>insert ','</c>.</param>
/// <param name="Location">Where its first change is; null if that is on the line of the error.</param>
internal sealed record RepairAdvice(string Text, LabelledSpan? Location)
{
    /// <summary>The same repair as data.</summary>
    public IReadOnlyList<TerminalEdit> Edits { get; init; } = [];
}

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>Says how far some work has come. Another thread may read it at any time, to show it to the user.</summary>
public sealed class Progress
{
    /// <summary>A description of the work, such as "the DFA". Null while there is nothing to wait for.</summary>
    public string? Work { get; set; }

    /// <summary>The number of units that are done.</summary>
    public long Count { get; set; }

    /// <summary>The name of what is counted, in the singular, such as "state".</summary>
    public string Unit { get; set; } = "";
}

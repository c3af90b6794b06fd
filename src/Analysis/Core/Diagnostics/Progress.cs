namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>How far some work has come. Another thread may read it at any time, to show it.</summary>
public sealed class Progress
{
    /// <summary>What is being made; null while there is nothing to wait for.</summary>
    public string? Work { get; set; }

    public long Count { get; set; }

    /// <summary>What is counted, in the singular.</summary>
    public string Unit { get; set; } = "";
}

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>When a pushdown automaton accepts, once it has read all its input.</summary>
public enum Acceptance
{
    /// <summary>It accepts in a final state.</summary>
    Final,

    /// <summary>It accepts with an empty stack.</summary>
    Empty,

    /// <summary>It accepts in a final state with an empty stack.</summary>
    Both,
}

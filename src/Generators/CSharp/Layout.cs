namespace Parsergen.Generators.CSharp;

/// <summary>How the states of a lexer and of an LR parser are written.</summary>
public enum Layout
{
    /// <summary>As code if the JIT will still optimise that much code, and otherwise as tables.</summary>
    Auto,

    /// <summary>As code, with a label for each state.</summary>
    Direct,

    /// <summary>As packed tables, which the runtime interprets.</summary>
    Packed,
}

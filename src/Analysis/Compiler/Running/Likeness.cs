namespace Parsergen.Analysis.Compiler.Running;

/// <summary>How surely a piece of text stands for the empty word. Later members are surer.</summary>
public enum Likeness
{
    None,

    /// <summary>An ordinary symbol that a few courses use for ε, such as <c>e</c>.</summary>
    Possible,

    /// <summary>A word or a mark that also has a meaning of its own, such as <c>empty</c> or <c>€</c>.</summary>
    Likely,

    /// <summary>Another way to type ε, such as <c>\epsilon</c>.</summary>
    Certain,

    /// <summary>A spelling that the notations reserve for the empty word.</summary>
    Reserved,
}

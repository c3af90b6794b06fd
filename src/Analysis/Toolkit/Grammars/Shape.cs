namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>
/// A form that all the productions of a grammar may have. Where a shape allows S -> ε, it does so only if the start
/// symbol S occurs in no body.
/// </summary>
public enum Shape
{
    /// <summary>Noncontracting: no right side is shorter than its left side, except for S -> ε.</summary>
    Type1,

    /// <summary>Context-free: each left side is one symbol. All the shapes below require this too.</summary>
    Type2,

    /// <summary>A -> a B, A -> a or A -> ε.</summary>
    RightRegular,

    /// <summary>A -> B a, A -> a or A -> ε.</summary>
    LeftRegular,

    /// <summary>A -> w B or A -> w, for a word w of terminals.</summary>
    RightLinear,

    /// <summary>A -> B w or A -> w, for a word w of terminals.</summary>
    LeftLinear,

    /// <summary>No body is empty, except for S -> ε.</summary>
    EpsilonFree,

    /// <summary>No body is a single nonterminal.</summary>
    UnitFree,

    /// <summary>A -> B C, A -> a or S -> ε.</summary>
    Chomsky,

    /// <summary>Each body is a terminal followed by nonterminals, except for S -> ε.</summary>
    Greibach,
}

namespace Parsergen.Analysis.Compiler.Conflicts.Causes;

/// <summary>The known patterns of conflict. Each has its own explanation and its own fixes.</summary>
internal enum CauseKind
{
    /// <summary>The conflict has none of the known patterns.</summary>
    Other,

    /// <summary>An operand lies between two operators that have no precedence.</summary>
    Operators,

    /// <summary>
    /// The dangling else: one production is a prefix of another, and its last rule can end in either.
    /// </summary>
    Dangling,

    /// <summary>A top-down parser meets a left-recursive rule.</summary>
    LeftRecursion,

    /// <summary>Two productions of one rule start with the same symbol.</summary>
    CommonPrefix,

    /// <summary>A top-down parser can either enter a list or an option, or skip it.</summary>
    Entering,
}

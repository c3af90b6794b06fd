using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>The known patterns of conflict. Each has its own explanation and its own fixes.</summary>
internal enum CauseKind
{
    /// <summary>None of the known patterns.</summary>
    Other,

    /// <summary>An operand lies between two operators that have no precedence.</summary>
    Operators,

    /// <summary>The dangling else: one production is a prefix of another, and its last rule can end in either.</summary>
    Dangling,

    /// <summary>A top-down parser meets a left-recursive rule.</summary>
    LeftRecursion,

    /// <summary>Two productions of one rule start with the same symbol.</summary>
    CommonPrefix,

    /// <summary>A top-down parser can either enter a list or an option, or skip it.</summary>
    Entering,
}

/// <summary>The conflicts that have one cause. The first is the one that is explained.</summary>
internal sealed record ConflictCause(CauseKind Kind, ImmutableArray<Conflict> Conflicts)
{
    /// <summary>For left recursion, the cycle of rules.</summary>
    public Recursion? Recursion { get; init; }

    public IEnumerable<Symbol> Terminals => Conflicts.Select(conflict => conflict.Terminal).Distinct();

    /// <summary>Groups some of a model's conflicts by their cause.</summary>
    public static List<ConflictCause> Of(ParserModel model, Func<Conflict, bool> isIncluded) =>
        model.Conflicts.Any(isIncluded) ? model.Accept(new ConflictClassifier(isIncluded)) : [];
}

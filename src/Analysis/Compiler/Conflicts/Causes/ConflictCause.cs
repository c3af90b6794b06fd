using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Causes;

/// <summary>The conflicts that have one cause. The first is the one that is explained.</summary>
internal sealed record ConflictCause(CauseKind Kind, ImmutableArray<Conflict> Conflicts)
{
    /// <summary>The cycle of rules if the cause is left recursion, and otherwise null.</summary>
    public Recursion? Recursion { get; init; }

    /// <summary>The lookaheads of the conflicts, without repeats.</summary>
    public IEnumerable<Symbol> Terminals => Conflicts.Select(conflict => conflict.Terminal).Distinct();

    /// <summary>Groups some of a model's conflicts by their cause.</summary>
    public static List<ConflictCause> Of(ParserModel model, Func<Conflict, bool> isIncluded) =>
        model.Conflicts.Any(isIncluded) ? model.Accept(new ConflictClassifier(isIncluded)) : [];
}

using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

public enum CauseKind
{
    /// <summary>None of the known patterns.</summary>
    Other,

    /// <summary>An operand lies between two operators that have no precedence.</summary>
    Operators,

    /// <summary>One production is the start of another, and ends in a rule that can end in either.</summary>
    Dangling,
    LeftRecursion,
    CommonPrefix,

    /// <summary>A top-down parser can go into a list or an option, or past it.</summary>
    Entering,
}

/// <summary>The conflicts that have one cause. The first stands for them all.</summary>
public sealed record ConflictCause(CauseKind Kind, ImmutableArray<Conflict> Conflicts)
{
    /// <summary>For left recursion, the way round.</summary>
    public Recursion? Recursion { get; init; }

    public IEnumerable<Symbol> Terminals => Conflicts.Select(conflict => conflict.Terminal).Distinct();

    public static List<ConflictCause> Of(ParserModel model, IReadOnlyList<Conflict> conflicts)
    {
        if (conflicts.Count == 0 || model is not LrModel { Table.Automaton: var automaton })
        {
            return conflicts.Count == 0 ? [] : OfTopDown(model.Grammar, conflicts.Cast<LlConflict>());
        }

        var shapes = new ConflictShapes(automaton);
        return Group(conflicts.Cast<LrConflict>().OrderBy(conflict => conflict.Reduction.Index), conflict =>
            Classify(shapes, conflict)
        );
    }

    private static List<ConflictCause> Group<T>(IEnumerable<T> conflicts, Func<T, (CauseKind Kind, int, int)> key)
        where T : Conflict =>
        [
            .. conflicts
                .Select(conflict => (Conflict: conflict, Cause: key(conflict)))
                .GroupBy(
                    // Left recursion is one cause, whatever kinds of conflict it makes.
                    one => (one.Cause, one.Cause.Kind == CauseKind.LeftRecursion ? default : one.Conflict.Kind),
                    one => one.Conflict
                )
                .Select(alike => new ConflictCause(alike.Key.Cause.Kind, [.. alike])),
        ];

    private static (CauseKind, int, int) Classify(ConflictShapes shapes, LrConflict conflict)
    {
        Production reduction = conflict.Reduction;
        if (conflict.Rival is { } rival)
        {
            return (CauseKind.Other, reduction.Alternative, rival.Alternative);
        }

        if (shapes.IsDangling(conflict))
        {
            return (CauseKind.Dangling, reduction.Head.Index, conflict.Terminal.Index);
        }

        return shapes.OperatorsOf(conflict) is []
            ? (CauseKind.Other, reduction.Alternative, 0)
            : (CauseKind.Operators, reduction.Body[^1].Index, 0);
    }

    private static (CauseKind, int, int) Classify(
        Grammar grammar,
        Dictionary<Symbol, Recursion> loops,
        LlConflict conflict
    )
    {
        if (loops.TryGetValue(conflict.Nonterminal, out Recursion? loop))
        {
            return (CauseKind.LeftRecursion, loop.Members[0].Index, 0);
        }

        Production first = conflict.Productions[0];
        Production second = conflict.Productions[1];
        if (!first.Body.IsEmpty && !second.Body.IsEmpty && first.Body[0] == second.Body[0])
        {
            return (CauseKind.CommonPrefix, first.Index, 0);
        }

        // A list has one helper for entering it and one for going on. To its author they are one choice.
        SymbolInfo row = grammar[conflict.Nonterminal];
        return row.IsHelper && first.Location == row.Location
            ? (CauseKind.Entering, row.Location.Span.Start, row.Location.Span.Length)
            : (CauseKind.Other, first.Index, second.Index);
    }

    private static List<ConflictCause> OfTopDown(Grammar grammar, IEnumerable<LlConflict> conflicts)
    {
        Dictionary<Symbol, Recursion> loops = Recursion
            .Left(grammar, Derivable.Nullable(grammar))
            .SelectMany(loop => loop.Members.Select(member => (member, loop)))
            .ToDictionary();
        return Group(conflicts, conflict => Classify(grammar, loops, conflict))
            .ConvertAll(cause =>
                cause with
                {
                    Recursion = loops.GetValueOrDefault(((LlConflict)cause.Conflicts[0]).Nonterminal),
                }
            );
    }
}

using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Causes;

/// <summary>Groups conflicts by their cause, so that one mistake in a grammar gets one message.</summary>
internal sealed class ConflictClassifier(Func<Conflict, bool> isIncluded) : IParserModelVisitor<List<ConflictCause>>
{
    public List<ConflictCause> Visit(LlModel model)
    {
        Grammar grammar = model.Grammar;
        Dictionary<Symbol, Recursion> recursionOf = [];
        foreach (Recursion recursion in Recursion.Left(grammar, Derivable.Nullable(grammar)))
        {
            foreach (Symbol member in recursion.Members)
            {
                recursionOf.Add(member, recursion);
            }
        }

        return
        [
            .. model
                .Conflicts.Where(conflict => isIncluded(conflict))
                .GroupBy(conflict => Classify(grammar, recursionOf, conflict))
                .Select(group => new ConflictCause(group.Key.Cause, [.. group])
                {
                    Recursion = recursionOf.GetValueOrDefault(group.First().Nonterminal),
                }),
        ];
    }

    public List<ConflictCause> Visit(LrModel model)
    {
        var shapes = new ConflictShapes(model.Table.Automaton);
        return
        [
            .. model
                .Conflicts.Where(conflict => isIncluded(conflict))
                .OrderBy(conflict => conflict.Reduction.Index)
                .GroupBy(conflict => Classify(shapes, conflict))
                .Select(group => new ConflictCause(group.Key.Cause, [.. group])),
        ];
    }

    private static CauseKey Classify(ConflictShapes shapes, LrConflict conflict)
    {
        Production reduction = conflict.Reduction;
        if (conflict.Rival is { } rival)
        {
            return new CauseKey(CauseKind.Other, conflict.Kind, reduction.Alternative, rival.Alternative);
        }

        if (shapes.IsDangling(conflict))
        {
            return new CauseKey(CauseKind.Dangling, conflict.Kind, reduction.Head.Index, conflict.Terminal.Index);
        }

        if (shapes.OperatorsOf(conflict) is [])
        {
            return new CauseKey(CauseKind.Other, conflict.Kind, reduction.Alternative);
        }

        Symbol operand = reduction.Body[^1];
        return new CauseKey(CauseKind.Operators, conflict.Kind, operand.Index);
    }

    private static CauseKey Classify(Grammar grammar, Dictionary<Symbol, Recursion> recursionOf, LlConflict conflict)
    {
        if (recursionOf.TryGetValue(conflict.Nonterminal, out Recursion? recursion))
        {
            // Left recursion is one cause, whatever kinds of conflict it makes.
            return new CauseKey(CauseKind.LeftRecursion, Kind: null, recursion.Members[0].Index);
        }

        Production first = conflict.Productions[0];
        Production second = conflict.Productions[1];
        if (!first.Body.IsEmpty && !second.Body.IsEmpty && first.Body[0] == second.Body[0])
        {
            return new CauseKey(CauseKind.CommonPrefix, conflict.Kind, first.Index);
        }

        // A list has one helper for entering it and one for continuing. To its author they are one choice.
        SymbolInfo nonterminal = grammar[conflict.Nonterminal];
        if (nonterminal.IsHelper && first.Location == nonterminal.Location)
        {
            return new CauseKey(
                CauseKind.Entering,
                conflict.Kind,
                first.Location.Span.Start,
                first.Location.Span.Length
            );
        }

        return new CauseKey(CauseKind.Other, conflict.Kind, first.Index, second.Index);
    }

    /// <summary>
    /// Conflicts with equal keys have one cause. The two numbers identify the part of the grammar at fault.
    /// </summary>
    private sealed record CauseKey(CauseKind Cause, ConflictKind? Kind, int First, int Second = 0);
}

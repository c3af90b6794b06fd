using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;
using Parsergen.Analysis.Toolkit.Steps;
using Body = System.Collections.Immutable.ImmutableArray<Parsergen.Analysis.Core.Grammars.Symbol>;

namespace Parsergen.Analysis.Toolkit.Grammars.Transforms;

/// <summary>Removes the unproductive symbols of a grammar, and then the symbols that have become unreachable.</summary>
internal static class UselessSymbols
{
    /// <summary>Removes the useless symbols, and also records how both sets are found.</summary>
    public static void Remove(GrammarBuilder builder)
    {
        Usefulness usefulness = Usefulness.Of(builder.Snapshot());
        builder.Log.Show(() => new Step(StepKind.Productive) { Rows = GrammarRounds.Productive(builder) });
        DropUnproductive(builder, usefulness);
        builder.Log.Show(() => new Step(StepKind.Reachable) { Rows = GrammarRounds.Reachable(builder) });
        DropUnreachable(builder, usefulness);
    }

    /// <summary>
    /// Removes the symbols that another transform has made useless, and records only what is dropped.
    /// </summary>
    public static void RemoveLeftovers(GrammarBuilder builder)
    {
        Usefulness usefulness = Usefulness.Of(builder.Snapshot());
        DropUnproductive(builder, usefulness);
        DropUnreachable(builder, usefulness);
    }

    private static void DropUnproductive(GrammarBuilder builder, Usefulness usefulness)
    {
        bool IsProductive(Body body) => body.All(symbol => usefulness.Productive.Contains(symbol.Index));
        IEnumerable<NewRule> rules = builder
            .Heads.Where(head => !builder[head].All(IsProductive))
            .Select(head => new NewRule(head, builder[head].Where(IsProductive)));
        builder.Replace(() => new Step(StepKind.DropUnproductive), rules);
    }

    private static void DropUnreachable(GrammarBuilder builder, Usefulness usefulness)
    {
        IEnumerable<Symbol> unreachable = builder.Heads.Where(head => !usefulness.Reachable.Contains(head.Index));
        builder.Replace(() => new Step(StepKind.DropUnreachable), unreachable.Select(head => new NewRule(head, [])));
    }
}

using Parsergen.Analysis.Compiler.Conflicts;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>Whether a grammar fits a method.</summary>
/// <param name="Method">The method.</param>
/// <param name="Fits">Null if a limit was reached first.</param>
/// <param name="Obstacle">A conflict, if it does not fit.</param>
/// <param name="ByPrecedence">Whether it fits only thanks to its precedence lines.</param>
public sealed record MethodFit(ParsingMethod Method, bool? Fits, Conflict? Obstacle = null, bool ByPrecedence = false);

/// <summary>The properties of a context-free grammar.</summary>
public sealed class GrammarAnalysis
{
    public GrammarAnalysis(ParserDefinition definition, Limits limits)
    {
        Definition = definition;
        Grammar = new LlLowering(definition).Grammar;
        Sets = new FirstFollow(Grammar);
        Usefulness = Usefulness.Of(Grammar);
        Cycles = Recursion.Cycles(Grammar, Sets.Nullable);
        LeftRecursion = Recursion.Left(Grammar, Sets.Nullable);
        LlConflict? topDown = new PredictionTable(Usefulness.Reduced).Conflicts.FirstOrDefault();
        Methods =
        [
            new MethodFit(ParsingMethod.Ll1, topDown is null, topDown),
            .. BottomUp(LrLowering.Lower(definition), limits),
        ];
    }

    public ParserDefinition Definition { get; }

    /// <summary>The BNF that the sets are of. The author's symbols keep their numbers in it.</summary>
    public Grammar Grammar { get; }

    public FirstFollow Sets { get; }

    public Usefulness Usefulness { get; }

    public ImmutableArray<Recursion> Cycles { get; }

    public ImmutableArray<Recursion> LeftRecursion { get; }

    public ImmutableArray<MethodFit> Methods { get; }

    public IEnumerable<Symbol> Unproductive =>
        Definition.Rules.Where(rule => !Usefulness.Productive.Contains(rule.Index));

    /// <summary>Among the productive symbols, terminals too.</summary>
    public IEnumerable<Symbol> Unreachable =>
        Definition
            .Rules.Concat(Grammar.Terminals.SkipLast(1))
            .Where(symbol =>
                Usefulness.Productive.Contains(symbol.Index) && !Usefulness.Reachable.Contains(symbol.Index)
            );

    // Canonical LR(1) can be a thousand times larger, and LALR(1)'s conflicts tell what it would find.
    private static MethodFit[] BottomUp(Grammar grammar, Limits limits)
    {
        ParsingMethod[] methods = [ParsingMethod.Lr0, ParsingMethod.Slr1, ParsingMethod.Lalr1];
        LrAutomaton automaton;
        try
        {
            automaton = LrAutomaton.Build(grammar, ParsingMethod.Lr0, limits);
        }
        catch (LimitReachedException)
        {
            return [.. methods.Append(ParsingMethod.Lr1).Select(method => new MethodFit(method, Fits: null))];
        }

        ActionTable[] tables = [.. methods.Select(method => new ActionTable(automaton.With(method)))];
        return
        [
            .. methods.Zip(tables, (method, table) => Fit(method, table, table.Conflicts)),
            FitOfCanonical(tables[^1], limits),
        ];
    }

    private static MethodFit FitOfCanonical(ActionTable lalr, Limits limits)
    {
        if (lalr.Conflicts.FirstOrDefault(conflict => conflict.Rival is null) is { } shiftReduce)
        {
            return Fit(ParsingMethod.Lr1, lalr, [shiftReduce]);
        }

        var graph = new Lazy<ItemGraph>(() => new ItemGraph(lalr));
        var budget = new SearchBudget(limits.MaxSteps, limits.Cancellation);
        foreach (LrConflict clash in lalr.Reachable.SelectMany(state => lalr.Rows[state].Clashes()))
        {
            switch (Lr1Oracle.HasConflict(graph.Value, clash, budget))
            {
                case true:
                    return Fit(ParsingMethod.Lr1, lalr, [clash]);
                case null:
                    return new MethodFit(ParsingMethod.Lr1, Fits: null);
            }
        }

        return Fit(ParsingMethod.Lr1, lalr, []);
    }

    private static MethodFit Fit(ParsingMethod method, ActionTable table, IEnumerable<LrConflict> conflicts) =>
        conflicts.FirstOrDefault() is { } obstacle
            ? new MethodFit(method, Fits: false, obstacle)
            : new MethodFit(method, Fits: true, ByPrecedence: table.Rows.Any(row => row.Settlements.Count > 0));
}

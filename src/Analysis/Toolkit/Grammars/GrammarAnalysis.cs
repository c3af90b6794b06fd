using Parsergen.Analysis.Compiler.Conflicts.Examples;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>
/// The properties of a context-free grammar: its FIRST and FOLLOW sets, its useless symbols, its recursions, and the
/// parsing methods that it fits.
/// </summary>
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
        Methods = [FitOfLl1(Usefulness.Reduced), .. FitsOfLrMethods(LrLowering.Lower(definition), limits)];
    }

    public ParserDefinition Definition { get; }

    /// <summary>
    /// The definition in plain BNF, on which the sets are computed. The author's symbols keep their numbers in it.
    /// </summary>
    public Grammar Grammar { get; }

    public FirstFollow Sets { get; }

    public Usefulness Usefulness { get; }

    /// <summary>The groups of nonterminals with A ⇒+ A.</summary>
    public ImmutableArray<Recursion> Cycles { get; }

    /// <summary>The groups of nonterminals with A ⇒+ A α.</summary>
    public ImmutableArray<Recursion> LeftRecursion { get; }

    /// <summary>The answers for LL(1), LR(0), SLR(1), LALR(1) and LR(1), in that order.</summary>
    public ImmutableArray<MethodFit> Methods { get; }

    /// <summary>The author's nonterminals that derive no word of terminals.</summary>
    public IEnumerable<Symbol> Unproductive =>
        Definition.Rules.Where(rule => !Usefulness.Productive.Contains(rule.Index));

    /// <summary>The author's nonterminals and terminals that are productive, but that no start rule reaches.</summary>
    public IEnumerable<Symbol> Unreachable
    {
        get
        {
            IEnumerable<Symbol> terminals = Grammar.Terminals.Where(terminal => terminal != Symbol.End);
            return Definition.Rules.Concat(terminals).Where(IsProductiveButUnreachable);
        }
    }

    private static MethodFit FitOfLl1(Grammar reduced)
    {
        LlConflict? conflict = new PredictionTable(reduced).Conflicts.FirstOrDefault();
        return new MethodFit(ParsingMethod.Ll1, Fits: conflict is null, conflict);
    }

    private static MethodFit[] FitsOfLrMethods(Grammar grammar, Limits limits)
    {
        LrAutomaton automaton;
        try
        {
            automaton = LrAutomaton.Build(grammar, ParsingMethod.Lr0, limits);
        }
        catch (LimitReachedException)
        {
            ParsingMethod[] methods = [ParsingMethod.Lr0, ParsingMethod.Slr1, ParsingMethod.Lalr1, ParsingMethod.Lr1];
            return [.. methods.Select(method => new MethodFit(method, Fits: null))];
        }

        // These three methods share the LR(0) states, and differ only in their lookaheads.
        var lr0 = new ActionTable(automaton.With(ParsingMethod.Lr0));
        var slr = new ActionTable(automaton.With(ParsingMethod.Slr1));
        var lalr = new ActionTable(automaton.With(ParsingMethod.Lalr1));
        return
        [
            Fit(ParsingMethod.Lr0, lr0, lr0.Conflicts.FirstOrDefault()),
            Fit(ParsingMethod.Slr1, slr, slr.Conflicts.FirstOrDefault()),
            Fit(ParsingMethod.Lalr1, lalr, lalr.Conflicts.FirstOrDefault()),
            FitOfCanonicalLr1(lalr, limits),
        ];
    }

    /// <summary>
    /// Decides LR(1) from the conflicts of LALR(1), because the canonical automaton can be a thousand times larger.
    /// </summary>
    private static MethodFit FitOfCanonicalLr1(ActionTable lalr, Limits limits)
    {
        // Merging LR(1) states never makes a shift/reduce conflict, so LR(1) has each one that LALR(1) has.
        LrConflict? shiftReduce = lalr.Conflicts.FirstOrDefault(conflict => conflict.Rival is null);
        if (shiftReduce is not null)
        {
            return Fit(ParsingMethod.Lr1, lalr, shiftReduce);
        }

        // Merging can make a reduce/reduce conflict, so each of these is checked.
        ItemGraph? graph = null;
        var budget = new SearchBudget(limits.MaxSteps, limits.Cancellation);
        foreach (LrConflict reduceReduce in lalr.Reachable.SelectMany(state => lalr.Rows[state].AllReduceReducePairs()))
        {
            graph ??= new ItemGraph(lalr);
            switch (Lr1Oracle.HasConflict(graph, reduceReduce, budget))
            {
                case true:
                    return Fit(ParsingMethod.Lr1, lalr, reduceReduce);
                case null:
                    return new MethodFit(ParsingMethod.Lr1, Fits: null);
            }
        }

        return Fit(ParsingMethod.Lr1, lalr, conflict: null);
    }

    private static MethodFit Fit(ParsingMethod method, ActionTable table, LrConflict? conflict)
    {
        if (conflict is not null)
        {
            return new MethodFit(method, Fits: false, conflict);
        }

        bool usesPrecedence = table.Rows.Any(row => row.Resolutions.Count > 0);
        return new MethodFit(method, Fits: true, ByPrecedence: usesPrecedence);
    }

    private bool IsProductiveButUnreachable(Symbol symbol) =>
        Usefulness.Productive.Contains(symbol.Index) && !Usefulness.Reachable.Contains(symbol.Index);
}

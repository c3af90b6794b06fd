using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>
/// Chooses the order of the rules in a .pg file. The earlier of two productions wins a reduce/reduce conflict. Another
/// notation may scatter the productions of a rule over the file, but a .pg rule keeps them together. So the rules are
/// sorted to keep each winner before its loser: in <c>a: 'y'; b: 'x'; a: 'x';</c> the rule b must come first.
/// </summary>
internal static class RuleOrder
{
    /// <summary>Returns the nonterminals in order, and warns of each conflict whose winner cannot be kept.</summary>
    public static List<Symbol> Of(LrModel model, DiagnosticBag diagnostics)
    {
        List<CompetingReductions> conflicts = FindCompetingReductions(model.Table.Automaton);
        List<Symbol> order = SortWinnersFirst(model.Grammar, conflicts);
        WarnOfChangedWinners(model.Grammar, conflicts, order, diagnostics);
        return order;
    }

    private static List<CompetingReductions> FindCompetingReductions(LrAutomaton automaton)
    {
        List<CompetingReductions> conflicts = [];
        foreach (LrState state in automaton.States.Where(state => state.Reductions.Length > 1))
        {
            // The reductions of a state are in the order of the grammar.
            BitSet[] lookaheads = automaton.LookaheadsOf(state).ToArray();
            for (int later = 1; later < state.Reductions.Length; later++)
            {
                for (int earlier = 0; earlier < later; earlier++)
                {
                    if (lookaheads[earlier].Overlaps(lookaheads[later]))
                    {
                        conflicts.Add(new CompetingReductions(state.Reductions[earlier], state.Reductions[later]));
                    }
                }
            }
        }

        return conflicts;
    }

    // This is a topological sort of a graph with an edge from each loser to its winner. A strongly connected component
    // comes after all the components that it reaches. Apart from that, the symbols keep their order.
    private static List<Symbol> SortWinnersFirst(Grammar grammar, List<CompetingReductions> conflicts)
    {
        var mustFollow = new Digraph(grammar.SymbolCount);
        foreach (CompetingReductions conflict in conflicts)
        {
            mustFollow.Add(conflict.Loser.Head.Index, conflict.Winner.Head.Index);
        }

        return
        [
            .. mustFollow
                .Components()
                .SelectMany(component => component.Order())
                .Select(index => new Symbol(index))
                .Where(symbol => !grammar.IsTerminal(symbol)),
        ];
    }

    // If each of two rules wins a conflict against the other, no order can keep both winners.
    private static void WarnOfChangedWinners(
        Grammar grammar,
        List<CompetingReductions> conflicts,
        List<Symbol> order,
        DiagnosticBag diagnostics
    )
    {
        var positions = order.Index().ToDictionary(rule => rule.Item, rule => rule.Index);
        foreach ((Production winner, Production loser) in conflicts.Distinct())
        {
            if (positions[winner.Head] > positions[loser.Head])
            {
                diagnostics.Warning(
                    DiagnosticCode.LeftOut,
                    winner.Location,
                    $"with each rule in one piece, {grammar.Spell(loser)} comes before this, and wins their conflict"
                );
            }
        }
    }

    /// <summary>Two productions that a state can reduce on the same lookahead. The earlier one is the winner.</summary>
    private sealed record CompetingReductions(Production Winner, Production Loser);
}

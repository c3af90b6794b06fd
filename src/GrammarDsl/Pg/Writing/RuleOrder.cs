using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Pg.Writing;

/// <summary>
/// A .pg rule holds all its alternatives, which another notation may scatter. The earlier of two productions wins a
/// conflict, so the rules are put in an order that keeps each winner ahead.
/// </summary>
internal static class RuleOrder
{
    public static List<Symbol> Of(LrModel model, DiagnosticBag diagnostics)
    {
        LrAutomaton automaton = model.Table.Automaton;
        List<(Production Winner, Production Loser)> rivals = [];
        foreach (LrState state in automaton.States.Where(state => state.Reductions.Length > 1))
        {
            BitSet[] lookaheads = automaton.LookaheadsOf(state).ToArray();
            rivals.AddRange(
                state.Reductions.SelectMany(
                    (loser, at) =>
                        state
                            .Reductions.Take(at)
                            .Where((_, earlier) => lookaheads[earlier].Overlaps(lookaheads[at]))
                            .Select(winner => (winner, loser))
                )
            );
        }

        // A component comes after all those that it reaches, and otherwise in the order of the symbols.
        var after = new Digraph(model.Grammar.SymbolCount);
        rivals.ForEach(pair => after.Add(pair.Loser.Head.Index, pair.Winner.Head.Index));
        List<Symbol> order =
        [
            .. after
                .Components()
                .SelectMany(component => component.Order())
                .Select(index => new Symbol(index))
                .Where(symbol => !model.Grammar.IsTerminal(symbol)),
        ];
        var places = order.Index().ToDictionary(rule => rule.Item, rule => rule.Index);
        foreach (
            (Production winner, Production loser) in rivals
                .Where(pair => places[pair.Winner.Head] > places[pair.Loser.Head])
                .Distinct()
        )
        {
            diagnostics.Warning(
                DiagnosticCode.LeftOut,
                winner.Location,
                $"with each rule in one piece, {model.Grammar.Spell(loser)} comes before this, and wins their conflict"
            );
        }

        return order;
    }
}

using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>An item at which a parser that meets a soft keyword does not do just what it would do for a name.</summary>
/// <param name="State">The state of an LR parser; null for an LL parser.</param>
/// <param name="Production">The item's production.</param>
/// <param name="Dot">The item's dot.</param>
/// <param name="Next">The terminal that comes next: the name, or the one after the keyword if the item has read that.</param>
internal sealed record KeywordChoice(LrState? State, Production Production, int Dot, Symbol Next)
{
    public bool HasReadKeyword => Production.ReadsKeywordAsName;

    /// <summary>Every such item, with the keywords for which it is one.</summary>
    public static ILookup<KeywordChoice, Symbol> AllOf(ParserModel model) =>
        (model is LrModel bottomUp ? Of(bottomUp.Table) : Of((LlModel)model)).ToLookup(
            found => found.Choice,
            found => found.Keyword
        );

    private static IEnumerable<(KeywordChoice Choice, Symbol Keyword)> Of(LlModel model)
    {
        Grammar grammar = model.Grammar;
        foreach (int[] row in grammar.Nonterminals.Select(model.Table.Row))
        {
            foreach ((Symbol keyword, Symbol name) in grammar.SoftKeywords)
            {
                int forName = row[name.Index];
                int forKeyword = row[keyword.Index];
                if (forName >= 0 && forKeyword != forName && !grammar.AllProductions[forKeyword].ReadsKeywordAsName)
                {
                    yield return (
                        new KeywordChoice(State: null, grammar.AllProductions[forName], Dot: 0, name),
                        keyword
                    );
                }
            }
        }
    }

    private static IEnumerable<(KeywordChoice Choice, Symbol Keyword)> Of(ActionTable table)
    {
        foreach (ActionRow row in table.Reachable.Select(state => table.Rows[state]))
        {
            LrAction[] chosen = row.Chosen();
            foreach ((Symbol keyword, Symbol name) in table.Grammar.SoftKeywords)
            {
                if (
                    BeforeKeyword(table.Automaton, row.State, chosen[name.Index], chosen[keyword.Index], name) is
                    { } choice
                )
                {
                    yield return (choice, keyword);
                }
            }

            foreach (KeywordChoice choice in AfterKeyword(table.Automaton, row.State, chosen))
            {
                yield return (choice, choice.Production.Body[0]);
            }
        }
    }

    private static KeywordChoice? BeforeKeyword(
        LrAutomaton automaton,
        LrState state,
        LrAction forName,
        LrAction forKeyword,
        Symbol name
    )
    {
        if (forName.Kind == LrActionKind.Reduce && forKeyword != forName)
        {
            Production reduced = automaton.Grammar.AllProductions[forName.Target];
            return new KeywordChoice(state, reduced, reduced.Body.Length, name);
        }

        bool shiftsAsName =
            forKeyword.Kind == LrActionKind.Shift && automaton.States[forKeyword.Target].Kernel.Length == 1;
        if (forName.Kind == LrActionKind.Shift && !shiftsAsName)
        {
            Production naming = automaton.States[forName.Target].Reductions[0];
            return new KeywordChoice(state, naming, Dot: 0, name);
        }

        return null;
    }

    /// <summary>The lookaheads on which a state could make the keyword that it has read a name, but does not.</summary>
    private static IEnumerable<KeywordChoice> AfterKeyword(LrAutomaton automaton, LrState state, LrAction[] chosen) =>
        from reduction in state.Reductions.Index()
        where reduction.Item.ReadsKeywordAsName
        from next in automaton.LookaheadsOf(state)[reduction.Index]
        where chosen[next] != new LrAction(LrActionKind.Reduce, reduction.Item.Index)
        select new KeywordChoice(state, reduction.Item, Dot: 1, new Symbol(next));
}

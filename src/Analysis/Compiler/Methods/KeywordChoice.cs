using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>
/// An item at which a parser does one thing for a name, and another for a soft keyword. Only at such an item can the
/// parser reject a sentence in which the keyword is meant as a name.
/// </summary>
/// <param name="State">The state of an LR parser; null for an LL parser.</param>
/// <param name="Production">The item's production.</param>
/// <param name="Dot">The position of the item's dot.</param>
/// <param name="Next">
/// The lookahead: the name, or the terminal after the keyword if the item has read the keyword.
/// </param>
internal sealed record KeywordChoice(LrState? State, Production Production, int Dot, Symbol Next)
{
    public bool HasReadKeyword => Production.ReadsKeywordAsName;

    /// <summary>The rows that predict one production for a name, and another for one of its soft keywords.</summary>
    public static IEnumerable<(KeywordChoice Choice, Symbol Keyword)> AllOf(PredictionTable table)
    {
        Grammar grammar = table.Grammar;
        foreach (int[] row in grammar.Nonterminals.Select(table.Row))
        {
            foreach ((Symbol keyword, Symbol name) in grammar.SoftKeywords)
            {
                int forName = row[name.Index];
                int forKeyword = row[keyword.Index];
                bool takesName = forName >= 0;
                if (takesName && forKeyword != forName && !grammar.AllProductions[forKeyword].ReadsKeywordAsName)
                {
                    var choice = new KeywordChoice(State: null, grammar.AllProductions[forName], Dot: 0, name);
                    yield return (choice, keyword);
                }
            }
        }
    }

    /// <summary>An LR parser chooses before it shifts the keyword, or one token later.</summary>
    public static IEnumerable<(KeywordChoice Choice, Symbol Keyword)> AllOf(ActionTable table)
    {
        foreach (ActionRow row in table.Reachable.Select(state => table.Rows[state]))
        {
            LrAction[] actions = row.Chosen();
            foreach ((Symbol keyword, Symbol name) in table.Grammar.SoftKeywords)
            {
                LrAction forName = actions[name.Index];
                LrAction forKeyword = actions[keyword.Index];
                if (BeforeKeyword(table.Automaton, row.State, forName, forKeyword, name) is { } choice)
                {
                    yield return (choice, keyword);
                }
            }

            foreach (KeywordChoice choice in AfterKeyword(table.Automaton, row.State, actions))
            {
                yield return (choice, choice.Production.Body[0]);
            }
        }
    }

    /// <summary>Returns null if the state does for the keyword just what it does for a name.</summary>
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
            Production reduction = automaton.Grammar.AllProductions[forName.Target];
            return new KeywordChoice(state, reduction, reduction.Body.Length, name);
        }

        bool shiftsOnlyAsName =
            forKeyword.Kind == LrActionKind.Shift && automaton.States[forKeyword.Target].Kernel.Length == 1;
        if (forName.Kind == LrActionKind.Shift && !shiftsOnlyAsName)
        {
            Production nameProduction = automaton.States[forName.Target].Reductions[0];
            return new KeywordChoice(state, nameProduction, Dot: 0, name);
        }

        return null;
    }

    /// <summary>
    /// The lookaheads on which a state could reduce the keyword that it has read to a name, but does not.
    /// </summary>
    private static IEnumerable<KeywordChoice> AfterKeyword(LrAutomaton automaton, LrState state, LrAction[] actions)
    {
        foreach ((int index, Production reduction) in state.Reductions.Index())
        {
            if (!reduction.ReadsKeywordAsName)
            {
                continue;
            }

            foreach (int lookahead in automaton.LookaheadsOf(state)[index])
            {
                if (actions[lookahead] != new LrAction(LrActionKind.Reduce, reduction.Index))
                {
                    yield return new KeywordChoice(state, reduction, Dot: 1, new Symbol(lookahead));
                }
            }
        }
    }
}

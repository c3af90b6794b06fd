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
        foreach (Production?[] row in grammar.Nonterminals.Select(table.Row))
        {
            foreach ((Symbol keyword, Symbol name) in grammar.SoftKeywords)
            {
                Production? forName = row[name.Index];
                Production? forKeyword = row[keyword.Index];
                if (forName is not null && forKeyword != forName && forKeyword is { ReadsKeywordAsName: false })
                {
                    var choice = new KeywordChoice(State: null, forName, Dot: 0, name);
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
            Production reduction = forName.ProductionIn(automaton.Grammar);
            return new KeywordChoice(state, reduction, reduction.Body.Length, name);
        }

        bool shiftsOnlyAsName =
            forKeyword.Kind == LrActionKind.Shift && SoftKeywordFilter.LeadsOnlyToName(automaton, forKeyword.Target);
        if (forName.Kind == LrActionKind.Shift && !shiftsOnlyAsName)
        {
            Production nameProduction = automaton[forName.Target].Reductions[0];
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
                if (actions[lookahead] != LrAction.Reduce(reduction))
                {
                    yield return new KeywordChoice(state, reduction, Dot: 1, new Symbol(lookahead));
                }
            }
        }
    }
}

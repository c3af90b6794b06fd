using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// Makes one row of the ACTION table prefer keywords. Where a soft keyword could be read as a keyword or as a name, it
/// removes the actions that read it as a name, so that the choice is not a conflict.
/// </summary>
/// <remarks>
/// <para>
/// Given <c>%soft Name 'left'</c>, lowering replaces each use of <c>Name</c> by a helper, here called N, with the
/// productions <c>N -> Name</c> and <c>N -> 'left'</c>. Take these rules:
/// </para>
/// <code>
/// S -> T 'left' 'join' T
/// T -> N | N N
/// </code>
/// <para>
/// After the first N, a <c>'left'</c> can be the keyword that follows T, or it can be the second name. The filter keeps
/// only the keyword's action in the row of that state:
/// </para>
/// <code>
///          Name    'left'
/// before   shift   shift, reduce T -> N
/// after    shift   reduce T -> N
/// </code>
/// <para>
/// The parser may then reject a sentence in which only a name would fit. The checks in Conflicts/Keywords warn of that.
/// </para>
/// </remarks>
internal static class SoftKeywordFilter
{
    /// <summary>Filters the row of a state.</summary>
    /// <param name="automaton">The automaton that has the state.</param>
    /// <param name="state">The state of the row.</param>
    /// <param name="shifts">The terminals that the row shifts. This set is changed.</param>
    /// <param name="lookaheads">
    /// The lookaheads of each reduction. The automaton owns these sets, so each of them is replaced by a copy.
    /// </param>
    public static void Apply(LrAutomaton automaton, LrState state, BitSet shifts, BitSet[] lookaheads)
    {
        for (int reduction = 0; reduction < lookaheads.Length; reduction++)
        {
            lookaheads[reduction] = lookaheads[reduction].Clone();
        }

        RestrictReductionToName(automaton.Grammar, state, shifts, lookaheads);
        foreach ((Symbol keyword, Symbol name) in automaton.Grammar.SoftKeywords)
        {
            if (IsLookahead(keyword, lookaheads))
            {
                RemoveShiftAsName(automaton, state, keyword, shifts);
                RemoveReductionsBeforeName(keyword, name, shifts, lookaheads);
            }
        }
    }

    /// <summary>Whether the state after the shift of a soft keyword can read that keyword only as a name.</summary>
    public static bool LeadsOnlyToName(LrAutomaton automaton, StateId afterKeyword)
    {
        foreach (LrItem item in automaton[afterKeyword].Kernel)
        {
            if (!DerivesName(automaton.Grammar, automaton.Items.ProductionOf(item)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// In a state that has just read a token, lets the reduction of that token to N keep only the lookaheads on which
    /// the state has no other action.
    /// </summary>
    /// <example>
    /// With <c>S -> 'left' '(' ')' | N '(' ')'</c>, the state after <c>'left'</c> shifts <c>'('</c>, and does not
    /// reduce by <c>N -> 'left'</c>.
    /// </example>
    private static void RestrictReductionToName(Grammar grammar, LrState state, BitSet shifts, BitSet[] lookaheads)
    {
        if (FindReductionToName(grammar, state, lookaheads) is not { } restricted)
        {
            return;
        }

        RemoveAll(restricted, shifts);
        foreach (BitSet other in lookaheads)
        {
            if (!ReferenceEquals(other, restricted))
            {
                RemoveAll(restricted, other);
            }
        }
    }

    /// <summary>
    /// Removes the shift of a keyword that some reduction has as a lookahead, if that shift can only lead to a name.
    /// The example of this class shows this case.
    /// </summary>
    private static void RemoveShiftAsName(LrAutomaton automaton, LrState state, Symbol keyword, BitSet shifts)
    {
        if (shifts.Contains(keyword.Index) && LeadsOnlyToName(automaton, state.Goto(keyword)))
        {
            shifts.Remove(keyword.Index);
        }
    }

    /// <summary>
    /// Removes a keyword from the reductions that expect a name next, if another action reads it as a keyword. Such an
    /// action is a shift that is still in the row, or a reduction that does not have the name as a lookahead.
    /// </summary>
    /// <example>
    /// With <c>S -> A N | 'left' ';'</c> and <c>A -> ε</c>, the start state shifts <c>'left'</c>, and reduces to A only
    /// on <c>Name</c>.
    /// </example>
    private static void RemoveReductionsBeforeName(Symbol keyword, Symbol name, BitSet shifts, BitSet[] lookaheads)
    {
        bool isReadAsKeyword = shifts.Contains(keyword.Index);
        foreach (BitSet set in lookaheads)
        {
            isReadAsKeyword |= set.Contains(keyword.Index) && !set.Contains(name.Index);
        }

        if (!isReadAsKeyword)
        {
            return;
        }

        foreach (BitSet set in lookaheads)
        {
            if (set.Contains(name.Index))
            {
                set.Remove(keyword.Index);
            }
        }
    }

    /// <summary>
    /// Returns the lookaheads of the state's first reduction to N, or null if it has no such reduction.
    /// </summary>
    private static BitSet? FindReductionToName(Grammar grammar, LrState state, BitSet[] lookaheads)
    {
        for (int reduction = 0; reduction < lookaheads.Length; reduction++)
        {
            if (DerivesName(grammar, state.Reductions[reduction]))
            {
                return lookaheads[reduction];
            }
        }

        return null;
    }

    /// <summary>Whether a production belongs to a helper such as N, which derives a name or a soft keyword.</summary>
    private static bool DerivesName(Grammar grammar, Production? production) =>
        production is not null && grammar[production.Head].SoftFor is not null;

    private static bool IsLookahead(Symbol terminal, BitSet[] lookaheads)
    {
        foreach (BitSet set in lookaheads)
        {
            if (set.Contains(terminal.Index))
            {
                return true;
            }
        }

        return false;
    }

    private static void RemoveAll(BitSet set, BitSet terminals)
    {
        foreach (int terminal in terminals)
        {
            set.Remove(terminal);
        }
    }
}

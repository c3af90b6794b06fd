using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// Removes from one row of the ACTION table the actions that lose by precedence. It finds the cells in which precedence
/// can matter, and lets <see cref="ConflictResolver"/> decide each of them.
/// </summary>
internal static class PrecedenceFilter
{
    /// <summary>Filters the row of a state.</summary>
    /// <param name="grammar">The grammar of the automaton.</param>
    /// <param name="state">The state of the row.</param>
    /// <param name="shifts">The terminals that the row shifts. This set is changed.</param>
    /// <param name="lookaheads">
    /// The lookaheads of each reduction. The automaton owns these sets, so a set that may change is replaced by a copy.
    /// </param>
    /// <returns>What precedence has decided, in order of production and then of terminal.</returns>
    public static IReadOnlyList<PrecedenceResolution> Apply(
        Grammar grammar,
        LrState state,
        BitSet shifts,
        BitSet[] lookaheads
    )
    {
        // The candidates are the lookaheads of the reductions that have a precedence and meet some shift.
        BitSet? candidates = null;
        for (int reduction = 0; reduction < lookaheads.Length; reduction++)
        {
            if (state.Reductions[reduction].Precedence is not null && lookaheads[reduction].Overlaps(shifts))
            {
                lookaheads[reduction] = lookaheads[reduction].Clone();
                candidates ??= new BitSet(grammar.TerminalCount);
                candidates.UnionWith(lookaheads[reduction]);
            }
        }

        if (candidates is null)
        {
            return [];
        }

        return ResolveCells(grammar, state, candidates, shifts, lookaheads);
    }

    /// <summary>Resolves the cell of each candidate terminal that the row also shifts.</summary>
    private static List<PrecedenceResolution> ResolveCells(
        Grammar grammar,
        LrState state,
        BitSet candidates,
        BitSet shifts,
        BitSet[] lookaheads
    )
    {
        List<PrecedenceResolution> resolutions = [];
        var reductions = new Production[lookaheads.Length];
        var outcomes = new LrActionKind[lookaheads.Length];
        foreach (Symbol terminal in Grammar.Members(candidates.Intersection(shifts)))
        {
            ReadOnlySpan<Production> cell = ReductionsOn(terminal, state, lookaheads, reductions);
            Decision decision = ConflictResolver.Resolve(hasShift: true, grammar[terminal].Precedence, cell, outcomes);
            if (decision.Action != LrActionKind.Shift)
            {
                shifts.Remove(terminal.Index);
            }

            for (int index = 0; index < cell.Length; index++)
            {
                if (ConflictResolver.RemovesReduction(outcomes[index]))
                {
                    lookaheads[state.IndexOfReduction(cell[index])].Remove(terminal.Index);
                }

                if (outcomes[index] != LrActionKind.None)
                {
                    resolutions.Add(new PrecedenceResolution(state, terminal, cell[index], outcomes[index]));
                }
            }
        }

        // OrderBy is stable, so the terminals of one production stay in order.
        return lookaheads.Length == 1
            ? resolutions
            : [.. resolutions.OrderBy(resolution => resolution.Reduction.Index)];
    }

    /// <summary>Writes the reductions of one cell into a buffer, and returns the part that it has filled.</summary>
    private static ReadOnlySpan<Production> ReductionsOn(
        Symbol terminal,
        LrState state,
        BitSet[] lookaheads,
        Production[] buffer
    )
    {
        int count = 0;
        for (int reduction = 0; reduction < lookaheads.Length; reduction++)
        {
            if (lookaheads[reduction].Contains(terminal.Index))
            {
                buffer[count] = state.Reductions[reduction];
                count++;
            }
        }

        return buffer.AsSpan(0, count);
    }
}

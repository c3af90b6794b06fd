using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>One column of the GOTO table, compressed to a default and the exceptions to that default.</summary>
/// <param name="Nonterminal">The symbol of the column.</param>
/// <param name="Default">The most common target. It is state 0, and is never used, if the column is empty.</param>
/// <param name="Exceptions">The transitions that have another target, in the order of their source states.</param>
public sealed record GotoColumn(Symbol Nonterminal, StateId Default, ImmutableArray<GotoCell> Exceptions)
{
    /// <summary>Returns the column of each nonterminal, in the order of the grammar.</summary>
    public static ImmutableArray<GotoColumn> AllOf(LrAutomaton automaton)
    {
        Grammar grammar = automaton.Grammar;
        List<GotoCell>[] columns = [.. grammar.Nonterminals.Select(_ => new List<GotoCell>())];
        foreach (LrState state in automaton.States)
        {
            for (int transition = state.FirstGoto(grammar); transition < state.Symbols.Length; transition++)
            {
                int column = state.Symbols[transition] - grammar.TerminalCount;
                columns[column].Add(new GotoCell(state.Id, new StateId(state.Targets[transition])));
            }
        }

        return [.. grammar.Nonterminals.Zip(columns, Compress)];
    }

    private static GotoColumn Compress(Symbol nonterminal, List<GotoCell> cells)
    {
        IEnumerable<KeyValuePair<int, int>> countsByTarget = cells.CountBy(cell => cell.To.Index);
        var mostCommon = new StateId(countsByTarget.DefaultIfEmpty().MaxBy(count => count.Value).Key);
        return new GotoColumn(nonterminal, mostCommon, [.. cells.Where(cell => cell.To != mostCommon)]);
    }
}

/// <summary>One cell of a <see cref="GotoColumn"/>: the state of its row, and the state that it leads to.</summary>
public readonly record struct GotoCell(StateId From, StateId To);

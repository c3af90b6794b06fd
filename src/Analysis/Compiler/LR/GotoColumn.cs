using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>One column of the GOTO table, compressed to a default and the exceptions to that default.</summary>
/// <param name="Nonterminal">The symbol of the column.</param>
/// <param name="Default">The most common target. It is state 0, and is never used, if the column is empty.</param>
/// <param name="Exceptions">The transitions that have another target, in the order of their source states.</param>
public sealed record GotoColumn(Symbol Nonterminal, int Default, ImmutableArray<(int From, int To)> Exceptions)
{
    /// <summary>Returns the column of each nonterminal, in the order of the grammar.</summary>
    public static ImmutableArray<GotoColumn> AllOf(LrAutomaton automaton)
    {
        Grammar grammar = automaton.Grammar;
        List<(int From, int To)>[] columns = [.. grammar.Nonterminals.Select(_ => new List<(int, int)>())];
        foreach (LrState state in automaton.States)
        {
            for (int transition = state.FirstGoto(grammar); transition < state.Symbols.Length; transition++)
            {
                int column = state.Symbols[transition] - grammar.TerminalCount;
                columns[column].Add((state.Index, state.Targets[transition]));
            }
        }

        return [.. grammar.Nonterminals.Zip(columns, Compress)];
    }

    private static GotoColumn Compress(Symbol nonterminal, List<(int From, int To)> cells)
    {
        int mostCommon = cells.CountBy(cell => cell.To).DefaultIfEmpty().MaxBy(count => count.Value).Key;
        return new GotoColumn(nonterminal, mostCommon, [.. cells.Where(cell => cell.To != mostCommon)]);
    }
}

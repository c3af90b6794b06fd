using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// One nonterminal's column of the GOTO table: its commonest target, and the states that go elsewhere.
/// </summary>
public sealed record GotoColumn(Symbol Nonterminal, int Default, ImmutableArray<(int From, int To)> Exceptions)
{
    public static ImmutableArray<GotoColumn> AllOf(LrAutomaton automaton)
    {
        Grammar grammar = automaton.Grammar;
        List<(int From, int To)>[] columns = [.. grammar.Nonterminals.Select(_ => new List<(int, int)>())];
        foreach (LrState state in automaton.States)
        {
            for (int at = state.FirstGoto(grammar); at < state.Symbols.Length; at++)
            {
                columns[state.Symbols[at] - grammar.TerminalCount].Add((state.Index, state.Targets[at]));
            }
        }

        return [.. grammar.Nonterminals.Zip(columns, Summarize)];
    }

    private static GotoColumn Summarize(Symbol nonterminal, List<(int From, int To)> cells)
    {
        int commonest = cells.CountBy(cell => cell.To).DefaultIfEmpty().MaxBy(count => count.Value).Key;
        return new GotoColumn(nonterminal, commonest, [.. cells.Where(cell => cell.To != commonest)]);
    }
}

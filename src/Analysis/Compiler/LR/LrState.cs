using System.Runtime.CompilerServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>An item set, with its transitions and reductions.</summary>
public sealed class LrState
{
    private readonly int[] _symbols;
    private readonly int[] _targets;

    internal LrState(
        int index,
        int[] kernel,
        int[] symbols,
        int[] targets,
        ImmutableArray<Production> reductions,
        bool accepts
    )
    {
        Array.Sort(symbols, targets);
        (Index, Kernel, _symbols, _targets) = (index, [.. kernel], symbols, targets);
        (Reductions, Accepts) = (reductions, accepts);
    }

    public int Index { get; }

    public ImmutableArray<int> Kernel { get; }

    /// <summary>The indices of the symbols that have a transition, ascending, so terminals come first.</summary>
    public ReadOnlySpan<int> Symbols => _symbols;

    /// <summary>The state that each of <see cref="Symbols"/> leads to.</summary>
    public ReadOnlySpan<int> Targets => _targets;

    /// <summary>The productions that are complete here, in the grammar's order.</summary>
    public ImmutableArray<Production> Reductions { get; }

    /// <summary>
    /// Whether the state accepts at the end of the input. That takes the place of a transition on it.
    /// </summary>
    public bool Accepts { get; }

    /// <summary>The state that a symbol leads to, or -1.</summary>
    public int Goto(Symbol symbol) => Find(symbol.Index) is >= 0 and int at ? _targets[at] : -1;

    /// <summary>The symbol's place in <see cref="Symbols"/>, or the complement of where it would be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int Find(int symbol)
    {
        int[] symbols = _symbols;
        (int low, int high) = (0, symbols.Length - 1);
        while (low <= high)
        {
            int middle = (low + high) >>> 1;
            if (symbols[middle] == symbol)
            {
                return middle;
            }

            (low, high) = symbols[middle] < symbol ? (middle + 1, high) : (low, middle - 1);
        }

        return ~low;
    }

    /// <summary>The place in <see cref="Symbols"/> at which the nonterminals begin.</summary>
    public int FirstGoto(Grammar grammar) => Find(grammar.TerminalCount) is int at && at >= 0 ? at : ~at;

    /// <summary>The terminals that the state shifts, and the end of the input if it accepts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BitSet Shifts(Grammar grammar)
    {
        var shifts = new BitSet(grammar.TerminalCount);
        foreach (int terminal in Symbols[..FirstGoto(grammar)])
        {
            shifts.Add(terminal);
        }

        if (Accepts)
        {
            shifts.Add(Symbol.End.Index);
        }

        return shifts;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>A state of an LR automaton: a set of items, with its transitions and reductions.</summary>
/// <remarks>
/// The transitions are two parallel arrays, <see cref="Symbols"/> and <see cref="Targets"/>. They are sorted by symbol,
/// so the shifts come before the gotos.
/// </remarks>
public sealed class LrState
{
    private static readonly Comparer<Production> GrammarOrder = Comparer<Production>.Create(
        (left, right) => left.Index - right.Index
    );

    private readonly LrItem[] _kernel;
    private readonly int[] _symbols;
    private readonly int[] _targets;

    /// <summary>
    /// Creates a state from the indices of its kernel items, and of the symbol and target of each transition.
    /// </summary>
    internal LrState(
        StateId id,
        int[] kernel,
        int[] symbols,
        int[] targets,
        ImmutableArray<Production> reductions,
        bool accepts
    )
    {
        Array.Sort(symbols, targets);
        _symbols = symbols;
        _targets = targets;
        Index = id.Index;
        _kernel = new LrItem[kernel.Length];
        for (int index = 0; index < kernel.Length; index++)
        {
            _kernel[index] = new LrItem(kernel[index]);
        }

        Reductions = reductions;
        Accepts = accepts;
    }

    public StateId Id => new(Index);

    /// <summary>The index of the state, for use in an array or a <see cref="BitSet"/>.</summary>
    public int Index { get; }

    /// <summary>The kernel items, in ascending order. The other items are found by closure when needed.</summary>
    public ImmutableArray<LrItem> Kernel => ImmutableCollectionsMarshal.AsImmutableArray(_kernel);

    /// <summary>The indices of the kernel items.</summary>
    internal ReadOnlySpan<int> KernelIndices => MemoryMarshal.Cast<LrItem, int>(_kernel.AsSpan());

    /// <summary>The index of the symbol of each transition.</summary>
    public ReadOnlySpan<int> Symbols => _symbols;

    /// <summary>The index of the state that each transition leads to.</summary>
    public ReadOnlySpan<int> Targets => _targets;

    /// <summary>The productions that are complete in this state, in the order of the grammar.</summary>
    public ImmutableArray<Production> Reductions { get; }

    /// <summary>
    /// Whether the state accepts at the end of the input. No state has a transition on that terminal.
    /// </summary>
    public bool Accepts { get; }

    /// <summary>Returns the state that a symbol leads to, or <see cref="StateId.None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateId Goto(Symbol symbol)
    {
        int transition = FirstTransitionFrom(symbol.Index);
        bool exists = transition < _symbols.Length && _symbols[transition] == symbol.Index;
        return exists ? new StateId(_targets[transition]) : StateId.None;
    }

    /// <summary>Returns the index of the first transition on a nonterminal, which is the number of shifts.</summary>
    public int FirstGoto(Grammar grammar) => FirstTransitionFrom(grammar.TerminalCount);

    /// <summary>
    /// Returns a new set of the terminals that the state shifts, with the end of the input if it accepts.
    /// </summary>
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

    /// <summary>Returns the index of an item in <see cref="Kernel"/>, or a negative number if it is not there.</summary>
    internal int IndexInKernel(LrItem item) => KernelIndices.BinarySearch(item.Index);

    /// <summary>Returns the index of the transition on a symbol. The state must have that transition.</summary>
    internal int IndexOfTransition(Symbol symbol) => FirstTransitionFrom(symbol.Index);

    /// <summary>Returns the index of a production in <see cref="Reductions"/>, which must contain it.</summary>
    internal int IndexOfReduction(Production production) =>
        Reductions.Length == 1 ? 0 : Reductions.BinarySearch(production, GrammarOrder);

    /// <summary>
    /// Finds by binary search the first transition whose symbol has at least a given index. Returns the number of
    /// transitions if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstTransitionFrom(int symbol)
    {
        int[] symbols = _symbols;
        int low = 0;
        int high = symbols.Length - 1;
        while (low <= high)
        {
            int middle = (low + high) >>> 1;
            if (symbols[middle] == symbol)
            {
                return middle;
            }

            if (symbols[middle] < symbol)
            {
                low = middle + 1;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }
}

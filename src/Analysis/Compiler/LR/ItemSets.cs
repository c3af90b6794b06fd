using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// Builds the canonical collection of LR(0) or LR(1) item sets. States are numbered breadth first, and the successors
/// of a state are numbered in the order of its items, as textbooks do.
/// </summary>
/// <remarks>
/// The keys and the work lists hold the indices of items and states, which the framework sorts and copies fastest.
/// </remarks>
internal sealed class ItemSets
{
    /// <summary>
    /// Marks an empty slot of <see cref="_stateOfItem"/>. State 0 is a start state, so no transition leads to it.
    /// </summary>
    private const int NotCached = 0;

    /// <summary>A transition takes this many integers of memory: its symbol and its target.</summary>
    private const int IntsPerTransition = 2;

    private readonly ItemSpace _items;

    /// <summary>The lookaheads of the LR(1) items. It is null when the LR(0) collection is built.</summary>
    private readonly Lr1Lookaheads? _lookaheads;

    /// <summary>
    /// Gives each state its index. The key of a state is the indices of its kernel items, in ascending order. For
    /// LR(1), the number of each item's lookahead set follows, in the same order.
    /// </summary>
    private readonly SequenceInterner _keys = new();

    /// <summary>
    /// For each symbol, the kernel that the current state reaches on that symbol. All states reuse these lists, and
    /// leave them empty.
    /// </summary>
    private readonly List<int>[] _successorKernels;

    /// <summary>
    /// For each item, the LR(0) state whose kernel is only that item. Most transitions lead to such a state, and this
    /// cache saves hashing its key.
    /// </summary>
    private readonly int[] _stateOfItem;

    private ItemSets(ItemSpace items, Lr1Lookaheads? lookaheads)
    {
        _items = items;
        _lookaheads = lookaheads;
        _stateOfItem = new int[items.Count];
        _successorKernels = [.. items.Grammar.Symbols.Select(_ => new List<int>())];
    }

    public static ImmutableArray<LrState> Lr0(ItemSpace items, Limits limits) =>
        new ItemSets(items, lookaheads: null).Build(limits, "the LR(0) automaton");

    /// <summary>Returns the LR(1) states, and records their lookaheads in <paramref name="lookaheads"/>.</summary>
    public static ImmutableArray<LrState> Lr1(ItemSpace items, Lr1Lookaheads lookaheads, Limits limits) =>
        new ItemSets(items, lookaheads).Build(limits, "the canonical LR(1) automaton");

    private ImmutableArray<LrState> Build(Limits limits, string automatonName)
    {
        for (int entry = 0; entry < _items.Grammar.Entries.Length; entry++)
        {
            int item = ItemSpace.EntryItem(entry).Index;
            _keys.Intern(_lookaheads is null ? [item] : [item, Lr1Lookaheads.EndOfInputSet]);
        }

        // The keys that have no state yet are the queue of the breadth-first search.
        List<LrState> states = [];
        long transitionCount = 0;
        while (states.Count < _keys.Count)
        {
            LrState state = BuildState(new StateId(states.Count));
            states.Add(state);
            transitionCount += state.Symbols.Length;
            limits.CheckStates(automatonName, _keys.Count, _keys.TotalLength + (IntsPerTransition * transitionCount));
        }

        return [.. states];
    }

    /// <summary>Builds the state that has a given key, and adds the keys of its successors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LrState BuildState(StateId id)
    {
        ReadOnlySpan<int> key = _keys[id.Index];
        int kernelLength = _lookaheads is null ? key.Length : key.Length / 2;
        int[] kernel = key[..kernelLength].ToArray();
        List<int> closure = _items.Closure(kernel);
        _lookaheads?.EnterState(closure, key[kernelLength..]);

        List<int> symbols = [];
        List<Production> reductions = [];
        bool accepts = false;
        foreach (int item in closure)
        {
            int next = _items.NextSymbols[item];
            if (next == ItemSpace.NoSymbol)
            {
                reductions.Add(_items.ProductionOf(new LrItem(item))!);
            }
            else if (next == Symbol.End.Index)
            {
                accepts = true;
            }
            else
            {
                if (_successorKernels[next].Count == 0)
                {
                    symbols.Add(next);
                }

                _successorKernels[next].Add(new LrItem(item).MoveDotRight().Index);
            }
        }

        int[] targets = new int[symbols.Count];
        for (int transition = 0; transition < targets.Length; transition++)
        {
            List<int> successorKernel = _successorKernels[symbols[transition]];
            targets[transition] = StateOf(successorKernel).Index;
            successorKernel.Clear();
        }

        reductions.Sort((left, right) => left.Index - right.Index);
        _lookaheads?.LeaveState(reductions);
        return new LrState(id, kernel, [.. symbols], targets, [.. reductions], accepts);
    }

    /// <summary>Returns the state that has a kernel. The state may be a new one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StateId StateOf(List<int> kernel)
    {
        if (_lookaheads is not null || kernel.Count > 1)
        {
            return new StateId(Intern(kernel));
        }

        int onlyItem = kernel[0];
        if (_stateOfItem[onlyItem] == NotCached)
        {
            _stateOfItem[onlyItem] = Intern(kernel);
        }

        return new StateId(_stateOfItem[onlyItem]);
    }

    /// <summary>Turns the list of a successor's kernel items into its key, and returns the index of that key.</summary>
    private int Intern(List<int> kernel)
    {
        kernel.Sort();
        if (_lookaheads is not null)
        {
            int kernelLength = kernel.Count;
            for (int index = 0; index < kernelLength; index++)
            {
                // An item keeps the lookaheads that it had in the current state, before its dot moved.
                kernel.Add(_lookaheads.SetNumberOf(new LrItem(kernel[index]).MoveDotLeft()));
            }
        }

        return _keys.Intern(CollectionsMarshal.AsSpan(kernel));
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The canonical collection of LR(0) or LR(1) item sets. States are numbered breadth first, each one's successors in
/// the order of its items, as textbooks do.
/// </summary>
internal sealed class ItemSets
{
    private readonly ItemSpace _items;
    private readonly Lr1Lookaheads? _lookaheads;

    /// <summary>A key is a kernel's items, ascending; for LR(1), the numbers of their lookahead sets follow.</summary>
    private readonly SequenceInterner _keys = new();

    private readonly List<int>[] _movedBy;

    /// <summary>By item, the LR(0) state that has it as its whole kernel, or 0. Most transitions lead to such a state.</summary>
    private readonly int[] _stateOfItem;

    private ItemSets(ItemSpace items, Lr1Lookaheads? lookaheads)
    {
        (_items, _lookaheads, _stateOfItem) = (items, lookaheads, new int[items.Count]);
        _movedBy = [.. items.Grammar.Symbols.Select(_ => new List<int>())];
    }

    public static ImmutableArray<LrState> Lr0(ItemSpace items, Limits limits) =>
        new ItemSets(items, lookaheads: null).Build(limits, "the LR(0) automaton");

    public static ImmutableArray<LrState> Lr1(ItemSpace items, Lr1Lookaheads lookaheads, Limits limits) =>
        new ItemSets(items, lookaheads).Build(limits, "the canonical LR(1) automaton");

    private ImmutableArray<LrState> Build(Limits limits, string name)
    {
        for (int entry = 0; entry < _items.Grammar.Entries.Length; entry++)
        {
            int item = ItemSpace.EntryItem(entry);
            _keys.Intern(_lookaheads is null ? [item] : [item, Lr1Lookaheads.AtEnd]);
        }

        List<LrState> states = [];
        long transitions = 0;
        while (states.Count < _keys.Count)
        {
            states.Add(Expand(states.Count));
            transitions += states[^1].Symbols.Length;
            limits.CheckStates(name, _keys.Count, _keys.TotalLength + (2 * transitions));
        }

        return [.. states];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LrState Expand(int index)
    {
        ReadOnlySpan<int> key = _keys[index];
        int[] kernel = key[..(_lookaheads is null ? key.Length : key.Length / 2)].ToArray();
        List<int> closure = _items.Closure(kernel);
        _lookaheads?.EnterState(closure, key[kernel.Length..]);

        List<int> symbols = [];
        List<Production> reductions = [];
        bool accepts = false;
        foreach (int item in closure)
        {
            int next = _items.Next(item);
            if (next < 0)
            {
                reductions.Add(_items.ProductionOf(item)!);
            }
            else if (next == Symbol.End.Index)
            {
                accepts = true;
            }
            else
            {
                if (_movedBy[next].Count == 0)
                {
                    symbols.Add(next);
                }

                _movedBy[next].Add(item + 1);
            }
        }

        int[] targets = new int[symbols.Count];
        for (int at = 0; at < targets.Length; at++)
        {
            List<int> moved = _movedBy[symbols[at]];
            targets[at] =
                _lookaheads is not null || moved.Count > 1 ? Successor(moved)
                : _stateOfItem[moved[0]] is > 0 and int known ? known
                : _stateOfItem[moved[0]] = Successor(moved);
            moved.Clear();
        }

        reductions.Sort((one, other) => one.Index - other.Index);
        _lookaheads?.LeaveState(reductions);
        return new LrState(index, kernel, [.. symbols], targets, [.. reductions], accepts);
    }

    private int Successor(List<int> key)
    {
        key.Sort();
        for (int at = 0, count = key.Count; _lookaheads is not null && at < count; at++)
        {
            key.Add(_lookaheads.NumberOf(key[at] - 1));
        }

        return _keys.Intern(CollectionsMarshal.AsSpan(key));
    }
}

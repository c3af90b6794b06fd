using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The lookaheads of canonical LR(1) item sets, kept as those are built. Equal sets share one number.
/// </summary>
internal sealed class Lr1Lookaheads : Lookaheads
{
    /// <summary>The number of the set that holds only the end of the input.</summary>
    public const int AtEnd = 0;

    private readonly ItemSpace _items;
    private readonly ClosureLookaheads _closure;
    private readonly List<BitSet> _sets = [];
    private readonly Dictionary<BitSet, int> _numbers = [];
    private readonly List<BitSet[]> _kernels = [];
    private readonly List<BitSet[]> _reductions = [];
    private readonly int[] _numberOfItem;

    public Lr1Lookaheads(ItemSpace items)
    {
        _items = items;
        _closure = new ClosureLookaheads(items, new FirstFollow(items.Grammar));
        _numberOfItem = new int[items.Count];
        Intern(new BitSet(items.Grammar.TerminalCount, [Symbol.End.Index]));
    }

    public override ReadOnlySpan<BitSet> OfReductions(LrState state) => _reductions[state.Index];

    public override BitSet[] OfKernel(LrState state) => _kernels[state.Index];

    public void EnterState(List<int> closure, ReadOnlySpan<int> kernelNumbers)
    {
        _kernels.Add(Array.ConvertAll(kernelNumbers.ToArray(), number => _sets[number]));
        BitSet[] spread = _closure.Spread(closure, _kernels[^1]);
        for (int at = 0; at < closure.Count; at++)
        {
            bool shared = at > 0 && ReferenceEquals(spread[at], spread[at - 1]);
            _numberOfItem[closure[at]] = shared ? _numberOfItem[closure[at - 1]] : Intern(spread[at]);
        }
    }

    /// <summary>The number of the lookahead set of an item of the state last entered.</summary>
    public int NumberOf(int item) => _numberOfItem[item];

    public void LeaveState(List<Production> reductions) =>
        _reductions.Add([
            .. reductions.Select(production => _sets[NumberOf(_items.FirstItem(production) + production.Body.Length)]),
        ]);

    private int Intern(BitSet set)
    {
        if (_numbers.TryAdd(set, _sets.Count))
        {
            _sets.Add(set);
            return _sets.Count - 1;
        }

        return _numbers[set];
    }
}

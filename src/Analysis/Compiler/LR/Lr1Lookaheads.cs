using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.LR;

/// <summary>
/// The lookaheads of the canonical LR(1) states. <see cref="ItemSets"/> records them as it builds each state, by a call
/// of <see cref="EnterState"/> and then one of <see cref="LeaveState"/>.
/// </summary>
/// <remarks>
/// Each distinct set of terminals gets a number, so that the key of a state can be a list of integers.
/// </remarks>
internal sealed class Lr1Lookaheads : Lookaheads
{
    /// <summary>The number of the set that holds only the end of the input.</summary>
    public const int EndOfInputSet = 0;

    private readonly ItemSpace _items;
    private readonly ClosureLookaheads _closureLookaheads;

    /// <summary>The distinct sets, each at its number.</summary>
    private readonly List<BitSet> _sets = [];

    private readonly Dictionary<BitSet, int> _setNumbers = [];

    /// <summary>For each state, the lookaheads of each of its kernel items.</summary>
    private readonly List<BitSet[]> _ofKernels = [];

    /// <summary>For each state, the lookaheads of each of its reductions.</summary>
    private readonly List<BitSet[]> _ofReductions = [];

    /// <summary>For each item of the current state, the number of its set. The other slots are out of date.</summary>
    private readonly int[] _setNumberOfItem;

    public Lr1Lookaheads(ItemSpace items)
    {
        _items = items;
        _closureLookaheads = new ClosureLookaheads(items, new FirstFollow(items.Grammar));
        _setNumberOfItem = new int[items.Count];
        Intern(new BitSet(items.Grammar.TerminalCount, [Symbol.End.Index]));
    }

    public override ReadOnlySpan<BitSet> OfReductions(LrState state) => _ofReductions[state.Index];

    public override BitSet[] OfKernel(LrState state) => _ofKernels[state.Index];

    /// <summary>Makes the next state the current one, and computes the lookaheads of all its items.</summary>
    /// <param name="closure">The indices of the items of the state, with the kernel first.</param>
    /// <param name="kernelSetNumbers">The number of the lookahead set of each kernel item.</param>
    public void EnterState(List<int> closure, ReadOnlySpan<int> kernelSetNumbers)
    {
        BitSet[] ofKernel = Array.ConvertAll(kernelSetNumbers.ToArray(), number => _sets[number]);
        _ofKernels.Add(ofKernel);
        BitSet[] ofClosure = _closureLookaheads.Spread(closure, ofKernel);
        for (int index = 0; index < closure.Count; index++)
        {
            // Adjacent items often share one set, which then needs to be hashed only once.
            bool sharesPreviousSet = index > 0 && ReferenceEquals(ofClosure[index], ofClosure[index - 1]);
            _setNumberOfItem[closure[index]] = sharesPreviousSet
                ? _setNumberOfItem[closure[index - 1]]
                : Intern(ofClosure[index]);
        }
    }

    /// <summary>Returns the number of the lookahead set of an item of the current state.</summary>
    public int SetNumberOf(LrItem item) => _setNumberOfItem[item.Index];

    /// <summary>Records the lookaheads of the reductions of the current state.</summary>
    public void LeaveState(List<Production> reductions)
    {
        var ofReductions = new BitSet[reductions.Count];
        for (int reduction = 0; reduction < reductions.Count; reduction++)
        {
            ofReductions[reduction] = _sets[SetNumberOf(_items.CompleteItem(reductions[reduction]))];
        }

        _ofReductions.Add(ofReductions);
    }

    private int Intern(BitSet set)
    {
        if (_setNumbers.TryAdd(set, _sets.Count))
        {
            _sets.Add(set);
            return _sets.Count - 1;
        }

        return _setNumbers[set];
    }
}

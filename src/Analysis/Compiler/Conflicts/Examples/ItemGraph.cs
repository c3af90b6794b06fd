using System.Runtime.InteropServices;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// An LR automaton, indexed so that a search can walk it backwards, from a conflict to a start state. The graph does
/// not have the shifts that the ACTION table has removed.
/// </summary>
/// <remarks>
/// A search takes two kinds of step. A step <em>left</em> goes from <c>A -> α X • β</c> to <c>A -> α • X β</c> in a
/// predecessor of the state. A step <em>up</em> goes from <c>B -> • γ</c> to a <em>parent</em> in the same state, which
/// is an item <c>A -> α • B β</c> that predicts it.
/// </remarks>
internal sealed class ItemGraph
{
    /// <summary>The distance of a state that no input leads to.</summary>
    public const int Unreachable = int.MaxValue;

    /// <summary>Relates each nonterminal to the items that have it after the dot.</summary>
    private readonly Digraph _parents;

    /// <summary>Relates each state to the reachable states that have a transition to it.</summary>
    private readonly Digraph _predecessors;

    private readonly int[] _distances;
    private readonly int[] _restLengths;

    // These caches are filled on demand, because a search visits only a small part of a large automaton.
    private readonly Dictionary<LrItem, BitSet> _statesWithKernelItem = [];
    private readonly Dictionary<Symbol, BitSet> _statesPredicting = [];
    private readonly Dictionary<(StateId State, Symbol Head), LrItem[]> _parentsInState = [];

    public ItemGraph(ActionTable table)
    {
        Automaton = table.Automaton;
        Words = new ShortestWords(Grammar);
        Sets = new FirstFollow(Grammar);
        MaxBodyLength = Grammar.Productions.Select(production => production.Body.Length).DefaultIfEmpty().Max();

        _parents = new Digraph(Grammar.SymbolCount);
        _restLengths = new int[Items.Count];
        IndexItems();

        _predecessors = new Digraph(StateCount);
        _distances = new int[StateCount];
        FindDistancesAndPredecessors(table);
    }

    public LrAutomaton Automaton { get; }

    public ItemSpace Items => Automaton.Items;

    public Grammar Grammar => Automaton.Grammar;

    public int StateCount => Automaton.States.Length;

    public ShortestWords Words { get; }

    public FirstFollow Sets { get; }

    /// <summary>The number of symbols in the longest production.</summary>
    public int MaxBodyLength { get; }

    /// <summary>For each symbol, the symbols that it can start with. The sets are computed on first use.</summary>
    private BitSet[] LeftCorners => field ??= FindLeftCorners();

    /// <summary>Returns the length of a shortest input that leads to a state, or <see cref="Unreachable"/>.</summary>
    public int DistanceOf(StateId state) => _distances[state.Index];

    /// <summary>
    /// Returns the states that have a transition to a state, nearest to the start first.
    /// </summary>
    public ReadOnlySpan<StateId> PredecessorsOf(StateId state) =>
        MemoryMarshal.Cast<int, StateId>(_predecessors[state.Index]);

    /// <summary>Returns a new set that holds only one state.</summary>
    public BitSet SetOf(LrState state) => new(StateCount, [state.Index]);

    /// <summary>Whether a symbol derives a form that starts with another. Every symbol can start with itself.</summary>
    public bool CanStartWith(Symbol symbol, Symbol first) => LeftCorners[symbol.Index].Contains(first.Index);

    /// <summary>Returns the length of a shortest word of the symbols after an item's dot.</summary>
    public int RestLength(LrItem item) => _restLengths[item.Index];

    public bool IsAtStart(LrItem item) => Items.DotOf(item) == 0;

    /// <summary>Whether an item belongs to the production <c>S' -> S $</c> of an entry.</summary>
    public bool IsEntry(LrItem item) => Items.ProductionOf(item) is null;

    /// <summary>Returns the items, in any state, that predict the production of an item.</summary>
    public ReadOnlySpan<LrItem> ParentsOf(LrItem item) =>
        Items.ProductionOf(item) is { } production
            ? MemoryMarshal.Cast<int, LrItem>(_parents[production.Head.Index])
            : [];

    /// <summary>Returns the items of one state that predict the production of an item.</summary>
    public LrItem[] ParentsIn(StateId state, LrItem item)
    {
        if (Items.ProductionOf(item) is not { } production)
        {
            return [];
        }

        if (!_parentsInState.TryGetValue((state, production.Head), out LrItem[]? parents))
        {
            parents = FindParentsIn(Automaton[state], item);
            _parentsInState[(state, production.Head)] = parents;
        }

        return parents;
    }

    /// <summary>Returns the indices of the states that have an item. The caller must not change this set.</summary>
    public BitSet StatesWith(LrItem item)
    {
        BitSet? states;
        if (PredictedHeadOf(item) is { } head)
        {
            // The productions of one nonterminal are all predicted in the same states.
            if (!_statesPredicting.TryGetValue(head, out states))
            {
                states = FindStatesWith(item);
                _statesPredicting[head] = states;
            }
        }
        else if (!_statesWithKernelItem.TryGetValue(item, out states))
        {
            states = FindStatesWith(item);
            _statesWithKernelItem[item] = states;
        }

        return states;
    }

    private LrItem[] FindParentsIn(LrState state, LrItem item) =>
        [.. ParentsOf(item).ToArray().Where(parent => HasItem(state, parent))];

    private BitSet FindStatesWith(LrItem item) =>
        new(StateCount, Automaton.States.Where(state => HasItem(state, item)).Select(state => state.Index));

    private bool HasItem(LrState state, LrItem item) =>
        PredictedHeadOf(item) is { } head ? state.Goto(head) != StateId.None : state.IndexInKernel(item) >= 0;

    /// <summary>Returns the head of an item that closure adds to a state, or null for a kernel item.</summary>
    private Symbol? PredictedHeadOf(LrItem item) => IsAtStart(item) ? Items.ProductionOf(item)?.Head : null;

    private BitSet[] FindLeftCorners()
    {
        BitSet[] corners = BitSet.Many(Grammar.SymbolCount, Grammar.SymbolCount);
        for (int symbol = 0; symbol < corners.Length; symbol++)
        {
            corners[symbol].Add(symbol);
        }

        return Relations.BeginsWith(Grammar, Sets.Nullable).Close(corners);
    }

    private void IndexItems()
    {
        for (int item = 0; item < Items.Count; item++)
        {
            _restLengths[item] = Words.LengthOf(Items.Rest(new LrItem(item)));
            int next = Items.NextSymbols[item];
            if (next >= Grammar.TerminalCount)
            {
                _parents.Add(next, item);
            }
        }
    }

    /// <summary>
    /// Runs Dijkstra's algorithm from the start states. The length of a transition is that of the shortest word of its
    /// symbol.
    /// </summary>
    private void FindDistancesAndPredecessors(ActionTable table)
    {
        Array.Fill(_distances, Unreachable);
        Array.Clear(_distances, 0, Grammar.Entries.Length);
        var waiting = new PriorityQueue<int, int>(Grammar.Entries.Select((_, startState) => (startState, 0)));
        var finished = new BitSet(StateCount);
        while (waiting.TryDequeue(out int source, out int distance))
        {
            if (!finished.Add(source))
            {
                continue;
            }

            LrState state = Automaton.States[source];
            for (int transition = 0; transition < state.Symbols.Length; transition++)
            {
                var symbol = new Symbol(state.Symbols[transition]);
                bool isRemovedShift = Grammar.IsTerminal(symbol) && !table.Rows[source].Shifts.Contains(symbol.Index);
                if (isRemovedShift)
                {
                    continue;
                }

                int target = state.Targets[transition];
                _predecessors.Add(target, source);
                int viaSource = Math.Min(distance + Words.LengthOf(symbol), ShortestWords.None);
                if (viaSource < _distances[target])
                {
                    _distances[target] = viaSource;
                    waiting.Enqueue(target, viaSource);
                }
            }
        }
    }
}

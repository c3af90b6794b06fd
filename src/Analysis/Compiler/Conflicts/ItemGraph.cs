using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// An LR automaton seen backwards, as the searches for examples walk it: left, over the symbol before an item's dot,
/// and up, from the start of a production to an item that predicts it. Shifts that precedence has removed are not in
/// it.
/// </summary>
internal sealed class ItemGraph
{
    private readonly Digraph _parents;
    private readonly Dictionary<int, BitSet> _statesWithItem = [];
    private readonly Dictionary<Symbol, BitSet> _statesWithGoto = [];
    private readonly Dictionary<(int State, Symbol Head), int[]> _parentsInState = [];
    private readonly int[] _restLengths;

    public ItemGraph(ActionTable table)
    {
        Automaton = table.Automaton;
        Words = new ShortestWords(Grammar);
        Sets = new FirstFollow(Grammar);
        Predecessors = new Digraph(Automaton.States.Length);
        _parents = new Digraph(Grammar.SymbolCount);
        _restLengths = new int[Items.Count];
        for (int item = 0; item < Items.Count; item++)
        {
            _restLengths[item] = Words.LengthOf(Items.Rest(item));
            if (Items.Next(item) >= Grammar.TerminalCount)
            {
                _parents.Add(Items.Next(item), item);
            }
        }

        Distances = Measure(table);
        LongestBody = Grammar.Productions.Select(production => production.Body.Length).DefaultIfEmpty().Max();
    }

    public LrAutomaton Automaton { get; }

    public ItemSpace Items => Automaton.Items;

    public Grammar Grammar => Automaton.Grammar;

    public ShortestWords Words { get; }

    public FirstFollow Sets { get; }

    public Digraph Predecessors { get; }

    /// <summary>By state, the length of a shortest input that leads to it.</summary>
    public int[] Distances { get; }

    public int LongestBody { get; }

    /// <summary>By symbol, the symbols that it can start with, itself among them.</summary>
    public BitSet[] LeftCorners =>
        field ??= Relations
            .BeginsWith(Grammar, Sets.Nullable)
            .Close([.. Grammar.Symbols.Select((_, symbol) => new BitSet(Grammar.SymbolCount, [symbol]))]);

    public int RestLength(int item) => _restLengths[item];

    public Symbol SymbolBefore(int item) => new(Items.Next(item - 1));

    public bool IsEntry(int item) => Items.ProductionOf(item) is null;

    /// <summary>The items, in any state, that predict the production of an item.</summary>
    public ReadOnlySpan<int> ParentsOf(int item) =>
        Items.ProductionOf(item) is { } production ? _parents[production.Head.Index] : [];

    /// <summary>Those of them that one state has.</summary>
    public int[] ParentsIn(int state, int item) =>
        Items.ProductionOf(item) is not { Head: var head } ? []
        : _parentsInState.TryGetValue((state, head), out int[]? parents) ? parents
        : _parentsInState[(state, head)] = [
            .. ParentsOf(item).ToArray().Where(parent => Has(Automaton.States[state], parent)),
        ];

    public BitSet StatesWith(int item)
    {
        if (Items.DotOf(item) == 0 && Items.ProductionOf(item) is { Head: var head })
        {
            return _statesWithGoto.TryGetValue(head, out BitSet? predicting)
                ? predicting
                : _statesWithGoto[head] = Find(item);
        }

        return _statesWithItem.TryGetValue(item, out BitSet? states) ? states : _statesWithItem[item] = Find(item);
    }

    private BitSet Find(int item) =>
        new(Automaton.States.Length, Automaton.States.Where(state => Has(state, item)).Select(state => state.Index));

    private bool Has(LrState state, int item) =>
        Items.DotOf(item) == 0 && Items.ProductionOf(item) is { } production
            ? state.Goto(production.Head) >= 0
            : state.Kernel.BinarySearch(item) >= 0;

    private int[] Measure(ActionTable table)
    {
        int[] distances =
        [
            .. Automaton.States.Select(state => state.Index < Grammar.Entries.Length ? 0 : int.MaxValue),
        ];
        var waiting = new PriorityQueue<int, int>(Grammar.Entries.Select((_, entry) => (entry, 0)));
        var done = new BitSet(distances.Length);
        while (waiting.TryDequeue(out int index, out int distance))
        {
            LrState state = Automaton.States[index];
            for (int at = done.Add(index) ? 0 : state.Symbols.Length; at < state.Symbols.Length; at++)
            {
                (var symbol, int target) = (new Symbol(state.Symbols[at]), state.Targets[at]);
                if (Grammar.IsTerminal(symbol) && !table.Rows[index].Shifts.Contains(symbol.Index))
                {
                    continue;
                }

                Predecessors.Add(target, index);
                if (
                    Math.Min(distance + Words.LengthOf(symbol), ShortestWords.None) is int through
                    && through < distances[target]
                )
                {
                    waiting.Enqueue(target, distances[target] = through);
                }
            }
        }

        return distances;
    }
}

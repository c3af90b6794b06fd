using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>
/// The item sets of one run of Earley's algorithm, linked as a binarised shared packed forest (Scott, 2008).
/// </summary>
/// <remarks>
/// It departs from the textbook in three ways. An item is a state of a <see cref="RuleTrie"/>, so it stands for all the
/// productions that start alike. A set also has a node for each nonterminal that ends there, so each is completed only
/// once. And a set may leave out the predictions and completions that the next word rules out.
/// </remarks>
/// <param name="trie">The grammar.</param>
/// <param name="onGrowth">Is told the size of the chart after each set. It may throw to stop the run.</param>
internal sealed class EarleyChart(RuleTrie trie, Action<long>? onGrowth)
{
    /// <summary>
    /// Used instead of a node's index. As the child in a family, it means that the child is a terminal.
    /// </summary>
    public const int NoNode = -1;

    /// <summary>Ends a list of families.</summary>
    public const int NoFamily = -1;

    /// <summary>Ends a list of waiting items.</summary>
    private const int NoWaitingItem = -1;

    /// <summary>The nodes of the current set, by label and origin.</summary>
    private readonly Dictionary<long, int> _currentSet = [];

    /// <summary>The items that wait for a nonterminal, as linked lists.</summary>
    private readonly List<WaitingItem> _waitingItems = [];

    /// <summary>
    /// By position and nonterminal, the index of the newest item that waits there for that nonterminal.
    /// </summary>
    private readonly Dictionary<long, int> _newestWaitingItem = [];

    /// <summary>
    /// The items of the current set that have scanned the next word, each with its state after that word.
    /// </summary>
    private readonly List<(int Item, int Target)> _scanned = [];

    /// <summary>The nodes of all sets, set by set.</summary>
    public List<Node> Nodes { get; } = [];

    public List<Family> Families { get; } = [];

    /// <summary>The index of the first node of each set.</summary>
    public List<int> SetStarts { get; } = [];

    /// <summary>The node of the start symbol over the whole input, or <see cref="NoNode"/>.</summary>
    public int Root { get; private set; } = NoNode;

    /// <summary>Builds the sets, up to the end of the input or to the first word that no item can scan.</summary>
    /// <param name="words">The terminals. An unknown word is <see cref="SymbolCode.NoToken"/>.</param>
    /// <param name="filteredUpTo">The sets before this position leave out what the next word rules out.</param>
    /// <returns>This chart.</returns>
    public EarleyChart Run(int[] words, int filteredUpTo)
    {
        for (int position = 0; position == 0 || _scanned.Count > 0; position++)
        {
            StartSet(position);
            int word = position < words.Length ? words[position] : SymbolCode.EndOfInput;
            bool isFiltered = position < filteredUpTo && word != SymbolCode.NoToken;
            CloseSet(position, word, isFiltered ? trie.LookaheadOf(word) : null);
            onGrowth?.Invoke((long)Nodes.Count + Families.Count + _waitingItems.Count);
        }

        bool hasReadAllWords = SetStarts.Count > words.Length;
        Root = hasReadAllWords ? FindStartSymbolInCurrentSet() : NoNode;
        return this;
    }

    /// <summary>
    /// The terminals that the last set can scan, and then the end of the input if it could come there. The last set
    /// must not be filtered.
    /// </summary>
    public IEnumerable<int> Expected()
    {
        IEnumerable<int> terminals = Nodes
            .Skip(SetStarts[^1])
            .Where(node => node.IsItem)
            .SelectMany(node => trie.States[node.Label].TerminalEdges ?? [])
            .Select(edge => edge.Symbol)
            .Distinct()
            .Order();
        return FindStartSymbolInCurrentSet() == NoNode ? terminals : terminals.Append(SymbolCode.EndOfInput);
    }

    private static int LabelOf(int nonterminal) => ~nonterminal;

    private int FindStartSymbolInCurrentSet() =>
        _currentSet.GetValueOrDefault(RuleTrie.Key(LabelOf(trie.Grammar.StartSymbol), 0), NoNode);

    /// <summary>Starts a set with the start item, or with the items that have scanned the previous word.</summary>
    private void StartSet(int position)
    {
        _currentSet.Clear();
        SetStarts.Add(Nodes.Count);
        if (position == 0)
        {
            FindOrAddNode(RuleTrie.StartStateOf(trie.Grammar.StartSymbol), origin: 0);
        }

        foreach ((int item, int target) in _scanned)
        {
            AddDerivation(target, Nodes[item].Origin, item, NoNode);
        }

        _scanned.Clear();
    }

    /// <summary>
    /// Scans, predicts and completes, for each node of the current set. The set grows during the loop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseSet(int position, int word, RuleTrie.Lookahead? lookahead)
    {
        for (int index = SetStarts[position]; index < Nodes.Count; index++)
        {
            Node node = Nodes[index];
            if (!node.IsItem)
            {
                Complete(index, node.Nonterminal, node.Origin);
                continue;
            }

            RuleTrie.State state = trie.States[node.Label];
            int afterWord = state.TerminalEdges is null ? RuleTrie.NoState : trie.Next(node.Label, word);
            if (afterWord != RuleTrie.NoState)
            {
                _scanned.Add((index, afterWord));
            }

            foreach (RuleTrie.Edge edge in CollectionsMarshal.AsSpan(state.NonterminalEdges))
            {
                if (lookahead is null || lookahead.IsInFirst[edge.Symbol] || trie.Nullable[edge.Symbol])
                {
                    Predict(index, edge.Symbol, edge.Target, position);
                }
            }

            if (lookahead is null || lookahead.IsInFollow[state.Head])
            {
                foreach (int production in CollectionsMarshal.AsSpan(state.CompleteProductions))
                {
                    AddDerivation(LabelOf(state.Head), node.Origin, index, production);
                }
            }
        }
    }

    /// <summary>Makes an item wait for a nonterminal, after which it goes to a target state.</summary>
    private void Predict(int item, int nonterminal, int target, int position)
    {
        long key = RuleTrie.Key(position, nonterminal);
        ref int newest = ref CollectionsMarshal.GetValueRefOrAddDefault(_newestWaitingItem, key, out bool isPredicted);
        _waitingItems.Add(new WaitingItem(item, target, isPredicted ? newest : NoWaitingItem));
        newest = _waitingItems.Count - 1;
        if (!isPredicted)
        {
            FindOrAddNode(RuleTrie.StartStateOf(nonterminal), position);
        }

        // A nonterminal that is empty here may have been completed before this item began to wait for it.
        if (
            trie.Nullable[nonterminal]
            && _currentSet.TryGetValue(RuleTrie.Key(LabelOf(nonterminal), position), out int emptyNode)
            && emptyNode < item
        )
        {
            AddDerivation(target, Nodes[item].Origin, item, emptyNode);
        }
    }

    /// <summary>
    /// Advances each item that waits for a nonterminal at the position where that nonterminal starts.
    /// </summary>
    private void Complete(int node, int nonterminal, int origin)
    {
        int index = _newestWaitingItem.GetValueOrDefault(RuleTrie.Key(origin, nonterminal), NoWaitingItem);
        while (index != NoWaitingItem)
        {
            WaitingItem waiting = _waitingItems[index];
            AddDerivation(waiting.Target, Nodes[waiting.Item].Origin, waiting.Item, node);
            index = waiting.Previous;
        }
    }

    private int FindOrAddNode(int label, int origin)
    {
        long key = RuleTrie.Key(label, origin);
        ref int node = ref CollectionsMarshal.GetValueRefOrAddDefault(_currentSet, key, out bool exists);
        if (!exists)
        {
            node = Nodes.Count;
            Nodes.Add(new Node(label, origin, NoFamily));
        }

        return node;
    }

    /// <summary>Adds a family to a node of the current set, and adds the node if it is new.</summary>
    private void AddDerivation(int label, int origin, int left, int right)
    {
        int node = FindOrAddNode(label, origin);
        int first = Nodes[node].FirstFamily;
        if (first == NoFamily)
        {
            Nodes[node] = new Node(label, origin, Families.Count);
            Families.Add(new Family(left, right, NoFamily));
            return;
        }

        // The first family stays first. It refers only to older nodes, so following first families always ends.
        Families.Add(new Family(left, right, Families[first].Next));
        Families[first] = Families[first] with { Next = Families.Count - 1 };
    }

    /// <summary>An item, or a nonterminal that has been recognised.</summary>
    /// <param name="Label">For an item, its state of the trie. For a nonterminal, its bitwise complement.</param>
    /// <param name="Origin">The position at which the node's words start.</param>
    /// <param name="FirstFamily">The first way to derive it; <see cref="NoFamily"/> for a predicted item.</param>
    internal readonly record struct Node(int Label, int Origin, int FirstFamily)
    {
        public bool IsItem => Label >= 0;

        public int Nonterminal => ~Label;
    }

    /// <summary>One way to derive a node.</summary>
    /// <param name="Left">
    /// For an item, the item with the dot one symbol earlier. For a nonterminal, a complete item.
    /// </param>
    /// <param name="Right">
    /// For an item, the node of the symbol before its dot. For a nonterminal, the production.
    /// </param>
    /// <param name="Next">The node's next family, or <see cref="NoFamily"/>.</param>
    internal readonly record struct Family(int Left, int Right, int Next);

    /// <param name="Item">The node of the item.</param>
    /// <param name="Target">Its state after the nonterminal.</param>
    /// <param name="Previous">The previous item that waits for the same nonterminal at the same position.</param>
    private readonly record struct WaitingItem(int Item, int Target, int Previous);
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>
/// A grammar's productions as a trie for each nonterminal. Productions with a common prefix share states, so that one
/// Earley item stands for them all. Productions that derive no word are left out.
/// </summary>
internal sealed class RuleTrie
{
    /// <summary>The result of <see cref="Next"/> if the state has no such edge.</summary>
    public const int NoState = -1;

    /// <summary>
    /// Any odd multiplier keeps keys distinct. It also keeps a key's halves from cancelling in its hash.
    /// </summary>
    private const long KeyMultiplier = 0x2545F4914F6CDD1D;

    /// <summary>The target of each edge, by the <see cref="Key"/> of its state and its symbol.</summary>
    private readonly Dictionary<long, int> _targets = [];

    /// <summary>For each symbol, where it occurs in the bodies of productions; null if nowhere.</summary>
    private readonly List<Occurrence>?[] _occurrences;

    /// <summary>For each nonterminal, its productions that are in the trie; null if none is.</summary>
    private readonly List<int>?[] _productionsOf;

    /// <summary>For each terminal, its lookahead sets. Computed on first use.</summary>
    private readonly Lookahead?[] _lookaheads;

    public RuleTrie(ContextFreeGrammar grammar)
    {
        Grammar = grammar;
        int symbolCount = grammar.Names.Length;
        _occurrences = FindOccurrences(grammar);
        _productionsOf = new List<int>?[symbolCount];
        _lookaheads = new Lookahead?[grammar.TerminalCount];
        for (int symbol = 0; symbol < symbolCount; symbol++)
        {
            States.Add(new State(symbol));
        }

        Nullable = FindSymbolsThatDeriveWords(alphabetSize: 0);
        bool[] productive = FindSymbolsThatDeriveWords(alphabetSize: grammar.TerminalCount);
        for (int production = 0; production < grammar.Productions.Length; production++)
        {
            if (Array.TrueForAll(grammar.Productions[production].Body, symbol => productive[symbol]))
            {
                AddProduction(production);
            }
        }
    }

    public ContextFreeGrammar Grammar { get; }

    public List<State> States { get; } = [];

    /// <summary>For each symbol, whether it derives the empty word.</summary>
    public bool[] Nullable { get; }

    /// <summary>The root of a nonterminal's trie. It has the nonterminal's own number.</summary>
    public static int StartStateOf(int nonterminal) => nonterminal;

    /// <summary>Two numbers as one key for a dictionary.</summary>
    public static long Key(int first, int second) => (((long)first << 32) | (uint)second) * KeyMultiplier;

    /// <summary>The state after a symbol, or <see cref="NoState"/>.</summary>
    public int Next(int state, int symbol) => _targets.GetValueOrDefault(Key(state, symbol), NoState);

    public Lookahead LookaheadOf(int terminal) => _lookaheads[terminal] ??= ComputeLookahead(terminal);

    private static List<Occurrence>?[] FindOccurrences(ContextFreeGrammar grammar)
    {
        var occurrences = new List<Occurrence>?[grammar.Names.Length];
        for (int production = 0; production < grammar.Productions.Length; production++)
        {
            int[] body = grammar.Productions[production].Body;
            for (int index = 0; index < body.Length; index++)
            {
                List<Occurrence> ofSymbol = occurrences[body[index]] ??= [];
                ofSymbol.Add(new Occurrence(production, index));
            }
        }

        return occurrences;
    }

    /// <summary>Adds a symbol to a set. If it is new there, it also goes on the work list.</summary>
    private static void Mark(bool[] set, Stack<int> workList, int symbol)
    {
        if (!set[symbol])
        {
            set[symbol] = true;
            workList.Push(symbol);
        }
    }

    private void AddProduction(int production)
    {
        (int head, int[] body) = Grammar.Productions[production];
        List<int> productionsOfHead = _productionsOf[head] ??= [];
        productionsOfHead.Add(production);

        int state = StartStateOf(head);
        foreach (int symbol in body)
        {
            int next = Next(state, symbol);
            state = next == NoState ? AddEdge(state, symbol) : next;
        }

        List<int> complete = States[state].CompleteProductions ??= [];
        complete.Add(production);
    }

    /// <summary>Adds an edge to a new state, and returns that state.</summary>
    private int AddEdge(int source, int symbol)
    {
        State state = States[source];
        var edge = new Edge(symbol, Target: States.Count);
        States.Add(new State(state.Head));
        _targets.Add(Key(source, symbol), edge.Target);
        if (Grammar.IsTerminal(symbol))
        {
            state.TerminalEdges ??= [];
            state.TerminalEdges.Add(edge);
        }
        else
        {
            state.NonterminalEdges ??= [];
            state.NonterminalEdges.Add(edge);
        }

        return edge.Target;
    }

    /// <summary>
    /// The symbols that derive a word over the first few symbols. With no symbols, these are the nullable symbols. With
    /// all the terminals, they are the productive symbols.
    /// </summary>
    private bool[] FindSymbolsThatDeriveWords(int alphabetSize)
    {
        bool[] derivesWord = new bool[Grammar.Names.Length];
        var workList = new Stack<int>();
        for (int terminal = 0; terminal < alphabetSize; terminal++)
        {
            Mark(derivesWord, workList, terminal);
        }

        foreach ((int head, int[] body) in Grammar.Productions)
        {
            if (body is [])
            {
                Mark(derivesWord, workList, head);
            }
        }

        // For each production, the number of symbols in its body that are not yet known to derive a word.
        int[] unknownCounts = Array.ConvertAll(Grammar.Productions, production => production.Body.Length);
        while (workList.TryPop(out int symbol))
        {
            foreach (Occurrence occurrence in CollectionsMarshal.AsSpan(_occurrences[symbol]))
            {
                unknownCounts[occurrence.Production]--;
                if (unknownCounts[occurrence.Production] == 0)
                {
                    Mark(derivesWord, workList, Grammar.Productions[occurrence.Production].Head);
                }
            }
        }

        return derivesWord;
    }

    /// <summary>
    /// Finds the FIRST and FOLLOW sets that have one terminal. A grammar of a natural language has very many terminals
    /// and a sentence has few, so the sets are not computed for all terminals at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lookahead ComputeLookahead(int terminal)
    {
        bool[] isInFirst = new bool[Grammar.Names.Length];
        bool[] isInFollow = new bool[Grammar.Names.Length];
        Stack<int> firstWorkList = [];
        Stack<int> followWorkList = [];
        Mark(isInFirst, firstWorkList, terminal);
        if (terminal == SymbolCode.EndOfInput)
        {
            Mark(isInFollow, followWorkList, Grammar.StartSymbol);
        }

        // If a symbol can start with the terminal, the terminal can follow whatever comes just before that symbol. If
        // all that comes before it is nullable, the production's head can start with the terminal too.
        while (firstWorkList.TryPop(out int symbol))
        {
            foreach (Occurrence occurrence in CollectionsMarshal.AsSpan(_occurrences[symbol]))
            {
                (int head, int[] body) = Grammar.Productions[occurrence.Production];
                bool isPrefixNullable = MarkLastSymbols(body.AsSpan(0, occurrence.Index), isInFollow, followWorkList);
                if (isPrefixNullable)
                {
                    Mark(isInFirst, firstWorkList, head);
                }
            }
        }

        // If the terminal can follow a nonterminal, it can follow whatever ends that nonterminal's productions.
        while (followWorkList.TryPop(out int symbol))
        {
            foreach (int production in CollectionsMarshal.AsSpan(_productionsOf[symbol]))
            {
                MarkLastSymbols(Grammar.Productions[production].Body, isInFollow, followWorkList);
            }
        }

        return new Lookahead(isInFirst, isInFollow);
    }

    /// <summary>Marks each symbol that has only nullable symbols after it, and says whether all are nullable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MarkLastSymbols(ReadOnlySpan<int> symbols, bool[] set, Stack<int> workList)
    {
        for (int index = symbols.Length - 1; index >= 0; index--)
        {
            Mark(set, workList, symbols[index]);
            if (!Nullable[symbols[index]])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// For each symbol, whether one terminal is in its FIRST set, and whether it is in its FOLLOW set.
    /// </summary>
    internal sealed record Lookahead(bool[] IsInFirst, bool[] IsInFollow);

    internal readonly record struct Edge(int Symbol, int Target);

    /// <summary>A prefix of some productions of one nonterminal. Each list is null if it would be empty.</summary>
    internal sealed class State(int head)
    {
        public int Head { get; } = head;

        public List<Edge>? TerminalEdges { get; set; }

        public List<Edge>? NonterminalEdges { get; set; }

        /// <summary>The productions whose whole body is this prefix.</summary>
        public List<int>? CompleteProductions { get; set; }
    }

    /// <summary>A production, and an index in its body.</summary>
    private readonly record struct Occurrence(int Production, int Index);
}

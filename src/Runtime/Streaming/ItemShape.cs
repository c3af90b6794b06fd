using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Streaming;

/// <summary>What a stream's reader must know of a start rule that is one list of items.</summary>
internal sealed class ItemShape
{
    /// <summary>
    /// The height of an LL stack that holds the end, the start rule, the rest of the list and one item.
    /// </summary>
    private const int LlHeightOfItem = 3;

    private readonly bool[] _isTerminator;
    private readonly bool[] _canGrow;

    public ItemShape(Driver driver, LexerDfa dfa, int entry, int rule, int separator, bool atLeastOne)
    {
        Driver = driver;
        Dfa = dfa;
        Entry = entry;
        Rule = rule;
        Separator = separator;
        AtLeastOne = atLeastOne;

        ILookup<int, int[]> bodies = Enumerable
            .Range(0, driver.Productions.Count)
            .ToLookup(
                production => driver.Productions.Heads[production],
                production => driver.Productions.BodyOf(production).ToArray()
            );
        IsLeftRecursive = LeftCorners(bodies, rule).Contains(rule);
        _isTerminator = FindTerminators(bodies);
        _canGrow = FindGrowingTerminals();
    }

    public Driver Driver { get; }

    public LexerDfa Dfa { get; }

    /// <summary>The number of the start rule.</summary>
    public int Entry { get; }

    /// <summary>The nonterminal of the items.</summary>
    public int Rule { get; }

    /// <summary>The terminal between two items, or <see cref="SymbolCode.NoToken"/>.</summary>
    public int Separator { get; }

    public bool HasSeparator => Separator != SymbolCode.NoToken;

    public bool AtLeastOne { get; }

    /// <summary>Whether a separator may follow the last item.</summary>
    public required bool MayEndWithSeparator { get; init; }

    /// <summary>
    /// Whether an item can start with an item. A complete item may then turn out to be a part of one.
    /// </summary>
    public bool IsLeftRecursive { get; }

    /// <summary>
    /// Whether a terminal always ends an item of the stream, as the line end of a log does. If the list has a
    /// separator, only that can be a terminator.
    /// </summary>
    public bool IsTerminator(int terminal) => terminal != SymbolCode.NoToken && _isTerminator[terminal];

    /// <summary>Whether a token that ends where the input ends could become longer with more input.</summary>
    public bool CanGrow(int terminal) => _canGrow[terminal];

    /// <summary>
    /// Whether a step of a driver, which has started at the start rule, completes the list's first item.
    /// </summary>
    public bool EndsFirstItem(ParserStepKind kind, int production, ParseStack stack) =>
        Driver switch
        {
            LrDriver => kind == ParserStepKind.Reduce
                && stack.Height == 1
                && Driver.Productions.BodyOf(production) is [int only]
                && only == Rule,
            LlDriver => kind == ParserStepKind.Complete
                && stack.Height == LlHeightOfItem
                && Driver.Productions.Heads[production] == Rule,
            _ => throw Driver.NotSupportedBy(nameof(ItemShape)),
        };

    /// <summary>The symbols that can be reached from some others in one step or more.</summary>
    private static HashSet<int> Reach(IEnumerable<int> starts, Func<int, IEnumerable<int>> successorsOf)
    {
        HashSet<int> reached = [];
        var pending = new Stack<int>(starts);
        while (pending.TryPop(out int symbol))
        {
            foreach (int next in successorsOf(symbol).Where(reached.Add))
            {
                pending.Push(next);
            }
        }

        return reached;
    }

    /// <summary>The symbols that a nonterminal can start with.</summary>
    private static HashSet<int> LeftCorners(ILookup<int, int[]> bodies, int start)
    {
        HashSet<int> nullable = [];
        int knownCount = -1;
        while (nullable.Count > knownCount)
        {
            knownCount = nullable.Count;
            nullable.UnionWith([
                .. bodies.Where(rule => rule.Any(body => body.All(nullable.Contains))).Select(rule => rule.Key),
            ]);
        }

        return Reach([start], symbol => bodies[symbol].SelectMany(LeadingSymbols));

        IEnumerable<int> LeadingSymbols(int[] body) => body.Take(body.TakeWhile(nullable.Contains).Count() + 1);
    }

    private bool[] FindTerminators(ILookup<int, int[]> bodies)
    {
        bool[] isTerminator = new bool[Driver.Symbols.TerminalCount];
        HashSet<int> inside = Reach([Rule], PartsOf);
        if (HasSeparator)
        {
            isTerminator[Separator] = !inside.Contains(Separator);
            return isTerminator;
        }

        // More of an item can follow a symbol that is not the last of its body, and also every part of that symbol.
        HashSet<int> followed = [.. inside.Append(Rule).SelectMany(symbol => bodies[symbol]).SelectMany(AllButLast)];
        followed.UnionWith(Reach(followed, PartsOf));
        foreach (int terminal in inside.Where(Driver.Symbols.IsTerminal).Except(followed))
        {
            isTerminator[terminal] = true;
        }

        return isTerminator;

        IEnumerable<int> PartsOf(int symbol) => bodies[symbol].SelectMany(body => body);

        static IEnumerable<int> AllButLast(int[] body) => body.SkipLast(1);
    }

    private bool[] FindGrowingTerminals()
    {
        bool[] canGrow = new bool[Driver.Symbols.TerminalCount];
        foreach ((int state, int rule) in Dfa.Accepts.Index())
        {
            if (rule != DfaCode.NoRule && LexerOutputCode.IsTerminal(Dfa.Outputs[rule]) && Dfa.CanMoveFrom(state))
            {
                canGrow[Dfa.Outputs[rule]] = true;
            }
        }

        return canGrow;
    }
}

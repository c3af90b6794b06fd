using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>
/// Any context-free grammar, for <see cref="EarleyParser"/> and <see cref="CykParser"/>. It is immutable.
/// </summary>
public sealed class ContextFreeGrammar
{
    private readonly Dictionary<string, int> _symbolOfName = [];

    /// <summary>
    /// Makes a grammar. The start and the heads of the rules are its nonterminals, and all else is a terminal.
    /// </summary>
    public ContextFreeGrammar(string start, params IEnumerable<GrammarRule> rules)
    {
        Rules = [.. rules];
        string[] nonterminals = [.. Rules.Select(rule => rule.Head).Prepend(start).Distinct()];
        IEnumerable<string> terminals = Rules.SelectMany(rule => rule.Body).Except(nonterminals);
        Names = ["$", .. terminals, .. nonterminals];
        for (int symbol = SymbolCode.FirstToken; symbol < Names.Length; symbol++)
        {
            _symbolOfName[Names[symbol]] = symbol;
        }

        // The start symbol is the first nonterminal.
        TerminalCount = Names.Length - nonterminals.Length;
        StartSymbol = TerminalCount;
        Productions = [.. Rules.Select(ToProduction)];
    }

    /// <summary>Makes a grammar whose symbols are already numbered as <see cref="SymbolCode"/> describes.</summary>
    internal ContextFreeGrammar(string[] names, int terminalCount, int start, (int Head, int[] Body)[] productions)
    {
        Names = names;
        TerminalCount = terminalCount;
        StartSymbol = start;
        Productions = productions;
    }

    /// <summary>The start symbol.</summary>
    public string Start => Names[StartSymbol];

    /// <summary>The rules, in the order given.</summary>
    public IReadOnlyList<GrammarRule> Rules =>
        field ??= [.. Productions.Select(production => ToRule(production.Head, production.Body))];

    /// <summary>The name of each symbol.</summary>
    internal string[] Names { get; }

    internal int TerminalCount { get; }

    internal int StartSymbol { get; }

    internal (int Head, int[] Body)[] Productions { get; }

    internal bool IsTerminal(int symbol) => symbol < TerminalCount;

    /// <summary>
    /// The terminal of each word, or <see cref="SymbolCode.NoToken"/> for a word that is no terminal.
    /// </summary>
    internal int[] TerminalsOf(IEnumerable<string> words) => [.. words.Select(TerminalOf)];

    private int TerminalOf(string word) =>
        _symbolOfName.TryGetValue(word, out int symbol) && IsTerminal(symbol) ? symbol : SymbolCode.NoToken;

    private (int Head, int[] Body) ToProduction(GrammarRule rule) =>
        (_symbolOfName[rule.Head], [.. rule.Body.Select(name => _symbolOfName[name])]);

    private GrammarRule ToRule(int head, int[] body) => new(Names[head], body.Select(symbol => Names[symbol]));
}

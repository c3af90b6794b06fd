using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>
/// A context-free grammar in plain BNF, with numbered symbols and productions. The sets and the parse tables are
/// computed from this form.
/// </summary>
public sealed class Grammar
{
    /// <summary>The productions of each symbol, by its index. A terminal has none.</summary>
    private readonly ImmutableArray<Production>[] _rules;

    /// <param name="symbols">The end of the input, then the other terminals, then the nonterminals.</param>
    /// <param name="terminalCount">The number of terminals, including the end of the input.</param>
    /// <param name="productions">The productions, each at its <see cref="Production.Index"/>.</param>
    /// <param name="entries">The start symbols.</param>
    public Grammar(
        ImmutableArray<SymbolInfo> symbols,
        int terminalCount,
        ImmutableArray<Production> productions,
        ImmutableArray<Symbol> entries
    )
        : this(symbols, terminalCount, productions, entries, productions) { }

    private Grammar(
        ImmutableArray<SymbolInfo> symbols,
        int terminalCount,
        ImmutableArray<Production> allProductions,
        ImmutableArray<Symbol> entries,
        ImmutableArray<Production> keptProductions
    )
    {
        Symbols = symbols;
        TerminalCount = terminalCount;
        AllProductions = allProductions;
        Entries = entries;
        Productions = keptProductions;
        _rules = new ImmutableArray<Production>[symbols.Length];
        Array.Fill(_rules, []);
        foreach (IGrouping<int, Production> rule in keptProductions.GroupBy(production => production.Head.Index))
        {
            _rules[rule.Key] = [.. rule];
        }
    }

    /// <summary>The end of the input, then the other terminals, then the nonterminals.</summary>
    public ImmutableArray<SymbolInfo> Symbols { get; }

    /// <summary>The number of terminals, including the end of the input.</summary>
    public int TerminalCount { get; }

    public int SymbolCount => Symbols.Length;

    /// <summary>The productions of the grammar, without those that <see cref="Keeping"/> has dropped.</summary>
    public ImmutableArray<Production> Productions { get; }

    /// <summary>Every production at its index, including those that <see cref="Keeping"/> has dropped.</summary>
    public ImmutableArray<Production> AllProductions { get; }

    /// <summary>The start symbols. A parser has an entry point for each.</summary>
    public ImmutableArray<Symbol> Entries { get; }

    /// <summary>The first start symbol.</summary>
    public Symbol Start => Entries[0];

    /// <summary>The terminals in the order of a table's columns: the end of the input comes last.</summary>
    public IEnumerable<Symbol> Terminals => InputTerminals.Append(Symbol.End);

    public IEnumerable<Symbol> Nonterminals => SymbolsBetween(TerminalCount, SymbolCount);

    /// <summary>The keywords that may also be names, each with the terminal of those names.</summary>
    public ImmutableArray<(Symbol Keyword, Symbol Name)> SoftKeywords
    {
        get
        {
            if (field.IsDefault)
            {
                field = FindSoftKeywords();
            }

            return field;
        }
    }

    /// <summary>The terminals other than the end of the input.</summary>
    internal IEnumerable<Symbol> InputTerminals => SymbolsBetween(Symbol.FirstInputTerminal, TerminalCount);

    public SymbolInfo this[Symbol symbol] => Symbols[symbol.Index];

    /// <summary>The members of a set of terminals, in the order of <see cref="Terminals"/>.</summary>
    public static IEnumerable<Symbol> Members(BitSet terminals)
    {
        IEnumerable<Symbol> others = terminals
            .Where(index => index != Symbol.End.Index)
            .Select(index => new Symbol(index));
        return terminals.Contains(Symbol.End.Index) ? others.Append(Symbol.End) : others;
    }

    public bool IsTerminal(Symbol symbol) => symbol.Index < TerminalCount;

    public ImmutableArray<Production> ProductionsOf(Symbol symbol) => _rules[symbol.Index];

    /// <summary>Writes symbols as the grammar's rules do, with spaces between them. No symbols give ε.</summary>
    public string Spell(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols.Select(symbol => this[symbol].Spelling).DefaultIfEmpty("ε"));

    /// <summary>Writes a production, as in <c>A -> a B</c>.</summary>
    public string Spell(Production production) => $"{this[production.Head].Spelling} -> {Spell(production.Body)}";

    /// <summary>
    /// Returns the spelling for a new nonterminal: that of an existing one, with as many primes as make it unique.
    /// </summary>
    internal string Primed(Symbol nonterminal)
    {
        string name = $"{this[nonterminal].Name}'";
        while (Symbols.Any(symbol => symbol.Name == name))
        {
            name += "'";
        }

        return this[nonterminal].Spelling.StartsWith('<') ? $"<{name}>" : name;
    }

    /// <summary>Returns this grammar with only some productions. Symbols and productions keep their numbers.</summary>
    internal Grammar Keeping(Func<Production, bool> keep)
    {
        if (Productions.All(keep))
        {
            return this;
        }

        return new Grammar(Symbols, TerminalCount, AllProductions, Entries, [.. Productions.Where(keep)]);
    }

    private static IEnumerable<Symbol> SymbolsBetween(int first, int end) =>
        Enumerable.Range(first, end - first).Select(index => new Symbol(index));

    private ImmutableArray<(Symbol Keyword, Symbol Name)> FindSoftKeywords()
    {
        IEnumerable<Symbol> keywords = Terminals.Where(terminal => this[terminal].SoftFor is not null);
        return [.. keywords.Select(keyword => (keyword, this[keyword].SoftFor!.Value))];
    }
}

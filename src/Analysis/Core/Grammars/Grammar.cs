using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Grammars;

/// <summary>A context-free grammar in plain BNF: the model on which every pass works.</summary>
public sealed class Grammar
{
    private readonly ImmutableArray<Production>[] _rules;

    /// <param name="symbols">The end of the input, the other terminals, then the nonterminals.</param>
    /// <param name="terminalCount">How many of them are terminals.</param>
    /// <param name="productions">The productions, each at its index.</param>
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
        ImmutableArray<Production> productions
    )
    {
        (Symbols, TerminalCount, AllProductions) = (symbols, terminalCount, allProductions);
        (Entries, Productions) = (entries, productions);
        _rules = new ImmutableArray<Production>[symbols.Length];
        Array.Fill(_rules, []);
        foreach (IGrouping<int, Production> rule in productions.GroupBy(production => production.Head.Index))
        {
            _rules[rule.Key] = [.. rule];
        }
    }

    public ImmutableArray<SymbolInfo> Symbols { get; }

    public int TerminalCount { get; }

    public int SymbolCount => Symbols.Length;

    /// <summary>The productions in force.</summary>
    public ImmutableArray<Production> Productions { get; }

    /// <summary>Each production at its index, even if <see cref="Keeping"/> has dropped it.</summary>
    public ImmutableArray<Production> AllProductions { get; }

    public ImmutableArray<Symbol> Entries { get; }

    public Symbol Start => Entries[0];

    /// <summary>The terminals in the order of a table's columns: the end of the input comes last.</summary>
    public IEnumerable<Symbol> Terminals => Range(1, TerminalCount).Append(Symbol.End);

    /// <summary>The keywords that may also be names, each with the token of those names.</summary>
    public ImmutableArray<(Symbol Keyword, Symbol Name)> SoftKeywords =>
        field.IsDefault
            ? field = [
                .. Terminals
                    .Where(terminal => this[terminal].SoftFor is not null)
                    .Select(terminal => (terminal, this[terminal].SoftFor!.Value)),
            ]
            : field;

    public IEnumerable<Symbol> Nonterminals => Range(TerminalCount, SymbolCount);

    public SymbolInfo this[Symbol symbol] => Symbols[symbol.Index];

    public bool IsTerminal(Symbol symbol) => symbol.Index < TerminalCount;

    public ImmutableArray<Production> ProductionsOf(Symbol symbol) => _rules[symbol.Index];

    /// <summary>The members of a set of terminals, in the order of <see cref="Terminals"/>.</summary>
    public static IEnumerable<Symbol> Members(BitSet terminals) =>
        terminals
            .Where(index => index != 0)
            .Concat(terminals.Contains(0) ? [0] : [])
            .Select(index => new Symbol(index));

    /// <summary>Symbols as the grammar spells them; ε for none.</summary>
    public string Spell(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols.Select(symbol => this[symbol].Spelling).DefaultIfEmpty("ε"));

    public string Spell(Production production) => $"{this[production.Head].Spelling} -> {Spell(production.Body)}";

    /// <summary>A nonterminal's spelling with primes added, until no symbol has that name.</summary>
    public string Primed(Symbol nonterminal)
    {
        string name = $"{this[nonterminal].Name}'";
        while (Symbols.Any(symbol => symbol.Name == name))
        {
            name += "'";
        }

        return this[nonterminal].Spelling.StartsWith('<') ? $"<{name}>" : name;
    }

    /// <summary>This grammar with fewer productions. Symbols and productions keep their numbers.</summary>
    public Grammar Keeping(Func<Production, bool> keep) =>
        Productions.All(keep)
            ? this
            : new(Symbols, TerminalCount, AllProductions, Entries, [.. Productions.Where(keep)]);

    private static IEnumerable<Symbol> Range(int first, int end) =>
        Enumerable.Range(first, end - first).Select(index => new Symbol(index));
}

using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>
/// A phrase-structure grammar, of any type in Chomsky's hierarchy, as a course writes it. The <see cref="Grammar"/> of
/// Core/Grammars is always context-free, and <see cref="ToGrammar"/> converts to it.
/// </summary>
/// <param name="File">The file that the grammar comes from.</param>
/// <param name="Symbols">The end of the input, then the other terminals, then the nonterminals.</param>
/// <param name="TerminalCount">The number of terminals, including the end of the input.</param>
/// <param name="Productions">The productions, in the order of the file.</param>
/// <param name="Start">The start symbol.</param>
/// <param name="Input">How an input is split into terminals.</param>
public sealed record PhraseGrammar(
    SourceFile File,
    ImmutableArray<SymbolInfo> Symbols,
    int TerminalCount,
    ImmutableArray<Rewrite> Productions,
    Symbol Start,
    InputStyle Input
)
{
    public bool IsContextFree => Productions.All(production => production.Left.Length == 1);

    /// <summary>The terminals other than the end of the input.</summary>
    internal IEnumerable<SymbolInfo> InputTerminals => Symbols.Take(Symbol.FirstInputTerminal..TerminalCount);

    public SymbolInfo this[Symbol symbol] => Symbols[symbol.Index];

    /// <summary>
    /// The BNF of a parser's grammar. A helper is named after the rule that it serves, as in <c>List_1</c>.
    /// </summary>
    public static PhraseGrammar Of(ParserDefinition definition)
    {
        Grammar grammar = BnfLowering.For(definition, definition.Method);
        var names = new NameScope(definition.Symbols.Select(symbol => symbol.Name));
        List<SymbolInfo> symbols = [];
        foreach ((int index, SymbolInfo symbol) in grammar.Symbols.Index())
        {
            symbols.Add(symbol.IsHelper ? NameHelper(new Symbol(index)) : symbol);
        }

        IEnumerable<Rewrite> productions = grammar.Productions.Select(production => new Rewrite(
            [production.Head],
            production.Body,
            production.Location
        ));
        return new PhraseGrammar(
            definition.File,
            [.. symbols],
            grammar.TerminalCount,
            [.. productions],
            grammar.Start,
            InputStyle.Words
        );

        SymbolInfo NameHelper(Symbol helper)
        {
            Alternative alternative = definition.Alternatives[grammar.ProductionsOf(helper)[0].Alternative];
            string name = names.Claim(names.Next($"{definition[alternative.Rule].Name}_"));
            return new SymbolInfo(name, grammar[helper].Location);
        }
    }

    public bool IsTerminal(Symbol symbol) => symbol.Index < TerminalCount;

    /// <summary>Writes symbols as the grammar's rules do, with spaces between them. No symbols give ε.</summary>
    public string Spell(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols.Select(symbol => this[symbol].Spelling).DefaultIfEmpty("ε"));

    /// <summary>Writes a production, as in <c>a B -> a b</c>.</summary>
    public string Spell(Rewrite production) => $"{Spell(production.Left)} -> {Spell(production.Right)}";

    /// <summary>Converts the grammar to the form on which sets and tables are computed.</summary>
    /// <exception cref="ObstacleException">The grammar is not context-free.</exception>
    public Grammar ToGrammar()
    {
        RequireContextFree();
        return new Grammar(Symbols, TerminalCount, [.. Productions.Select(ToProduction)], [Start]);
    }

    /// <summary>Converts the grammar to the definition of a parser, whose tokens are the terminals' texts.</summary>
    /// <exception cref="ObstacleException">The grammar is not context-free.</exception>
    internal ParserDefinition ToDefinition()
    {
        RequireContextFree();
        return new ParserDefinition
        {
            File = File,
            Name = Path.GetFileNameWithoutExtension(File.Path),
            Symbols = Symbols,
            TerminalCount = TerminalCount,
            Alternatives = [.. Productions.Select(ToAlternative)],
            Entries = [Start],
            Lexer = LexerDefinition.OfLiterals(Symbols.Take(TerminalCount), File.At(0, 0)),
            Dialect = Dialect.Course,
            Input = Input,
        };
    }

    /// <summary>Checks that the grammar is context-free, and returns it.</summary>
    /// <exception cref="ObstacleException">The grammar is not context-free.</exception>
    internal PhraseGrammar RequireContextFree()
    {
        Rewrite? obstacle = Productions.FirstOrDefault(production => production.Left.Length > 1);
        if (obstacle is null)
        {
            return this;
        }

        throw new ObstacleException(
            obstacle.Location,
            $"this needs a context-free grammar, and {Spell(obstacle)} has more than one symbol on its left",
            Input == InputStyle.Letters ? "If that left side is one name, give --symbols spaced." : null
        );
    }

    /// <summary>Returns the same grammar with more terminals, which no production uses.</summary>
    internal PhraseGrammar WithTerminals(IReadOnlyCollection<string> letters)
    {
        IEnumerable<SymbolInfo> terminals = letters.Select(letter => SymbolInfo.OfLetter(letter, File.At(0, 0)));
        Symbol Shift(Symbol symbol) => IsTerminal(symbol) ? symbol : new Symbol(symbol.Index + letters.Count);
        return Renumbered(Symbols.InsertRange(TerminalCount, terminals), TerminalCount + letters.Count, Shift);
    }

    /// <summary>
    /// Drops the symbols that are in no production, except the start symbol and the end of the input.
    /// </summary>
    /// <param name="keepsTerminals">Whether all the terminals are kept too.</param>
    internal PhraseGrammar WithoutUnusedSymbols(bool keepsTerminals)
    {
        HashSet<Symbol> used = [Symbol.End, Start];
        foreach (Rewrite production in Productions)
        {
            used.UnionWith(production.Left);
            used.UnionWith(production.Right);
        }

        List<SymbolInfo> kept = [];
        Dictionary<Symbol, Symbol> newSymbols = [];
        for (int index = 0; index < Symbols.Length; index++)
        {
            var symbol = new Symbol(index);
            if (used.Contains(symbol) || (keepsTerminals && IsTerminal(symbol)))
            {
                newSymbols[symbol] = new Symbol(kept.Count);
                kept.Add(this[symbol]);
            }
        }

        return Renumbered([.. kept], newSymbols.Keys.Count(IsTerminal), symbol => newSymbols[symbol]);
    }

    private static Production ToProduction(Rewrite production, int index) =>
        new(index, production.Left[0], production.Right) { Alternative = index, Location = production.Location };

    private static Alternative ToAlternative(Rewrite production, int index)
    {
        Location location = production.Location;
        var body = new Element.Sequence(
            location,
            [.. production.Right.Select(symbol => new Element.Reference(location, symbol))]
        );
        return new Alternative(index, production.Left[0], body);
    }

    private PhraseGrammar Renumbered(
        ImmutableArray<SymbolInfo> symbols,
        int terminalCount,
        Func<Symbol, Symbol> newSymbolOf
    )
    {
        return new PhraseGrammar(
            File,
            symbols,
            terminalCount,
            [.. Productions.Select(Renumber)],
            newSymbolOf(Start),
            Input
        );

        Rewrite Renumber(Rewrite production) =>
            production with
            {
                Left = ImmutableArray.CreateRange(production.Left, newSymbolOf),
                Right = ImmutableArray.CreateRange(production.Right, newSymbolOf),
            };
    }
}

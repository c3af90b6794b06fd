using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.Grammars;

/// <summary>A production whose left side may have several symbols.</summary>
public sealed record Rewrite(ImmutableArray<Symbol> Left, ImmutableArray<Symbol> Right, Location Location);

/// <summary>A grammar of any of Chomsky's types, as a course writes it.</summary>
/// <param name="File">Where it comes from.</param>
/// <param name="Symbols">The end of the input, the other terminals, then the nonterminals.</param>
/// <param name="TerminalCount">How many of them are terminals.</param>
/// <param name="Productions">In file order.</param>
/// <param name="Start">The start symbol.</param>
/// <param name="Input">How its input is split.</param>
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

    public SymbolInfo this[Symbol symbol] => Symbols[symbol.Index];

    /// <summary>The BNF of a parser's grammar, in which each helper has a plain name.</summary>
    public static PhraseGrammar Of(ParserDefinition definition)
    {
        Grammar grammar = BnfLowering.For(definition, definition.Method);
        var names = new NameScope(definition.Symbols.Select(symbol => symbol.Name));
        SymbolInfo Plain(SymbolInfo symbol, int index) =>
            !symbol.IsHelper
                ? symbol
                : new SymbolInfo(
                    names.Claim(
                        names.Next(
                            $"{definition[definition.Alternatives[grammar.ProductionsOf(new Symbol(index))[0].Alternative].Rule].Name}_"
                        )
                    ),
                    symbol.Location
                );
        return new(
            definition.File,
            [.. grammar.Symbols.Select(Plain)],
            grammar.TerminalCount,
            [
                .. grammar.Productions.Select(production => new Rewrite(
                    [production.Head],
                    production.Body,
                    production.Location
                )),
            ],
            grammar.Start,
            InputStyle.Words
        );
    }

    /// <summary>The same grammar with more terminals, which no production uses.</summary>
    public PhraseGrammar WithTerminals(IReadOnlyCollection<string> letters) =>
        Renumbered(
            Symbols.InsertRange(
                TerminalCount,
                letters.Select(letter => new SymbolInfo(letter, File.At(0, 0)) { Literal = letter })
            ),
            TerminalCount + letters.Count,
            symbol => IsTerminal(symbol) ? symbol : new Symbol(symbol.Index + letters.Count)
        );

    /// <summary>The same grammar with no symbol that neither the start nor a production mentions.</summary>
    public PhraseGrammar Compacted(bool keepsTerminals)
    {
        Symbol[] kept =
        [
            .. Productions
                .SelectMany(production => production.Left.Concat(production.Right))
                .Append(Start)
                .Concat(Enumerable.Range(0, keepsTerminals ? TerminalCount : 1).Select(index => new Symbol(index)))
                .Distinct()
                .OrderBy(symbol => symbol.Index),
        ];
        var numbers = kept.Index().ToDictionary(symbol => symbol.Item, symbol => new Symbol(symbol.Index));
        return Renumbered([.. kept.Select(symbol => this[symbol])], kept.Count(IsTerminal), symbol => numbers[symbol]);
    }

    /// <exception cref="ObstacleException">The grammar is not context-free.</exception>
    public PhraseGrammar RequireContextFree() =>
        Productions.FirstOrDefault(production => production.Left.Length > 1) is not { } obstacle
            ? this
            : throw new ObstacleException(
                obstacle.Location,
                $"this needs a context-free grammar, and {Spell(obstacle)} has more than one symbol on its left",
                Input == InputStyle.Letters ? "If that left side is one name, give --symbols spaced." : null
            );

    /// <inheritdoc cref="RequireContextFree"/>
    public Grammar ToGrammar() =>
        new(
            Symbols,
            TerminalCount,
            [
                .. RequireContextFree()
                    .Productions.Select(
                        (production, at) =>
                            new Production(at, production.Left[0], production.Right)
                            {
                                Alternative = at,
                                Location = production.Location,
                            }
                    ),
            ],
            [Start]
        );

    public bool IsTerminal(Symbol symbol) => symbol.Index < TerminalCount;

    public string Spell(IEnumerable<Symbol> symbols) =>
        string.Join(' ', symbols.Select(symbol => this[symbol].Spelling).DefaultIfEmpty("ε"));

    public string Spell(Rewrite production) => $"{Spell(production.Left)} -> {Spell(production.Right)}";

    /// <summary>The grammar as that of a parser.</summary>
    /// <inheritdoc cref="RequireContextFree" path="/exception"/>
    public ParserDefinition ToDefinition()
    {
        RequireContextFree();
        return new ParserDefinition
        {
            File = File,
            Name = Path.GetFileNameWithoutExtension(File.Path),
            Symbols = Symbols,
            TerminalCount = TerminalCount,
            Alternatives =
            [
                .. Productions.Select(
                    (production, index) => new Alternative(index, production.Left[0], Body(production))
                ),
            ],
            Entries = [Start],
            Lexer = LexerDefinition.OfLiterals(Symbols.Take(TerminalCount), File.At(0, 0)),
            Dialect = Dialect.Course,
            Input = Input,
        };
    }

    private static Element.Sequence Body(Rewrite production) =>
        new(
            production.Location,
            [.. production.Right.Select(symbol => new Element.Reference(production.Location, symbol))]
        );

    private PhraseGrammar Renumbered(
        ImmutableArray<SymbolInfo> symbols,
        int terminalCount,
        Func<Symbol, Symbol> number
    ) =>
        new(
            File,
            symbols,
            terminalCount,
            [
                .. Productions.Select(production => new Rewrite(
                    ImmutableArray.CreateRange(production.Left, number),
                    ImmutableArray.CreateRange(production.Right, number),
                    production.Location
                )),
            ],
            number(Start),
            Input
        );
}

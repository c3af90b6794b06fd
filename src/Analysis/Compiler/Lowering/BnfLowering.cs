using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lowering;

/// <summary>
/// Turns EBNF into BNF. The author's productions come first, in file order, and those of helper nonterminals after
/// them. A helper makes no node: what it matches belongs to the alternative that uses it.
/// </summary>
public abstract class BnfLowering
{
    private readonly List<SymbolInfo> _symbols;
    private readonly HashSet<string> _names;
    private List<(Production Production, Occurrence[] Body)> _productions = [];

    private protected BnfLowering(ParserDefinition definition)
    {
        Definition = definition;
        _symbols = [.. definition.Symbols];
        _names = [.. _symbols.Select(symbol => symbol.Name)];
    }

    public Grammar Grammar => field ??= Finish();

    private protected ParserDefinition Definition { get; }

    private protected SymbolInfo this[Symbol symbol] => _symbols[symbol.Index];

    /// <summary>The BNF that suits a method.</summary>
    public static Grammar For(ParserDefinition definition, ParsingMethod method) =>
        method == ParsingMethod.Ll1 ? new LlLowering(definition).Grammar : LrLowering.Lower(definition);

    /// <summary>The element that a symbol of a production stands for; null if there is no such single element.</summary>
    internal Element? SourceOf(Production production, int position) =>
        _productions[production.Index].Body[position].Source;

    private protected Symbol AddHelper(string name, Location location, Symbol? softFor = null)
    {
        const int LongestName = 60;
        string stem =
            name.Length <= LongestName ? name : $"{name[..Math.Max(name.LastIndexOf(' ', LongestName), 0)]} …";
        name = stem;
        for (int copy = 2; !_names.Add(name); copy = Math.Max(copy + 1, _symbols.Count - Definition.Symbols.Length))
        {
            name = $"{stem}#{copy}";
        }

        _symbols.Add(
            new SymbolInfo(name, location)
            {
                IsHelper = true,
                SoftFor = softFor,
                Spelling = $"‹{name}›",
            }
        );
        return new Symbol(_symbols.Count - 1);
    }

    private protected void AddProduction(
        Symbol head,
        Occurrence[] body,
        Alternative source,
        Location location,
        Precedence? precedence = null
    ) => _productions.Add((NewProduction(head, body, source, location) with { Precedence = precedence }, body));

    /// <summary>Adds a helper's productions for a name and for each of its soft keywords.</summary>
    private protected void AddNames(Symbol helper, Element softChoice, Alternative source)
    {
        foreach ((int index, Element.Reference token) in softChoice.References().Index())
        {
            Occurrence[] body = [new Occurrence(token.Symbol, Source: null)];
            Production production = NewProduction(helper, body, source, softChoice.Location);
            _productions.Add((production with { ReadsKeywordAsName = index > 0 }, body));
        }
    }

    private static Production NewProduction(Symbol head, Occurrence[] body, Alternative source, Location location) =>
        new(0, head, [.. body.Select(occurrence => occurrence.Symbol)])
        {
            Alternative = source.Index,
            Location = location,
        };

    private Grammar Finish()
    {
        _productions =
        [
            .. _productions
                .OrderBy(each => this[each.Production.Head].IsHelper ? each.Production.Head.Index : 0)
                .Select((each, index) => (each.Production with { Index = index }, each.Body)),
        ];
        ImmutableArray<Production> productions = [.. _productions.Select(each => each.Production)];
        return new Grammar([.. _symbols], Definition.TerminalCount, productions, Definition.Entries);
    }

    /// <summary>A symbol in the body of a production, and the element that it stands for.</summary>
    private protected readonly record struct Occurrence(Symbol Symbol, Element? Source);
}

using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lowering;

/// <summary>
/// Turns EBNF into BNF, by adding helper nonterminals for groups, options and lists. A helper makes no node in the
/// tree: what it matches belongs to the alternative that uses it. <see cref="LlLowering"/> and
/// <see cref="LrLowering"/> choose the helpers, and this class collects their symbols and productions.
/// </summary>
public abstract class BnfLowering
{
    /// <summary>A helper is named by the EBNF that it stands for, which is cut off after this length.</summary>
    private const int MaxHelperNameLength = 60;

    private readonly List<SymbolInfo> _symbols;
    private readonly HashSet<string> _takenNames;
    private List<LoweredProduction> _productions = [];

    private protected BnfLowering(ParserDefinition definition)
    {
        Definition = definition;
        _symbols = [.. definition.Symbols];
        _takenNames = [.. _symbols.Select(symbol => symbol.Name)];
    }

    /// <summary>
    /// The BNF. The productions of the author's rules come first, in the order in which they are written. Those of each
    /// helper follow.
    /// </summary>
    public Grammar Grammar => field ??= BuildGrammar();

    private protected ParserDefinition Definition { get; }

    private int HelperCount => _symbols.Count - Definition.Symbols.Length;

    private protected SymbolInfo this[Symbol symbol] => _symbols[symbol.Index];

    /// <summary>Returns the BNF that suits a parsing method.</summary>
    public static Grammar For(ParserDefinition definition, ParsingMethod method) =>
        method == ParsingMethod.Ll1 ? new LlLowering(definition).Grammar : LrLowering.Lower(definition);

    /// <summary>Returns the element that a symbol of a production stands for, or null if no single one does.</summary>
    /// <param name="production">A production of <see cref="Grammar"/>.</param>
    /// <param name="position">The index of the symbol in the production's body.</param>
    internal Element? SourceOf(Production production, int position) =>
        _productions[production.Index].Body[position].Source;

    /// <param name="name">The preferred name, which may be shortened or numbered.</param>
    /// <param name="location">The EBNF that the helper stands for.</param>
    /// <param name="softFor">The token whose soft keywords the helper derives, if that is its purpose.</param>
    private protected Symbol AddHelper(string name, Location location, Symbol? softFor = null)
    {
        string uniqueName = ClaimName(Shorten(name));
        var helper = new SymbolInfo(uniqueName, location)
        {
            IsHelper = true,
            SoftFor = softFor,
            Spelling = $"‹{uniqueName}›",
        };
        _symbols.Add(helper);
        return new Symbol(_symbols.Count - 1);
    }

    private protected void AddProduction(
        Symbol head,
        Occurrence[] body,
        Alternative source,
        Location location,
        Precedence? precedence = null
    )
    {
        Production production = NewProduction(head, body, source, location) with { Precedence = precedence };
        _productions.Add(new LoweredProduction(production, body));
    }

    /// <summary>Gives a helper one production for a token of names, and one for each of its soft keywords.</summary>
    private protected void AddSoftKeywordProductions(Symbol helper, Element softChoice, Alternative source)
    {
        foreach ((int index, Element.Reference token) in softChoice.References().Index())
        {
            Occurrence[] body = [new Occurrence(token.Symbol, Source: null)];
            Production production = NewProduction(helper, body, source, softChoice.Location);
            bool isKeyword = index > 0;
            _productions.Add(new LoweredProduction(production with { ReadsKeywordAsName = isKeyword }, body));
        }
    }

    /// <summary>Makes a production whose index is not set. <see cref="BuildGrammar"/> numbers them all.</summary>
    private static Production NewProduction(Symbol head, Occurrence[] body, Alternative source, Location location) =>
        new(0, head, [.. body.Select(occurrence => occurrence.Symbol)])
        {
            Alternative = source.Index,
            Location = location,
        };

    /// <summary>Cuts a long name at a space.</summary>
    private static string Shorten(string name)
    {
        if (name.Length <= MaxHelperNameLength)
        {
            return name;
        }

        int length = Math.Max(name.LastIndexOf(' ', MaxHelperNameLength), 0);
        return $"{name[..length]} …";
    }

    /// <summary>Returns the stem if no symbol has that name, and otherwise a name such as <c>stem#2</c>.</summary>
    private string ClaimName(string stem)
    {
        string name = stem;
        int number = 2;
        while (!_takenNames.Add(name))
        {
            name = $"{stem}#{number}";

            // Counting up by one would take quadratic time if many helpers had the same stem.
            number = Math.Max(number + 1, HelperCount);
        }

        return name;
    }

    private Grammar BuildGrammar()
    {
        // The sort is stable, so the productions of the author's rules keep their order.
        _productions = [.. _productions.OrderBy(lowered => SortKeyOf(lowered.Production.Head))];
        ImmutableArray<Production> productions =
        [
            .. _productions.Select((lowered, index) => lowered.Production with { Index = index }),
        ];
        return new Grammar([.. _symbols], Definition.TerminalCount, productions, Definition.Entries);
    }

    private int SortKeyOf(Symbol head)
    {
        const int BeforeAllHelpers = 0;
        return this[head].IsHelper ? head.Index : BeforeAllHelpers;
    }

    /// <summary>A symbol in the body of a production, and the element that it stands for, if there is one.</summary>
    private protected readonly record struct Occurrence(Symbol Symbol, Element? Source);

    /// <summary>A production, and the source of each symbol in its body.</summary>
    private sealed record LoweredProduction(Production Production, Occurrence[] Body);
}

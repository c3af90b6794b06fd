using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Causes;

/// <summary>Finds the uses of symbols. A use is one position in the body of a production.</summary>
internal static class SymbolUses
{
    /// <summary>Returns the uses of each symbol, in the order of the grammar.</summary>
    public static ILookup<Symbol, DerivationStep> Of(Grammar grammar) =>
        grammar.Productions.SelectMany(UsesIn).ToLookup(use => use.Symbol);

    /// <summary>Returns the symbols that come after a use in its production.</summary>
    public static ReadOnlySpan<Symbol> SymbolsAfter(DerivationStep use) =>
        use.Production.Body.AsSpan()[(use.Position + 1)..];

    private static IEnumerable<DerivationStep> UsesIn(Production production) =>
        production.Body.Select((_, position) => new DerivationStep(production, position));
}

using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>
/// Finds the conflicts on a soft keyword that the grammar would have even if the keyword were never a name. The tables
/// do not show these, because they drop every action that could lead to reading the keyword as a name.
/// </summary>
internal static class HiddenConflicts
{
    /// <summary>One conflict for each alternative that has some.</summary>
    public static IEnumerable<Conflict> Of(ParserModel model, Limits limits)
    {
        HashSet<Symbol> alreadyReported = [.. model.Conflicts.Select(conflict => conflict.Terminal)];
        return model
            .ConflictsOf(WithoutSoftKeywords(model.Grammar), limits)
            .Where(conflict => model.Grammar[conflict.Terminal].SoftFor is not null)
            .Where(conflict => !alreadyReported.Contains(conflict.Terminal))
            .DistinctBy(conflict => conflict.Productions[0].Alternative);
    }

    private static Grammar WithoutSoftKeywords(Grammar grammar)
    {
        ImmutableArray<SymbolInfo> symbols = [.. grammar.Symbols.Select(symbol => symbol with { SoftFor = null })];
        HashSet<Production> kept = [.. grammar.Productions.Where(production => !production.ReadsKeywordAsName)];
        var reserved = new Grammar(symbols, grammar.TerminalCount, grammar.AllProductions, grammar.Entries);
        return reserved.Keeping(kept.Contains);
    }
}

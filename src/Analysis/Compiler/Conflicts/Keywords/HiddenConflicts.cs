using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Keywords;

/// <summary>
/// The conflicts on a soft keyword that the grammar would have even if the keyword were never a name. The tables drop
/// every choice that could read the keyword as a name, so they do not show these.
/// </summary>
internal static class HiddenConflicts
{
    /// <summary>Each conflict's keyword, and one of the productions that compete for it.</summary>
    public static IEnumerable<(Symbol Keyword, Production Production)> Of(ParserModel model, Limits limits)
    {
        Grammar strict = WithoutSoftKeywords(model.Grammar);
        IEnumerable<(Symbol Keyword, Production Production)> conflicts;
        if (model is LlModel)
        {
            conflicts = new PredictionTable(strict).Conflicts.Select(found => (found.Terminal, found.Productions[0]));
        }
        else
        {
            var table = new ActionTable(LrAutomaton.Build(strict, model.Method, limits));
            conflicts = table.Conflicts.Select(found => (found.Terminal, found.Reduction));
        }

        HashSet<Symbol> shown = [.. model.Conflicts.Select(conflict => conflict.Terminal)];
        return conflicts
            .Where(conflict => model.Grammar[conflict.Keyword].SoftFor is not null && !shown.Contains(conflict.Keyword))
            .DistinctBy(conflict => conflict.Production.Alternative);
    }

    private static Grammar WithoutSoftKeywords(Grammar grammar)
    {
        ImmutableArray<SymbolInfo> symbols = [.. grammar.Symbols.Select(symbol => symbol with { SoftFor = null })];
        HashSet<Production> kept = [.. grammar.Productions.Where(production => !production.ReadsKeywordAsName)];
        return new Grammar(symbols, grammar.TerminalCount, grammar.AllProductions, grammar.Entries).Keeping(
            kept.Contains
        );
    }
}

using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Text;

/// <summary>
/// Numbers the symbols of a grammar while a reader finds them. The first symbol is the end of the input. The reader
/// must add all the terminals before any nonterminal.
/// </summary>
internal sealed class SymbolList(SourceFile file)
{
    private readonly List<SymbolInfo> _symbols = [SymbolInfo.EndOf(file)];

    /// <summary>The number of terminals, including the end of the input.</summary>
    public int TerminalCount { get; private set; } = 1;

    public SymbolInfo this[Symbol symbol]
    {
        get => _symbols[symbol.Index];
        set => _symbols[symbol.Index] = value;
    }

    public Symbol AddTerminal(SymbolInfo info)
    {
        TerminalCount++;
        return Add(info);
    }

    /// <summary>Adds a nonterminal.</summary>
    public Symbol AddRule(SymbolInfo info) => Add(info);

    /// <summary>
    /// Returns the symbols. If two have the same name, a literal is renamed to its spelling with quotes. If names
    /// still collide, the other symbols are renamed to their spellings too, such as <c>&lt;if&gt;</c>.
    /// </summary>
    public ImmutableArray<SymbolInfo> Finish()
    {
        ImmutableArray<SymbolInfo> symbols = RenameDuplicates([.. _symbols], symbol => symbol.Literal is not null);
        return RenameDuplicates(symbols, _ => true);
    }

    private static ImmutableArray<SymbolInfo> RenameDuplicates(
        ImmutableArray<SymbolInfo> symbols,
        Func<SymbolInfo, bool> mayBeRenamed
    )
    {
        Dictionary<string, int> countOfName = symbols.CountBy(symbol => symbol.Name).ToDictionary();
        SymbolInfo Rename(SymbolInfo symbol) =>
            countOfName[symbol.Name] > 1 && mayBeRenamed(symbol) ? symbol with { Name = symbol.Spelling } : symbol;
        return [.. symbols.Select(Rename)];
    }

    private Symbol Add(SymbolInfo info)
    {
        _symbols.Add(info);
        return new Symbol(_symbols.Count - 1);
    }
}

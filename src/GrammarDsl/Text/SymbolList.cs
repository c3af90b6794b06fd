using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.GrammarDsl.Text;

/// <summary>Numbers a grammar's symbols for a reader, which adds all terminals before any rule.</summary>
internal sealed class SymbolList(SourceFile file)
{
    private readonly List<SymbolInfo> _symbols = [SymbolInfo.EndOf(file)];

    public int TerminalCount { get; private set; } = 1;

    public SymbolInfo this[Symbol symbol]
    {
        get => _symbols[symbol.Index];
        set => _symbols[symbol.Index] = value;
    }

    public Symbol AddTerminal(SymbolInfo info)
    {
        TerminalCount++;
        return AddRule(info);
    }

    public Symbol AddRule(SymbolInfo info)
    {
        _symbols.Add(info);
        return new Symbol(_symbols.Count - 1);
    }

    /// <summary>
    /// The symbols. Where two have one name, a literal keeps its quotes, or else a rule its brackets.
    /// </summary>
    public ImmutableArray<SymbolInfo> Finish() =>
        SetApart(SetApart([.. _symbols], symbol => symbol.Literal is not null), _ => true);

    private static ImmutableArray<SymbolInfo> SetApart(
        ImmutableArray<SymbolInfo> symbols,
        Func<SymbolInfo, bool> yields
    )
    {
        var uses = symbols.CountBy(symbol => symbol.Name).ToDictionary();
        return
        [
            .. symbols.Select(symbol =>
                uses[symbol.Name] > 1 && yields(symbol) ? symbol with { Name = symbol.Spelling } : symbol
            ),
        ];
    }
}

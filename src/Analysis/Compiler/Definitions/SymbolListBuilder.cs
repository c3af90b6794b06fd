using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Definitions;

/// <summary>
/// Numbers the symbols of a <see cref="ParserDefinition"/>. The end of the input is first. The caller must add all
/// terminals before any rule.
/// </summary>
public sealed class SymbolListBuilder(SourceFile file)
{
    private readonly List<SymbolInfo> _symbols = [SymbolInfo.EndOf(file)];

    /// <summary>The number of terminals, including the end of the input.</summary>
    public int TerminalCount { get; private set; } = 1;

    public SymbolInfo this[Symbol symbol]
    {
        get => _symbols[symbol.Index];
        set => _symbols[symbol.Index] = value;
    }

    public Symbol AddTerminal(SymbolInfo terminal)
    {
        TerminalCount++;
        return Add(terminal);
    }

    public Symbol AddRule(SymbolInfo rule) => Add(rule);

    /// <summary>
    /// Returns the symbols. Where several have one name, the literals among them are renamed to their spellings, so the
    /// literal <c>'if'</c> beside a rule <c>if</c> keeps its quotes. If that is not enough, the others are renamed too.
    /// </summary>
    public ImmutableArray<SymbolInfo> Finish()
    {
        SymbolInfo[] symbols = [.. _symbols];
        RenameNamesakes(symbols, symbol => symbol.Literal is not null);
        RenameNamesakes(symbols, _ => true);
        return [.. symbols];
    }

    private static void RenameNamesakes(SymbolInfo[] symbols, Func<SymbolInfo, bool> mayRename)
    {
        Dictionary<string, int> countsByName = symbols.CountBy(symbol => symbol.Name).ToDictionary();
        for (int index = 0; index < symbols.Length; index++)
        {
            SymbolInfo symbol = symbols[index];
            if (countsByName[symbol.Name] > 1 && mayRename(symbol))
            {
                symbols[index] = symbol with { Name = symbol.Spelling };
            }
        }
    }

    private Symbol Add(SymbolInfo symbol)
    {
        _symbols.Add(symbol);
        return new Symbol(_symbols.Count - 1);
    }
}

using System.ComponentModel;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The table of a predictive parser.</summary>
/// <param name="symbols">The grammar's symbols.</param>
/// <param name="productions">The grammar's productions.</param>
/// <param name="predictions">The production to use, or -1, by nonterminal (counted from 0) and terminal.</param>
/// <param name="entries">The nonterminal of each start rule.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LlTable(
    SymbolTable symbols,
    ProductionTable productions,
    PackedTable predictions,
    ReadOnlySpan<int> entries
) : ParseTable(symbols, productions, entries)
{
    /// <summary>See <see cref="PredictionCode"/>.</summary>
    internal PackedTable Predictions { get; } = predictions;

    private protected override Driver CreateDriver() =>
        new LlDriver(Symbols, Productions, Entries, LevelMarks, Predictions);
}

using System.ComponentModel;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The ACTION and GOTO tables of an LR parser. Start rule <c>n</c> begins in state <c>n</c>.</summary>
/// <param name="symbols">The grammar's symbols.</param>
/// <param name="productions">The grammar's productions.</param>
/// <param name="actions">
/// By state and terminal: 0 is an error, <c>s</c> shifts to state <c>s</c>, -1 accepts, and <c>-2 - p</c> reduces by
/// production <c>p</c>. A row's default is its most common reduction.
/// </param>
/// <param name="gotos">The next state, by nonterminal (counted from 0) and state.</param>
/// <param name="defaultSets">
/// For each state, the index in <paramref name="sets"/> at which the lookaheads of its default reduction start.
/// </param>
/// <param name="sets">Sets of terminals, with 32 terminals in each element.</param>
/// <param name="kernelStarts">
/// The index in <paramref name="kernels"/> at which each state's items start. The last element is their total length.
/// </param>
/// <param name="kernels">
/// The kernel items with which repair can complete each state. Each item is its production and then its dot.
/// </param>
/// <param name="entries">The nonterminal of each start rule.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class LrTable(
    SymbolTable symbols,
    ProductionTable productions,
    PackedTable actions,
    PackedTable gotos,
    ReadOnlySpan<int> defaultSets,
    ReadOnlySpan<int> sets,
    ReadOnlySpan<int> kernelStarts,
    ReadOnlySpan<int> kernels,
    ReadOnlySpan<int> entries
) : ParseTable(symbols, productions, entries)
{
    /// <summary>See <see cref="LrActionCode"/>.</summary>
    internal PackedTable Actions { get; } = actions;

    internal PackedTable Gotos { get; } = gotos;

    /// <summary>See <see cref="TerminalSetCode"/>.</summary>
    internal int[] DefaultSets { get; } = defaultSets.ToArray();

    internal int[] Sets { get; } = sets.ToArray();

    /// <summary>See <see cref="KernelCode"/>.</summary>
    internal int[] KernelStarts { get; } = kernelStarts.ToArray();

    internal int[] Kernels { get; } = kernels.ToArray();

    private protected override Driver CreateDriver() =>
        new LrDriver(
            Symbols,
            Productions,
            Entries,
            LevelMarks,
            new ExactLrActions(Actions, DefaultSets, Sets),
            Gotos,
            new KernelTable(KernelStarts, Kernels)
        );
}

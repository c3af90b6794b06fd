using System.ComponentModel;
using System.Runtime.CompilerServices;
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
public sealed class LrTable(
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
    /// <summary>Made by the first run. The box lets one thread publish the whole struct to the others.</summary>
    private StrongBox<DenseLrCells>? _denseCells;

    /// <summary>See <see cref="LrActionCode"/>.</summary>
    internal PackedTable Actions { get; } = actions;

    internal PackedTable Gotos { get; } = gotos;

    /// <summary>See <see cref="TerminalSetCode"/>.</summary>
    internal int[] DefaultSets { get; } = defaultSets.ToArray();

    internal int[] Sets { get; } = sets.ToArray();

    /// <summary>See <see cref="KernelCode"/>.</summary>
    internal int[] KernelStarts { get; } = kernelStarts.ToArray();

    internal int[] Kernels { get; } = kernels.ToArray();

    /// <summary>
    /// Parses at full speed, for a grammar whose states are not generated as code. It says only whether the input fits.
    /// </summary>
    public bool Run<TLexer, TSink>(ref TLexer lexer, ref TSink sink, int entry, ParserWorkspace workspace)
        where TLexer : struct, ILexer, allows ref struct
        where TSink : struct, ISyntaxSink
    {
        if (_denseCells is null)
        {
            var packedCells = new PackedLrCells(Actions, Gotos, Symbols.TerminalCount);
            if (!DenseLrCells.CanHold(packedCells, Productions.Count))
            {
                return Run(packedCells, ref lexer, ref sink, entry, workspace);
            }

            _denseCells = new StrongBox<DenseLrCells>(new DenseLrCells(packedCells));
        }

        return Run(_denseCells.Value, ref lexer, ref sink, entry, workspace);
    }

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

    /// <summary>The textbook's LR loop. Each round pushes the current state, and then shifts or reduces.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Run<TCells, TLexer, TSink>(
        TCells cells,
        ref TLexer lexer,
        ref TSink sink,
        int state,
        ParserWorkspace workspace
    )
        where TCells : struct, ILrCells
        where TLexer : struct, ILexer, allows ref struct
        where TSink : struct, ISyntaxSink
    {
        LrStack stack = LevelMarks is null ? new LrStack(workspace) : LrStack.Start(workspace);
        ProductionTable.Summary[] productions = Productions.Summaries;
        int lookahead = lexer.Read();
        while (lookahead > SymbolCode.NoToken)
        {
            if (!stack.Push(state, sink.Mark) || (stack.IsTall && !stack.HasRoom(this)))
            {
                return workspace.FailTooDeep(lexer.Start, lexer.Finish);
            }

            int action = cells.Action(state, lookahead);
            if (LrActionCode.IsShift(action))
            {
                sink.Token(lookahead, lexer.Start, lexer.Finish);
                state = LrActionCode.StateOf(action);
                lookahead = lexer.Read();
            }
            else if (LrActionCode.IsReduce(action))
            {
                ProductionTable.Summary production = productions[LrActionCode.ProductionOf(action)];
                stack.Pop(production.Length);
                if (production.Alternative != AlternativeCode.None)
                {
                    sink.Reduce(production.Alternative, stack.Mark);
                }

                state = cells.Goto(stack.State, production.Head);
            }
            else
            {
                return action == LrActionCode.Accept;
            }
        }

        return false;
    }
}

using System.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Repairing;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The ACTION and GOTO tables of an LR parser. Start rule <c>n</c> begins in state <c>n</c>.</summary>
/// <param name="symbols">The grammar's symbols.</param>
/// <param name="productions">The grammar's productions.</param>
/// <param name="actions">
/// By state and terminal: 0 is an error, <c>s</c> shifts to state <c>s</c>, -1 accepts, and <c>-2 - p</c> reduces by
/// production <c>p</c>. A row's default is its commonest reduction.
/// </param>
/// <param name="gotos">The next state, by nonterminal (counted from 0) and state.</param>
/// <param name="defaultSets">
/// For each state, where the lookaheads of its default start in <paramref name="sets"/>.
/// </param>
/// <param name="sets">Sets of terminals, 32 to an element.</param>
/// <param name="kernelStarts">
/// Where each state's items start in <paramref name="kernels"/>, and last their total length.
/// </param>
/// <param name="kernels">
/// The kernel items by which repair can finish each state, each as its production and its dot.
/// </param>
/// <param name="entries">The nonterminal of each start rule.</param>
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
    internal const int Error = 0;
    internal const int Accept = -1;

    private StrongBox<DenseCells>? _dense;

    internal PackedTable Actions { get; } = actions;

    internal PackedTable Gotos { get; } = gotos;

    internal int[] DefaultSets { get; } = defaultSets.ToArray();

    internal int[] Sets { get; } = sets.ToArray();

    internal int[] KernelStarts { get; } = kernelStarts.ToArray();

    internal int[] Kernels { get; } = kernels.ToArray();

    /// <summary>Parses at full speed, and says nothing of what went wrong.</summary>
    public bool Run<TLexer, TSink>(ref TLexer lexer, ref TSink sink, int entry, ParserWorkspace workspace)
        where TLexer : struct, ILexer, allows ref struct
        where TSink : struct, ISyntaxSink =>
        _dense is not null || DenseCells.Fit(this)
            ? Run((_dense ??= new(new DenseCells(this))).Value, ref lexer, ref sink, entry, workspace)
            : Run(new PackedCells(this), ref lexer, ref sink, entry, workspace);

    /// <summary>Maps a production to the action that reduces by it, and back.</summary>
    internal static int Reduction(int productionOrAction) => -2 - productionOrAction;

    internal override ParseStack Start(int entry) => new(entry, below: null);

    internal override ParseStack? Advance(ParseStack stack, int terminal, StepHandler? onStep)
    {
        var guard = default(LoopGuard);
        while (ExactAction(stack.Top, terminal) is not Error and int action)
        {
            if (action >= Accept)
            {
                onStep?.Invoke(action == Accept ? ParserStepKind.Accept : ParserStepKind.Shift, action, stack);
                return action == Accept ? stack : stack.Push(action);
            }

            int production = Reduction(action);
            ParseStack rest = stack.Pop(Productions.LengthOf(production));
            if (guard.Repeats(((long)rest.Top << 32) + Productions.Heads[production], rest.Height))
            {
                onStep?.Invoke(ParserStepKind.Loop, production, stack);
                return null;
            }

            onStep?.Invoke(ParserStepKind.Reduce, production, stack);
            stack = rest.Push(Goto(rest.Top, production));
        }

        onStep?.Invoke(ParserStepKind.Error, 0, stack);
        return null;
    }

    internal override Unwinder NewUnwinder() => new LrUnwinder(this);

    internal bool OpensLevel(int state) => LevelMarks![state] == (int)LevelMark.Opens;

    internal bool Accepts(int state) => ExactAction(state, 0) == Accept;

    internal IEnumerable<(int Production, int Dot)> KernelOf(int state) =>
        Kernels[KernelStarts[state]..KernelStarts[state + 1]].Chunk(2).Select(item => (item[0], item[1]));

    internal int Goto(int state, int production) => Gotos[Productions.Heads[production] - Symbols.TerminalCount, state];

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
        int token = lexer.Read();
        while (token >= 0)
        {
            if (!stack.Push(state, sink.Mark) || (stack.IsTall && !stack.HasRoom(this)))
            {
                return workspace.FailTooDeep(lexer.Start, lexer.Finish);
            }

            int action = cells.Action(state, token);
            if (action > 0)
            {
                sink.Token(token, lexer.Start, lexer.Finish);
                (state, token) = (action, lexer.Read());
            }
            else if (action < Accept)
            {
                ProductionTable.Summary production = productions[Reduction(action)];
                stack.Pop(production.Length);
                if (production.Alternative != ProductionTable.NoAlternative)
                {
                    sink.Reduce(production.Alternative, stack.Mark);
                }

                state = cells.Goto(stack.State, production.Head);
            }
            else
            {
                return action == Accept;
            }
        }

        return false;
    }

    /// <summary>The cell of the textbook's table, which reduces only on a lookahead.</summary>
    private int ExactAction(int state, int terminal) =>
        terminal >= 0
        && (Actions.Stores(state, terminal) || ((Sets[DefaultSets[state] + (terminal >> 5)] >> terminal) & 1) != 0)
            ? Actions[state, terminal]
            : Error;
}

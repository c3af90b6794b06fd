using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// The table-driven LR parser. Its stack holds states. Unlike a generated parser, it uses no default reductions, so
/// its steps are those of the textbook's table.
/// </summary>
internal sealed class LrDriver(
    SymbolTable symbols,
    ProductionTable productions,
    int[] entries,
    IReadOnlyList<int>? levelMarks,
    ExactLrActions actions,
    PackedTable gotos,
    KernelTable kernels
) : Driver(symbols, productions, entries, levelMarks)
{
    // The start state of an entry has the entry's own number.
    public override ParseStack Start(int entry) => new(entry, below: null);

    public override ParseStack? Advance(ParseStack stack, int terminal, StepHandler? onStep)
    {
        var loopGuard = default(LoopGuard);
        while (true)
        {
            int action = actions[stack.Top, terminal];
            if (!LrActionCode.IsReduce(action))
            {
                return TakeLastStep(stack, action, onStep);
            }

            int production = LrActionCode.ProductionOf(action);
            ParseStack popped = stack.Pop(Productions.LengthOf(production));
            if (loopGuard.Repeats(GotoKey(popped.Top, Productions.Heads[production]), popped.Height))
            {
                onStep?.Invoke(ParserStepKind.Loop, production, stack);
                return null;
            }

            onStep?.Invoke(ParserStepKind.Reduce, production, stack);
            stack = popped.Push(Goto(popped.Top, production));
        }
    }

    /// <summary>The state that follows a state once the head of a production has been recognised.</summary>
    public int Goto(int state, int production) =>
        gotos[SymbolCode.RowOf(Productions.Heads[production], Symbols.TerminalCount), state];

    /// <summary>Whether a state accepts at the end of the input.</summary>
    public bool Accepts(int state) => actions[state, SymbolCode.EndOfInput] == LrActionCode.Accept;

    /// <summary>The kernel items of a state. Of those with the same head and dot, the table has only one.</summary>
    public KernelItem[] KernelOf(int state) => kernels.ItemsOf(state);

    /// <summary>One number that identifies a goto.</summary>
    private static long GotoKey(int state, int nonterminal) => ((long)state << 32) + nonterminal;

    /// <summary>Shifts, accepts or fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ParseStack? TakeLastStep(ParseStack stack, int action, StepHandler? onStep)
    {
        if (LrActionCode.IsShift(action))
        {
            int state = LrActionCode.StateOf(action);
            onStep?.Invoke(ParserStepKind.Shift, state, stack);
            return stack.Push(state);
        }

        if (action == LrActionCode.Accept)
        {
            onStep?.Invoke(ParserStepKind.Accept, NoArgument, stack);
            return stack;
        }

        onStep?.Invoke(ParserStepKind.Error, NoArgument, stack);
        return null;
    }
}

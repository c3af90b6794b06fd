using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>The table-driven predictive parser.</summary>
/// <remarks>
/// As in the textbook, the stack holds the symbols that are still to be read, with the end of the input at the bottom.
/// It also holds an end marker under the body of each production that makes a node, so that the driver can report when
/// that node is complete. An end marker is the bitwise complement of its production, and so is negative.
/// </remarks>
internal sealed class LlDriver(
    SymbolTable symbols,
    ProductionTable productions,
    int[] entries,
    IReadOnlyList<int>? levelMarks,
    PackedTable predictions
) : Driver(symbols, productions, entries, levelMarks)
{
    public static bool IsEndMarker(int stackEntry) => stackEntry < 0;

    public static int ProductionOf(int endMarker) => ~endMarker;

    public override ParseStack Start(int entry) =>
        new ParseStack(SymbolCode.EndOfInput, below: null).Push(Entries[entry]);

    public override ParseStack? Advance(ParseStack stack, int terminal, StepHandler? onStep)
    {
        var loopGuard = default(LoopGuard);
        while (true)
        {
            int top = stack.Top;
            if (IsEndMarker(top))
            {
                onStep?.Invoke(ParserStepKind.Complete, ProductionOf(top), stack);
                stack = stack.Pop(1);
                continue;
            }

            if (top == terminal)
            {
                return Match(stack, terminal, onStep);
            }

            int production = Predict(top, terminal);
            if (production == PredictionCode.Error)
            {
                onStep?.Invoke(ParserStepKind.Error, NoArgument, stack);
                return null;
            }

            if (loopGuard.Repeats(top, stack.Height))
            {
                onStep?.Invoke(ParserStepKind.Loop, production, stack);
                return null;
            }

            onStep?.Invoke(ParserStepKind.Predict, production, stack);
            stack = Expand(stack, production);
        }
    }

    /// <summary>Replaces the nonterminal on top of a stack by the body of one of its productions.</summary>
    public ParseStack Expand(ParseStack stack, int production)
    {
        stack = stack.Pop(1);
        if (Productions.MakesNode(production))
        {
            stack = stack.Push(EndMarkerOf(production));
        }

        ReadOnlySpan<int> body = Productions.BodyOf(production);
        for (int index = body.Length - 1; index >= 0; index--)
        {
            stack = stack.Push(body[index]);
        }

        return stack;
    }

    private static int EndMarkerOf(int production) => ~production;

    private static ParseStack Match(ParseStack stack, int terminal, StepHandler? onStep)
    {
        if (terminal == SymbolCode.EndOfInput)
        {
            onStep?.Invoke(ParserStepKind.Accept, terminal, stack);
            return stack;
        }

        onStep?.Invoke(ParserStepKind.Match, terminal, stack);
        return stack.Pop(1);
    }

    /// <summary>The production to expand for a symbol and a lookahead, or <see cref="PredictionCode.Error"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Predict(int symbol, int terminal)
    {
        if (terminal == SymbolCode.NoToken || Symbols.IsTerminal(symbol))
        {
            return PredictionCode.Error;
        }

        return predictions[SymbolCode.RowOf(symbol, Symbols.TerminalCount), terminal];
    }
}

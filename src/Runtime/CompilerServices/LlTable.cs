using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Repairing;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The table of a predictive parser.</summary>
/// <param name="symbols">The grammar's symbols.</param>
/// <param name="productions">The grammar's productions.</param>
/// <param name="predictions">The production to use, or -1, by nonterminal (counted from 0) and terminal.</param>
/// <param name="entries">The nonterminal of each start rule.</param>
public sealed class LlTable(
    SymbolTable symbols,
    ProductionTable productions,
    PackedTable predictions,
    ReadOnlySpan<int> entries
) : ParseTable(symbols, productions, entries)
{
    internal PackedTable Predictions { get; } = predictions;

    internal override Unwinder NewUnwinder() => new LlUnwinder(this);

    internal override ParseStack Start(int entry) => new ParseStack(0, below: null).Push(Entries[entry]);

    // The stack holds symbols and, under the body of each alternative, the complement of its production.
    internal override ParseStack? Advance(ParseStack stack, int terminal, StepHandler? onStep)
    {
        var guard = default(LoopGuard);
        while (true)
        {
            int top = stack.Top;
            if (top < 0)
            {
                onStep?.Invoke(ParserStepKind.Complete, ~top, stack);
                stack = stack.Pop(1);
            }
            else if (top == terminal)
            {
                onStep?.Invoke(terminal == 0 ? ParserStepKind.Accept : ParserStepKind.Match, terminal, stack);
                return terminal == 0 ? stack : stack.Pop(1);
            }
            else if (
                terminal < 0
                || top < Symbols.TerminalCount
                || Predictions[top - Symbols.TerminalCount, terminal] is not (>= 0 and int production)
            )
            {
                onStep?.Invoke(ParserStepKind.Error, 0, stack);
                return null;
            }
            else if (guard.Repeats(top, stack.Height))
            {
                onStep?.Invoke(ParserStepKind.Loop, production, stack);
                return null;
            }
            else
            {
                onStep?.Invoke(ParserStepKind.Predict, production, stack);
                stack = Expand(stack.Pop(1), production);
            }
        }
    }

    internal ParseStack Expand(ParseStack stack, int production)
    {
        if (Productions.Alternatives[production] >= 0)
        {
            stack = stack.Push(~production);
        }

        ReadOnlySpan<int> body = Productions.BodyOf(production);
        for (int at = body.Length - 1; at >= 0; at--)
        {
            stack = stack.Push(body[at]);
        }

        return stack;
    }
}

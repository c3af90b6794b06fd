using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Methods;

/// <summary>A run of a table that has conflicts, in which the parser takes the first action of each cell.</summary>
/// <param name="IsRejectedByDefault">Whether the parser took a default, and then rejected the sentence.</param>
/// <param name="Steps">The number of steps that the run took.</param>
internal readonly record struct DefaultRun(bool IsRejectedByDefault, long Steps)
{
    /// <summary>
    /// A parser that takes this many steps without reading a token is assumed to be in an endless loop.
    /// </summary>
    private const int MaxIdleSteps = 1_000;

    public static DefaultRun Of(ActionTable table, ImmutableArray<Symbol> sentence)
    {
        List<StateId> stack = [StateId.Start];
        int position = 0;
        long steps = 0;
        bool tookDefault = false;
        for (int idleSteps = 0; idleSteps < MaxIdleSteps; idleSteps++)
        {
            steps++;
            LrAction[] cell = [.. table[stack[^1]].Cell(TerminalAt(sentence, position))];
            LrAction action = cell.FirstOrDefault();
            tookDefault |= cell.Length > 1;
            if (action.Kind == LrActionKind.Shift)
            {
                stack.Add(action.Target);
                position++;
                idleSteps = 0;
            }
            else if (action.Kind == LrActionKind.Reduce)
            {
                Production production = action.ProductionIn(table.Grammar);
                stack.RemoveRange(stack.Count - production.Body.Length, production.Body.Length);
                stack.Add(table[stack[^1]].State.Goto(production.Head));
            }
            else
            {
                // Only an empty cell counts. An error that the author asked for with %nonassoc is not due to a default.
                return new DefaultRun(action.Kind == LrActionKind.None && tookDefault, steps);
            }
        }

        return new DefaultRun(tookDefault, steps);
    }

    public static DefaultRun Of(PredictionTable table, ImmutableArray<Symbol> sentence)
    {
        var stack = new Stack<Symbol>([Symbol.End, table.Grammar.Start]);
        int position = 0;
        long steps = 0;
        bool tookDefault = false;
        for (int idleSteps = 0; idleSteps < MaxIdleSteps; idleSteps++)
        {
            steps++;
            Symbol top = stack.Pop();
            Symbol lookahead = TerminalAt(sentence, position);
            if (top == lookahead)
            {
                if (lookahead == Symbol.End)
                {
                    return new DefaultRun(IsRejectedByDefault: false, steps);
                }

                position++;
                idleSteps = 0;
                continue;
            }

            Production[] cell = [.. table.Cell(top, lookahead)];
            if (cell is [])
            {
                break;
            }

            tookDefault |= cell.Length > 1;
            foreach (Symbol symbol in cell[0].Body.Reverse())
            {
                stack.Push(symbol);
            }
        }

        return new DefaultRun(tookDefault, steps);
    }

    private static Symbol TerminalAt(ImmutableArray<Symbol> sentence, int position) =>
        position < sentence.Length ? sentence[position] : Symbol.End;
}

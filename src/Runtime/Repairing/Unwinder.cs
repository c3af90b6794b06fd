using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Finishes what a parser has open, with the fewest tokens that it can make up. It follows the grammar and not the
/// table, so it succeeds whatever precedence has done to that.
/// </summary>
internal abstract class Unwinder
{
    /// <summary>A grammar's shortest sentence can be exponentially long. Lengths stop growing here.</summary>
    private const int Longest = 10_000;
    private const int Never = int.MaxValue / 2;
    private readonly ProductionTable _productions;
    private readonly int[] _lengths;
    private readonly int[] _shortest;

    private protected Unwinder(ParseTable table)
    {
        (_productions, _shortest) = (table.Productions, new int[table.Symbols.Names.Length]);
        _lengths = [.. _shortest.Select((_, symbol) => symbol < table.Symbols.TerminalCount ? 1 : Never)];
        bool improved = true;
        while (improved)
        {
            improved = false;
            for (int production = _productions.Heads.Length - 1; production >= 0; production--)
            {
                int head = _productions.Heads[production];
                int length = LengthOf(production, 0);
                if (length < _lengths[head] && _productions.Alternatives[production] != SoftKeywords.ReadAsName)
                {
                    (_lengths[head], _shortest[head], improved) = (length, production, true);
                }
            }
        }
    }

    public bool IsUsable => !_lengths.Contains(Longest);

    /// <summary>Whether some production needs no further token after a terminal.</summary>
    public bool CanEndProduction(int terminal)
    {
        for (int production = 0; production < _productions.Heads.Length; production++)
        {
            int last = _productions.BodyOf(production).LastIndexOf(terminal);
            if (last >= 0 && LengthOf(production, last + 1) == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes one step.</summary>
    /// <returns>The stack after it; null if the parser can accept as it stands.</returns>
    public abstract ParseStack? Step(ParseStack stack, StepHandler? onStep);

    /// <summary>Takes one step, and adds the terminals that it makes up to a list.</summary>
    public ParseStack? StepInto(ParseStack stack, List<int> inserted) =>
        Step(stack, (kind, terminal, _) => inserted.AddRange(kind == ParserStepKind.Insert ? [terminal] : []));

    public ParseStack Steps(ParseStack stack, int most, StepHandler? onStep)
    {
        for (; most > 0 && Step(stack, onStep) is { } next; most--)
        {
            stack = next;
        }

        return stack;
    }

    /// <summary>The production that gives a nonterminal's shortest word. Following these always ends.</summary>
    private protected int ShortestOf(int nonterminal) => _shortest[nonterminal];

    /// <summary>The length of the shortest word of a body from a position on.</summary>
    private protected int LengthOf(int production, int from)
    {
        long length = 0;
        foreach (int symbol in _productions.BodyOf(production)[from..])
        {
            length += _lengths[symbol];
        }

        return length >= Never ? Never : (int)Math.Min(length, Longest);
    }
}

/// <summary>A step takes one entry off a predictive parser's stack.</summary>
internal sealed class LlUnwinder(LlTable table) : Unwinder(table)
{
    public override ParseStack? Step(ParseStack stack, StepHandler? onStep)
    {
        if (stack.Top == 0)
        {
            return null;
        }

        bool expands = stack.Top >= table.Symbols.TerminalCount;
        onStep?.Invoke(
            expands ? ParserStepKind.Predict
                : stack.Top < 0 ? ParserStepKind.Complete
                : ParserStepKind.Insert,
            expands ? ShortestOf(stack.Top)
                : stack.Top < 0 ? ~stack.Top
                : stack.Top,
            stack
        );
        return expands ? table.Expand(stack.Pop(1), ShortestOf(stack.Top)) : stack.Pop(1);
    }
}

/// <summary>A step completes a kernel item of the state on top, and reduces by it.</summary>
internal sealed class LrUnwinder(LrTable table) : Unwinder(table)
{
    private readonly Dictionary<(int Below, int Top), (int Production, int Dot)> _choices = [];

    public override ParseStack? Step(ParseStack stack, StepHandler? onStep)
    {
        if (table.Accepts(stack.Top))
        {
            return null;
        }

        (int production, int dot) = stack.Below is { } below
            ? Choose(below.Top, stack.Top)
            : (ShortestOf(table.Entries[stack.Top]), 0);
        var waiting = new Stack<(int Production, int Dot)>(onStep is null ? [] : [(production, dot)]);
        while (waiting.TryPop(out (int Production, int Dot) item))
        {
            if (item.Dot == table.Productions.LengthOf(item.Production))
            {
                onStep!(ParserStepKind.Reduce, item.Production, stack);
                continue;
            }

            int symbol = table.Productions.BodyOf(item.Production)[item.Dot];
            waiting.Push(item with { Dot = item.Dot + 1 });
            if (symbol < table.Symbols.TerminalCount)
            {
                onStep!(ParserStepKind.Insert, symbol, stack);
            }
            else
            {
                waiting.Push((ShortestOf(symbol), 0));
            }
        }

        ParseStack rest = stack.Pop(dot);
        return rest.Push(table.Goto(rest.Top, production));
    }

    // An item with one symbol before its dot only replaces the top state, and such steps can go round. So this takes
    // the first step of the cheapest way to accept, or to make the stack lower.
    private (int Production, int Dot) Choose(int below, int top)
    {
        if (_choices.TryGetValue((below, top), out (int, int) known))
        {
            return known;
        }

        HashSet<int> seen = [];
        var waiting = new PriorityQueue<(int State, (int, int)? First), (int Tokens, int Steps)>([
            ((top, null), (0, 0)),
        ]);
        while (true)
        {
            waiting.TryDequeue(out (int State, (int, int)? First) way, out (int Tokens, int Steps) cost);
            if (way.State < 0 || table.Accepts(way.State))
            {
                return _choices[(below, top)] = way.First!.Value;
            }

            foreach ((int production, int dot) in seen.Add(way.State) ? table.KernelOf(way.State) : [])
            {
                waiting.Enqueue(
                    (dot > 1 ? -1 : table.Goto(below, production), way.First ?? (production, dot)),
                    (cost.Tokens + LengthOf(production, dot), cost.Steps + 1)
                );
            }
        }
    }
}

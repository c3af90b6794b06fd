using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Unwinds an LR parser. A step chooses a kernel item of the state on top, inserts the shortest word of the symbols
/// after its dot, and reduces by its production.
/// </summary>
internal sealed class LrUnwinder(LrDriver driver) : Unwinder(driver)
{
    /// <summary>Used instead of a state at the end of a path whose last reduction has made the stack lower.</summary>
    private const int StackIsLower = -1;

    /// <summary>The results of <see cref="FindItem"/>, by the two states on top of the stack.</summary>
    private readonly Dictionary<(int Below, int Top), KernelItem> _chosenItems = [];

    public override ParseStack? Step(ParseStack stack, StepHandler onStep)
    {
        if (driver.Accepts(stack.Top))
        {
            return null;
        }

        KernelItem item = ChooseItem(stack);
        ReportCompletion(item, stack, onStep);
        ParseStack popped = stack.Pop(item.Dot);
        return popped.Push(driver.Goto(popped.Top, item.Production));
    }

    private KernelItem ChooseItem(ParseStack stack)
    {
        // A stack of one state has read nothing, and that state's number is the number of the entry.
        if (stack.Below is null)
        {
            return new KernelItem(ShortestProductionOf(driver.Entries[stack.Top]), Dot: 0);
        }

        (int Below, int Top) states = (stack.Below.Top, stack.Top);
        if (!_chosenItems.TryGetValue(states, out KernelItem item))
        {
            item = FindItem(states.Below, states.Top);
            _chosenItems[states] = item;
        }

        return item;
    }

    /// <summary>
    /// Reports the insertions and reductions that complete an item, in post-order. They are all reported with the same
    /// stack, because the states in between are never computed.
    /// </summary>
    private void ReportCompletion(KernelItem start, ParseStack stack, StepHandler onStep)
    {
        var pending = new Stack<KernelItem>([start]);
        while (pending.TryPop(out KernelItem item))
        {
            ReadOnlySpan<int> body = driver.Productions.BodyOf(item.Production);
            if (item.Dot == body.Length)
            {
                onStep(ParserStepKind.Reduce, item.Production, stack);
                continue;
            }

            int symbol = body[item.Dot];
            pending.Push(item with { Dot = item.Dot + 1 });
            if (driver.Symbols.IsTerminal(symbol))
            {
                onStep(ParserStepKind.Insert, symbol, stack);
            }
            else
            {
                pending.Push(new KernelItem(ShortestProductionOf(symbol), Dot: 0));
            }
        }
    }

    /// <summary>
    /// Completing an item with one symbol before its dot only replaces the top state, and such steps can form a cycle.
    /// So this method finds, by Dijkstra's algorithm, the cheapest sequence of steps that accepts or makes the stack
    /// lower, and gives its first item. The cost is the number of inserted tokens, and then the number of steps.
    /// </summary>
    private KernelItem FindItem(int belowState, int topState)
    {
        HashSet<int> visited = [];
        var paths = new PriorityQueue<Path, (int Tokens, int Steps)>();
        paths.Enqueue(new Path(topState, FirstItem: null), (0, 0));
        while (paths.TryDequeue(out Path path, out (int Tokens, int Steps) cost))
        {
            if (path.EndState == StackIsLower || driver.Accepts(path.EndState))
            {
                return path.FirstItem!.Value;
            }

            if (!visited.Add(path.EndState))
            {
                continue;
            }

            foreach (KernelItem item in driver.KernelOf(path.EndState))
            {
                int nextState = item.Dot > 1 ? StackIsLower : driver.Goto(belowState, item.Production);
                int tokens = cost.Tokens + ShortestLengthOfRest(item.Production, item.Dot);
                paths.Enqueue(new Path(nextState, path.FirstItem ?? item), (tokens, cost.Steps + 1));
            }
        }

        throw new InvalidOperationException("The kernel items of the table do not complete a state.");
    }

    /// <summary>
    /// A sequence of steps: the state that it leaves on top, and its first item, or null if it is empty.
    /// </summary>
    private readonly record struct Path(int EndState, KernelItem? FirstItem);
}

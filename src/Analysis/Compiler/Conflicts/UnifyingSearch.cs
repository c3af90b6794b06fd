using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;
using Link = Parsergen.Analysis.Compiler.Conflicts.SymbolLists.Link;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// Looks for one sentence with two trees that part at a conflict, after Isradisaikul and Myers, "Finding
/// Counterexamples from Parsing Conflicts" (2015). Two trees grow outwards from the conflict. To the left they read
/// the same symbols; to the right each has a list of pending symbols, which are expanded until they match.
/// </summary>
/// <remarks>
/// It departs from the paper in two ways. A configuration holds the set of all states that fit, not one of them, so
/// the hundreds of places where an expression can start are searched once. And the right side is predicted from the
/// top down, which lets FIRST sets prune it.
/// </remarks>
/// <param name="graph">The automaton.</param>
/// <param name="terminal">The lookahead of the conflict.</param>
/// <param name="budget">The work that it may do.</param>
/// <param name="topDown">
/// Whether the choice is between productions of one node, so that both trees share its parents.
/// </param>
internal sealed class UnifyingSearch(ItemGraph graph, Symbol terminal, SearchBudget budget, bool topDown)
{
    // What a configuration costs: for each terminal of its shortest sentence, and for each choice made on the way.
    private const int TerminalCost = 4;
    private const int ChoiceCost = 1;
    private const int DetourCost = 12;

    /// <summary>
    /// Left recursion makes pending lists grow for ever, so they end at this many symbols more than a body has.
    /// </summary>
    private const int MostPending = 64;

    private readonly PriorityQueue<Configuration, (long, int)> _waiting = new();
    private readonly HashSet<(StateSet, Side, Side, bool)> _seen = [];
    private readonly Dictionary<BitSet, StateSet> _stateSets = [];
    private readonly SymbolLists _lists = new(graph, budget);
    private int _offered;

    /// <summary>Null if the budget ran out or no such sentence exists. An instance searches once.</summary>
    public Example? Find(BitSet states, int one, IEnumerable<int> others)
    {
        foreach (int other in others)
        {
            Offer(
                new Configuration(
                    Intern(states),
                    SideOf(one),
                    SideOf(other),
                    Needs: true,
                    Cost: 0,
                    Before: null,
                    default
                )
            );
        }

        while (!budget.IsSpent && _waiting.TryDequeue(out Configuration? current, out _))
        {
            if (IsUnified(current) && Finish(current) is { } example)
            {
                return example;
            }

            if (current is { One.Pending: { } first, Other.Pending: { } second })
            {
                Compare(current, first.Head, second.Head);
            }
            else
            {
                Widen(current);
            }
        }

        return null;
    }

    private Side SideOf(int item) => new(item, _lists.Prepend(graph.Items.Rest(item), null));

    private bool IsUnified(Configuration current)
    {
        (int one, int other) = (current.One.Item, current.Other.Item);
        return current.One.Pending == current.Other.Pending
            && (
                one == other
                || (
                    graph.Items.DotOf(one) == 0
                    && graph.Items.DotOf(other) == 0
                    && graph.Items.ProductionOf(one)?.Head == graph.Items.ProductionOf(other)?.Head
                )
            );
    }

    private void Compare(Configuration current, Symbol first, Symbol second)
    {
        if (first == second && (!current.Needs || graph.Sets.First(first).Contains(terminal.Index)))
        {
            int length = current.Needs ? graph.Words.LengthOf(first, terminal) : graph.Words.LengthOf(first);
            Offer(
                current.Then(new Move(MoveKind.Match, 0, current.Needs ? 1 : 0), (long)TerminalCost * length) with
                {
                    One = current.One with { Pending = current.One.Pending!.Tail },
                    Other = current.Other with { Pending = current.Other.Pending!.Tail },
                    Needs = false,
                }
            );
        }

        // Only the side whose symbol can start with the other's needs expanding; if neither can, either will do.
        bool secondLeads = graph.LeftCorners[second.Index].Contains(first.Index);
        if (
            !graph.Grammar.IsTerminal(second)
            && (secondLeads || graph.Grammar.IsTerminal(first) || graph.Sets.IsNullable(second))
        )
        {
            Expand(current, side: 1, first == second ? DetourCost : 0);
        }

        if (
            !graph.Grammar.IsTerminal(first)
            && (!secondLeads || graph.LeftCorners[first.Index].Contains(second.Index) || graph.Sets.IsNullable(first))
        )
        {
            Expand(current, side: 0, first == second ? DetourCost : 0);
        }
    }

    private void Expand(Configuration current, int side, int penalty)
    {
        Link pending = current[side].Pending!;
        foreach (Production production in graph.Grammar.ProductionsOf(pending.Head))
        {
            Offer(
                current
                    .Then(new Move(MoveKind.Expand, side, production.Index), ChoiceCost + penalty)
                    .With(side, current[side] with { Pending = _lists.Prepend(production.Body.AsSpan(), pending.Tail) })
            );
        }
    }

    /// <summary>
    /// A side with nothing pending needs a parent, and to get one its dot must first reach the start.
    /// </summary>
    private void Widen(Configuration current)
    {
        int empty = current.One.Pending is null ? 0 : 1;
        if (current[1 - empty].Pending is { } rest && graph.Sets.IsNullable(rest.Head))
        {
            Offer(
                current
                    .Then(new Move(MoveKind.Drop, 1 - empty, 0), ChoiceCost)
                    .With(1 - empty, current[1 - empty] with { Pending = rest.Tail })
            );
        }

        int side = graph.Items.DotOf(current[empty].Item) == 0 ? empty : 1 - empty;
        if (graph.Items.DotOf(current[side].Item) > 0)
        {
            Offer(
                current.Then(
                    new Move(MoveKind.Left, 0, 0),
                    (long)TerminalCost * graph.Words.LengthOf(graph.SymbolBefore(current.One.Item))
                ) with
                {
                    States = current.States.Before ??= PredecessorsOf(current.States),
                    One = current.One with { Item = current.One.Item - 1 },
                    Other = current.Other with { Item = current.Other.Item - 1 },
                }
            );
            return;
        }

        GoUp(current, side);
        if (
            !topDown
            && current[1 - side].Pending is null
            && side == empty
            && graph.Items.DotOf(current[1 - side].Item) == 0
        )
        {
            GoUp(current, 1 - side);
        }
    }

    private void GoUp(Configuration current, int side)
    {
        foreach (int parent in graph.ParentsOf(current[side].Item))
        {
            BitSet having = graph.StatesWith(parent);
            budget.Spend(1 + (having.Words.Length / 16));
            if (!budget.IsSpent && having.Overlaps(current.States.Members))
            {
                budget.Spend(SearchBudget.NodeCost);
                Side Wider(int which) =>
                    new(parent, _lists.Append(current[which].Pending, graph.Items.Rest(parent + 1)));
                Configuration next = current
                    .Then(new Move(MoveKind.Up, side, parent), ChoiceCost)
                    .With(side, Wider(side));
                next = topDown ? next.With(1 - side, Wider(1 - side)) : next;
                if (CanMatch(next))
                {
                    Offer(next with { States = Intern(having.Intersection(current.States.Members)) });
                }
            }
        }
    }

    private bool CanMatch(Configuration next) =>
        next.Needs
            ? CanStart(next.One) && CanStart(next.Other)
            : next is not { One.Pending: { IsNullable: false } one, Other.Pending: { IsNullable: false } other }
                || one.First.Overlaps(other.First);

    private bool CanStart(Side side) =>
        side.Pending?.First.Contains(terminal.Index) == true
        || (
            side.Pending?.IsNullable != false
            && graph.Items.ProductionOf(side.Item) is { } production
            && graph.Sets.Follow(production.Head).Contains(terminal.Index)
        );

    private void Offer(Configuration next)
    {
        budget.Spend(SearchBudget.NodeCost);
        if (
            CanMatch(next)
            && Math.Max(next.One.Pending?.Count ?? 0, next.Other.Pending?.Count ?? 0) <= MostPending + graph.LongestBody
            && next.States.Distance != int.MaxValue
            && _seen.Add((next.States, next.One, next.Other, next.Needs))
        )
        {
            long pending = Math.Max(next.One.Pending?.Length ?? 0, next.Other.Pending?.Length ?? 0);
            _waiting.Enqueue(next, (next.Cost + (TerminalCost * (pending + next.States.Distance)), _offered++));
        }
    }

    private StateSet PredecessorsOf(StateSet states)
    {
        int[] before = [.. states.Members.SelectMany(state => graph.Predecessors[state].ToArray())];
        budget.Spend(before.Length);
        return Intern(new BitSet(graph.Distances.Length, before));
    }

    private StateSet Intern(BitSet members)
    {
        budget.Spend(1 + (members.Words.Length / 8));
        if (!_stateSets.TryGetValue(members, out StateSet? known))
        {
            budget.Spend(SearchBudget.NodeCost + members.Words.Length + members.Count);
            int distance = members.Select(state => graph.Distances[state]).DefaultIfEmpty(int.MaxValue).Min();
            known = new StateSet(members, distance);
            _stateSets[members] = known;
        }

        return known;
    }

    /// <summary>Replays the moves, and puts both trees in one context.</summary>
    private Example? Finish(Configuration last)
    {
        Link? pending = last.One.Pending;
        bool needs = last.Needs && pending?.First.Contains(terminal.Index) != true;
        if (
            (needs && pending is { IsNullable: false })
            || new ContextSearch(graph, budget).Find(last.States.Members, last.One.Item, needs ? terminal : null)
                is not { } context
        )
        {
            return null;
        }

        Stack<Move> moves = [];
        Configuration first = last;
        for (; first.Before is not null; first = first.Before)
        {
            budget.Spend(SearchBudget.NodeCost);
            moves.Push(first.Move);
        }

        TreeSketch[] trees = [new(graph, first.One.Item), new(graph, first.Other.Item)];
        foreach (Move move in moves)
        {
            foreach (
                TreeSketch tree in move.Kind == MoveKind.Match || (topDown && move.Kind == MoveKind.Up)
                    ? trees
                    : [trees[move.Side]]
            )
            {
                tree.Apply(move, terminal);
            }
        }

        Reading?[] readings = Array.ConvertAll(trees, tree =>
            tree.Complete(context, last.Needs ? terminal : null).ToReading(budget)
        );
        var example = new Example(readings[0], readings[1]);
        return example.IsAmbiguous ? example : null;
    }

    /// <summary>
    /// The outermost item of a tree so far, with its dot at the left edge, and the symbols still to match.
    /// </summary>
    private readonly record struct Side(int Item, Link? Pending);

    /// <summary>
    /// The states that the left edge may be in, and the length of a shortest input that leads to one.
    /// </summary>
    private sealed class StateSet(BitSet members, int distance)
    {
        public BitSet Members { get; } = members;

        public int Distance { get; } = distance;

        public StateSet? Before { get; set; }
    }

    /// <summary><c>Needs</c> says that the conflict's terminal has yet to be matched.</summary>
    private sealed record Configuration(
        StateSet States,
        Side One,
        Side Other,
        bool Needs,
        long Cost,
        Configuration? Before,
        Move Move
    )
    {
        public Side this[int side] => side == 0 ? One : Other;

        public Configuration Then(Move move, long cost) => this with { Cost = Cost + cost, Before = this, Move = move };

        public Configuration With(int side, Side changed) =>
            side == 0 ? this with { One = changed } : this with { Other = changed };
    }
}

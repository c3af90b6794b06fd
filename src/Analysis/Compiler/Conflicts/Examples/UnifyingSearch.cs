using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Proves that a conflict is an ambiguity. It looks for one sentence with two trees, which make different choices at
/// the conflict. Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts" (2015), call that a unifying
/// counterexample. An instance searches once.
/// </summary>
/// <remarks>
/// <para>
/// Two trees grow outwards from the two items of the conflict, in a best-first search. To the left of the conflict they
/// read the same symbols. To the right, each has a list of pending symbols, which are expanded until they match. The
/// search ends when the two trees can be put in the same context.
/// </para>
/// <para>It departs from the paper in these ways:</para>
/// <list type="bullet">
/// <item>
/// A configuration holds the set of all states that fit its left edge, and not a single state. So the hundreds of
/// states in which an expression can start are searched once, and the search is not confined to one path from the start
/// state.
/// </item>
/// <item>
/// The right side is predicted from the top down, instead of being shifted and reduced by two simulated parsers. That
/// lets FIRST sets prune it.
/// </item>
/// <item>The result is a whole sentence of terminals, and not a phrase that may contain nonterminals.</item>
/// <item>The limit is a number of steps and not a time, so the same grammar always gives the same example.</item>
/// <item>It also explains LL(1) conflicts.</item>
/// </list>
/// </remarks>
/// <param name="graph">The automaton.</param>
/// <param name="lookahead">The lookahead of the conflict.</param>
/// <param name="budget">The work that the search may do.</param>
/// <param name="isTopDown">
/// Whether the conflict is an LL(1) one. The choice is then between two productions for one node, so both trees have
/// the same parents.
/// </param>
internal sealed class UnifyingSearch(ItemGraph graph, Symbol lookahead, SearchBudget budget, bool isTopDown)
{
    /// <summary>The cost of a move that chooses a production, a parent or the empty word.</summary>
    private const int ChoiceCost = 1;

    /// <summary>The extra cost of expanding a symbol that both trees have next, and could match as it is.</summary>
    private const int DetourCost = 12;

    /// <summary>Comparing this many 64-bit words of two sets counts as one operation of the budget.</summary>
    private const int WordsComparedPerOperation = 16;

    private readonly ConfigurationQueue _queue = new(graph, lookahead, budget);
    private readonly StateSets _stateSets = new(graph, budget);
    private readonly SymbolLists _lists = new(graph, budget);
    private readonly UnifyingExampleBuilder _examples = new(graph, lookahead, budget, isTopDown);

    /// <summary>Returns an ambiguous example, or null if the search finds none within its limits.</summary>
    /// <param name="states">The indices of the states in which the choice may be made.</param>
    /// <param name="item">The item of the first choice.</param>
    /// <param name="rivals">The items of the second choice. Any one of them will do.</param>
    public Example? Find(BitSet states, LrItem item, LrItem[] rivals)
    {
        foreach (LrItem rival in rivals)
        {
            StateSet start = _stateSets.Intern(states);
            _queue.Enqueue(new Configuration(start, FrontierOf(item), FrontierOf(rival), NeedsLookahead: true));
        }

        while (!budget.IsSpent && _queue.TryDequeue(out Configuration? current))
        {
            if (IsUnified(current) && _examples.Build(current) is { } example)
            {
                return example;
            }

            if (current.First.Pending is { } first && current.Second.Pending is { } second)
            {
                GrowRight(current, first.Head, second.Head);
            }
            else
            {
                GrowOutwards(current);
            }
        }

        return null;
    }

    private static Side Opposite(Side side) => side == Side.First ? Side.Second : Side.First;

    private Frontier FrontierOf(LrItem item) => new(item, _lists.Prepend(graph.Items.Rest(item), tail: null));

    /// <summary>Whether both trees fit the same contexts, and have the same symbols pending.</summary>
    private bool IsUnified(Configuration current)
    {
        if (current.First.Pending != current.Second.Pending)
        {
            return false;
        }

        LrItem first = current.First.Item;
        LrItem second = current.Second.Item;
        if (first == second)
        {
            return true;
        }

        bool bothAtStart = graph.IsAtStart(first) && graph.IsAtStart(second);
        return bothAtStart && graph.Items.ProductionOf(first)?.Head == graph.Items.ProductionOf(second)?.Head;
    }

    /// <summary>Tries the moves that can make the first pending symbols of the two trees agree.</summary>
    private void GrowRight(Configuration current, Symbol first, Symbol second)
    {
        if (first == second)
        {
            Match(current, first);
        }

        // If one symbol can start with the other, only that one has to be expanded. If neither can, expanding either
        // is enough. A nullable symbol is always expanded, because what comes after it may be what matches.
        bool secondCanStartWithFirst = graph.CanStartWith(second, first);
        bool expandsSecond =
            secondCanStartWithFirst || graph.Grammar.IsTerminal(first) || graph.Sets.IsNullable(second);
        bool expandsFirst =
            !secondCanStartWithFirst || graph.CanStartWith(first, second) || graph.Sets.IsNullable(first);
        int cost = first == second ? ChoiceCost + DetourCost : ChoiceCost;
        if (expandsSecond && !graph.Grammar.IsTerminal(second))
        {
            Expand(current, Side.Second, cost);
        }

        if (expandsFirst && !graph.Grammar.IsTerminal(first))
        {
            Expand(current, Side.First, cost);
        }
    }

    /// <summary>Tries the moves for a configuration in which at least one tree has nothing pending.</summary>
    private void GrowOutwards(Configuration current)
    {
        Side exhausted = current.First.Pending is null ? Side.First : Side.Second;
        Side other = Opposite(exhausted);
        DropIfNullable(current, other);

        // The exhausted tree needs a parent, so its dot must reach the start of its production. Both dots move left
        // together, so the other tree needs a parent first if its dot reaches the start earlier.
        bool otherIsAtStart = graph.IsAtStart(current[other].Item);
        if (graph.IsAtStart(current[exhausted].Item))
        {
            MoveUp(current, exhausted);
            if (!isTopDown && otherIsAtStart && current[other].Pending is null)
            {
                MoveUp(current, other);
            }
        }
        else if (otherIsAtStart)
        {
            MoveUp(current, other);
        }
        else
        {
            MoveLeft(current);
        }
    }

    private void Match(Configuration current, Symbol symbol)
    {
        bool needsLookahead = current.NeedsLookahead;
        if (needsLookahead && !graph.Sets.First(symbol).Contains(lookahead.Index))
        {
            return;
        }

        var move = new Move(needsLookahead ? MoveKind.MatchLookahead : MoveKind.Match);
        int length = needsLookahead ? graph.Words.LengthOf(symbol, lookahead) : graph.Words.LengthOf(symbol);
        Configuration next = current.After(move, ConfigurationQueue.TerminalCost * length) with
        {
            First = current.First with { Pending = current.First.Pending!.Tail },
            Second = current.Second with { Pending = current.Second.Pending!.Tail },
            NeedsLookahead = false,
        };
        _queue.Enqueue(next);
    }

    private void Expand(Configuration current, Side side, int cost)
    {
        SymbolList pending = current[side].Pending!;
        foreach (Production production in graph.Grammar.ProductionsOf(pending.Head))
        {
            var move = new Move(MoveKind.Expand, side, Production: production);
            Frontier expanded = current[side] with { Pending = _lists.Prepend(production.Body.AsSpan(), pending.Tail) };
            _queue.Enqueue(current.After(move, cost).With(side, expanded));
        }
    }

    private void DropIfNullable(Configuration current, Side side)
    {
        if (current[side].Pending is { } pending && graph.Sets.IsNullable(pending.Head))
        {
            Frontier shortened = current[side] with { Pending = pending.Tail };
            _queue.Enqueue(current.After(new Move(MoveKind.Drop, side), ChoiceCost).With(side, shortened));
        }
    }

    private void MoveLeft(Configuration current)
    {
        int length = graph.Words.LengthOf(graph.Items.SymbolBeforeDot(current.First.Item));
        Configuration next = current.After(new Move(MoveKind.Left), ConfigurationQueue.TerminalCost * length) with
        {
            States = _stateSets.PredecessorsOf(current.States),
            First = current.First with { Item = current.First.Item.MoveDotLeft() },
            Second = current.Second with { Item = current.Second.Item.MoveDotLeft() },
        };
        _queue.Enqueue(next);
    }

    /// <summary>Tries each parent of one tree that some state of the configuration has.</summary>
    private void MoveUp(Configuration current, Side side)
    {
        foreach (LrItem parent in graph.ParentsOf(current[side].Item))
        {
            BitSet statesWithParent = graph.StatesWith(parent);
            budget.Spend(1 + (statesWithParent.Words.Length / WordsComparedPerOperation));
            if (budget.IsSpent || !statesWithParent.Overlaps(current.States.Members))
            {
                continue;
            }

            budget.Spend(SearchBudget.NodeCost);
            Configuration next = AddParent(
                current.After(new Move(MoveKind.Up, side, parent), ChoiceCost),
                side,
                parent
            );
            if (isTopDown)
            {
                next = AddParent(next, Opposite(side), parent);
            }

            // The queue checks this too, but checking here saves building the set of states.
            if (_queue.CanMatch(next))
            {
                StateSet states = _stateSets.Intern(statesWithParent.Intersection(current.States.Members));
                _queue.Enqueue(next with { States = states });
            }
        }
    }

    /// <summary>Gives one tree a parent <c>A -> α • B β</c>, and adds β to its pending symbols.</summary>
    private Configuration AddParent(Configuration configuration, Side side, LrItem parent)
    {
        SymbolList? pending = _lists.Append(configuration[side].Pending, graph.Items.Rest(parent.MoveDotRight()));
        return configuration.With(side, new Frontier(parent, pending));
    }
}

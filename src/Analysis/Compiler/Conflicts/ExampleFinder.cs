using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LL;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

/// <summary>
/// Finds an example of each conflict. Its budget is in steps, so the same grammar gives the same examples.
/// </summary>
internal sealed class ExampleFinder
{
    /// <summary>One conflict may take this share of the steps that are left.</summary>
    private const int Share = 25;

    /// <summary>
    /// Where the same two productions have defeated the search before, the share is this much smaller.
    /// </summary>
    private const int Discouragement = 20;

    /// <summary>
    /// However few steps are left, a conflict gets this many for a sentence of each choice, and for tracing its
    /// lookaheads.
    /// </summary>
    private const int LeastSteps = 2_000;

    private readonly ItemGraph _graph;
    private readonly bool _topDown;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<Conflict, Example> _examples = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<(int, int)> _defeats = [];
    private readonly Dictionary<ParsingMethod, LrAutomaton> _stronger = [];
    private readonly Dictionary<LrConflict, bool?> _staysInLr1 = [];

    /// <summary>The steps that are left for proofs of ambiguity.</summary>
    private long _unifyingSteps;

    /// <summary>The steps that are left for the other searches, which a failed proof must not starve.</summary>
    private long _otherSteps;

    public ExampleFinder(ParserModel model, Limits limits)
    {
        _graph = new ItemGraph(model.TableForExamples(limits));
        _topDown = model.IsTopDown;
        _cancellation = limits.Cancellation;
        _unifyingSteps = limits.MaxSteps;
        _otherSteps = limits.MaxSteps;
    }

    public Example For(Conflict conflict) =>
        _examples.TryGetValue(conflict, out Example? known)
            ? known
            : _examples[conflict] = conflict is LrConflict bottomUp ? Find(bottomUp) : Find((LlConflict)conflict);

    /// <summary>
    /// The cause with its hardest conflict first, so that what is said of that one's method holds for them all.
    /// </summary>
    public ConflictCause HardestFirst(ConflictCause cause)
    {
        const int MostTried = 200;
        Conflict hardest = cause.Conflicts[0];
        ParsingMethod strongest = _graph.Automaton.Method;
        foreach (LrConflict conflict in cause.Conflicts.OfType<LrConflict>().Take(MostTried))
        {
            ParsingMethod? method = SettledBy(conflict);
            if (method is null || method > strongest)
            {
                hardest = conflict;
            }

            if (method is null)
            {
                break;
            }

            strongest = method > strongest ? method.Value : strongest;
        }

        return cause with
        {
            Conflicts = [hardest, .. cause.Conflicts.Where(conflict => !ReferenceEquals(conflict, hardest))],
        };
    }

    private Example Find(LrConflict conflict)
    {
        int End(Production production) => _graph.Items.FirstItem(production) + production.Body.Length;
        int[] rivals = conflict.Rival is { } rival
            ? [End(rival)]
            : [.. _graph.Automaton.ItemsShifting(conflict.State, conflict.Terminal)];
        var states = new BitSet(_graph.Distances.Length, [conflict.State.Index]);
        ParsingMethod? settledBy = SettledBy(conflict);
        return (settledBy is null ? Unify(states, End(conflict.Reduction), rivals, conflict.Terminal) : null)
            ?? Separately(states, End(conflict.Reduction), rivals, conflict.Terminal) with
            {
                SettledBy = settledBy,
                MethodIsUnknown = _staysInLr1.GetValueOrDefault(conflict, true) is null,
            };
    }

    /// <summary>A shortest sentence in which a terminal comes next at an item, in a given LR state or else in any.</summary>
    internal Reading? ShortestReading(LrState? state, Production production, int dot, Symbol next)
    {
        int item = _graph.Items.FirstItem(production) + dot;
        BitSet states = state is null ? _graph.StatesWith(item) : new BitSet(_graph.Distances.Length, [state.Index]);
        return Separately(states, item, rivals: [], next).First;
    }

    private Example Find(LlConflict conflict)
    {
        int[] items = [.. conflict.Productions.Take(2).Select(_graph.Items.FirstItem)];
        BitSet states = _graph.StatesWith(items[0]);
        return Unify(states, items[0], items[1..], conflict.Terminal)
            ?? Separately(states, items[0], items[1..], conflict.Terminal);
    }

    private ParsingMethod? SettledBy(LrConflict conflict)
    {
        ParsingMethod own = _graph.Automaton.Method;
        foreach (
            ParsingMethod method in new[] { ParsingMethod.Slr1, ParsingMethod.Lalr1 }.Where(method => method > own)
        )
        {
            LrAutomaton automaton = _stronger.GetValueOrDefault(method)
                ?? (_stronger[method] = _graph.Automaton.With(method));
            bool Reduces(Production? production) =>
                production is null
                || automaton
                    .LookaheadsOf(conflict.State)[conflict.State.Reductions.IndexOf(production)]
                    .Contains(conflict.Terminal.Index);
            if (!Reduces(conflict.Reduction) || !Reduces(conflict.Rival))
            {
                return method;
            }
        }

        if (own == ParsingMethod.Lr1 || conflict.Rival is null)
        {
            return null;
        }

        if (!_staysInLr1.TryGetValue(conflict, out bool? stays))
        {
            stays = WithinBudget(budget => Lr1Oracle.HasConflict(_graph, conflict, budget));
            _staysInLr1[conflict] = stays;
        }

        return stays == false ? ParsingMethod.Lr1 : null;
    }

    private T WithinBudget<T>(Func<SearchBudget, T> search)
    {
        var budget = new SearchBudget(Math.Max(_otherSteps / Share, LeastSteps), _cancellation);
        T result = search(budget);
        _otherSteps -= budget.StepsTaken;
        return result;
    }

    private Example? Unify(BitSet states, int item, int[] rivals, Symbol terminal)
    {
        long steps = _unifyingSteps / Share / (_defeats.Contains((item, rivals[0])) ? Discouragement : 1);
        var budget = new SearchBudget(steps, _cancellation);
        Example? example = budget.IsSpent
            ? null
            : new UnifyingSearch(_graph, terminal, budget, _topDown).Find(states, item, rivals);
        _unifyingSteps -= budget.StepsTaken;
        if (example is null)
        {
            _defeats.Add((item, rivals[0]));
        }

        return example;
    }

    private Example Separately(BitSet states, int item, int[] rivals, Symbol terminal) =>
        WithinBudget(budget => Separately(states, item, rivals, terminal, budget));

    /// <summary>A shortest sentence for each choice; with the same beginning, if a shortest one allows that.</summary>
    private Example Separately(BitSet states, int item, int[] rivals, Symbol terminal, SearchBudget budget)
    {
        var contexts = new ContextSearch(_graph, budget);
        (int Item, Context Context)? first = Best([item], terminal, (at, next) => contexts.Find(states, at, next));
        (int Item, Context Context)? second = first is { Context: var path }
            ? Best(rivals, terminal, (at, next) => contexts.FindAlong(path, at, next))
            : null;
        second ??= Best(rivals, terminal, (at, next) => contexts.Find(states, at, next));
        if (budget.IsSpent && (first is null || second is null))
        {
            return new Example(First: null, Second: null) { RanOutOfSteps = true };
        }

        if (first is null && second is null)
        {
            Context? anywhere = contexts.Find(states, item, next: null);
            return anywhere is null
                ? new Example(First: null, Second: null) { RanOutOfSteps = true }
                : new Example(Read((item, anywhere), next: null), Second: null);
        }

        return new Example(Read(first, terminal), Read(second, terminal));

        Reading? Read((int Item, Context Context)? found, Symbol? next) =>
            found is { } some ? new TreeSketch(_graph, some.Item).Complete(some.Context, next).ToReading(budget) : null;
    }

    /// <summary>The terminal comes from the rest of the item, or else from what follows its production.</summary>
    private (int Item, Context Context)? Best(int[] items, Symbol terminal, Func<int, Symbol?, Context?> find)
    {
        const int MostTried = 8;
        List<(int Length, int Item, Context? Context)> found = [];
        foreach (int item in items.OrderBy(_graph.RestLength).Take(MostTried))
        {
            if (
                _graph.Words.LengthOf(_graph.Items.Rest(item), terminal).Length is not ShortestWords.None and int length
            )
            {
                found.Add((length, item, find(item, null)));
            }

            if (_graph.RestLength(item) == 0 && _graph.Items.Next(item) != Symbol.End.Index)
            {
                found.Add((0, item, find(item, terminal)));
            }
        }

        return found
            .Where(one => one.Context is not null)
            .OrderBy(one => one.Length + one.Context!.Length)
            .Select(one => ((int, Context)?)(one.Item, one.Context!))
            .FirstOrDefault();
    }
}

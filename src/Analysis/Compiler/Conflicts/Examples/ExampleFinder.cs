using Parsergen.Analysis.Compiler.Conflicts.Causes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Finds an example of each conflict of a model. It first tries a <see cref="UnifyingSearch"/> for one sentence with
/// two trees, and falls back on a <see cref="NonunifyingSearch"/> for a sentence of each choice.
/// </summary>
/// <remarks>
/// The searches are limited in steps and not in time, so the same grammar gives the same examples. All conflicts share
/// those steps, so an example can depend on which conflicts were asked for before it.
/// </remarks>
internal sealed class ExampleFinder
{
    /// <summary>A unifying search gets this many times fewer steps if one for the same two items has failed.</summary>
    private const int RetryDivisor = 20;

    /// <summary><see cref="HardestFirst"/> compares only this many conflicts of a cause.</summary>
    private const int MaxConflictsCompared = 200;

    private readonly ItemGraph _graph;
    private readonly bool _isTopDown;

    /// <summary>The steps for the unifying searches.</summary>
    private readonly StepPool _unifyingSteps;

    /// <summary>
    /// The steps for all other searches. They are kept apart so that failed proofs cannot use them up.
    /// </summary>
    private readonly StepPool _otherSteps;

    private readonly StrongerMethodFinder _strongerMethods;
    private readonly Dictionary<Conflict, Example> _examples = new(ReferenceEqualityComparer.Instance);

    /// <summary>The pairs of items for which a unifying search has failed.</summary>
    private readonly HashSet<(LrItem Item, LrItem Rival)> _failedPairs = [];

    public ExampleFinder(ParserModel model, Limits limits)
    {
        _graph = new ItemGraph(model.TableForExamples(limits));
        _isTopDown = model.IsTopDown;
        _unifyingSteps = new StepPool(limits);
        _otherSteps = new StepPool(limits);
        _strongerMethods = new StrongerMethodFinder(_graph, _otherSteps);
    }

    /// <summary>Returns the example of a conflict. Asking again for the same conflict costs no steps.</summary>
    public Example For(Conflict conflict)
    {
        if (!_examples.TryGetValue(conflict, out Example? example))
        {
            example = conflict is LrConflict inState ? FindInState(inState) : FindBetweenPredictions(conflict);
            _examples[conflict] = example;
        }

        return example;
    }

    /// <summary>
    /// Returns a cause with its hardest conflict first, which is the one that needs the strongest method, or that no
    /// method removes. A method that is recommended for the first conflict then removes the others too.
    /// </summary>
    public ConflictCause HardestFirst(ConflictCause cause)
    {
        Conflict hardest = FindHardest(cause);
        IEnumerable<Conflict> others = cause.Conflicts.Where(conflict => !ReferenceEquals(conflict, hardest));
        return cause with { Conflicts = [hardest, .. others] };
    }

    /// <summary>
    /// Returns a shortest sentence in which a terminal comes after the dot of an item, or null if none is found.
    /// </summary>
    /// <param name="state">The state that has the item, or null if any state that has it will do.</param>
    /// <param name="production">The production of the item.</param>
    /// <param name="dot">The number of symbols before the dot.</param>
    /// <param name="next">The terminal.</param>
    public Reading? ShortestReading(LrState? state, Production production, int dot, Symbol next)
    {
        LrItem item = _graph.Items.ItemAt(production, dot);
        BitSet states = state is null ? _graph.StatesWith(item) : _graph.SetOf(state);
        return FindNonunifying(states, item, rivals: [], next).First;
    }

    private Conflict FindHardest(ConflictCause cause)
    {
        Conflict hardest = cause.Conflicts[0];
        ParsingMethod strongest = _graph.Automaton.Method;
        foreach (LrConflict conflict in cause.Conflicts.OfType<LrConflict>().Take(MaxConflictsCompared))
        {
            if (_strongerMethods.WeakestWithout(conflict) is not { } method)
            {
                return conflict;
            }

            if (method > strongest)
            {
                hardest = conflict;
                strongest = method;
            }
        }

        return hardest;
    }

    private Example FindInState(LrConflict conflict)
    {
        LrItem item = _graph.Items.CompleteItem(conflict.Reduction);
        LrItem[] rivals = conflict.Rival is { } rival
            ? [_graph.Items.CompleteItem(rival)]
            : _graph.Automaton.ItemsShifting(conflict.State, conflict.Terminal);
        BitSet states = _graph.SetOf(conflict.State);

        // A conflict that a stronger method removes is not an ambiguity, so no steps are spent on a proof.
        ParsingMethod? strongerMethod = _strongerMethods.WeakestWithout(conflict);
        if (strongerMethod is null && FindUnifying(states, item, rivals, conflict.Terminal) is { } ambiguous)
        {
            return ambiguous;
        }

        return FindNonunifying(states, item, rivals, conflict.Terminal) with
        {
            SettledBy = strongerMethod,
            MethodIsUnknown = _strongerMethods.RanOutOfSteps(conflict),
        };
    }

    private Example FindBetweenPredictions(Conflict conflict)
    {
        // A top-down parser chooses between two items at the start of their productions, in any state that has them.
        LrItem item = _graph.Items.FirstItem(conflict.Productions[0]);
        LrItem[] rivals = [_graph.Items.FirstItem(conflict.Productions[1])];
        BitSet states = _graph.StatesWith(item);
        return FindUnifying(states, item, rivals, conflict.Terminal)
            ?? FindNonunifying(states, item, rivals, conflict.Terminal);
    }

    private Example? FindUnifying(BitSet states, LrItem item, LrItem[] rivals, Symbol terminal)
    {
        bool hasFailedBefore = _failedPairs.Contains((item, rivals[0]));
        SearchBudget budget = _unifyingSteps.Share(dividedBy: hasFailedBefore ? RetryDivisor : 1);
        Example? example = budget.IsSpent
            ? null
            : new UnifyingSearch(_graph, terminal, budget, _isTopDown).Find(states, item, rivals);
        _unifyingSteps.Charge(budget);
        if (example is null)
        {
            _failedPairs.Add((item, rivals[0]));
        }

        return example;
    }

    private Example FindNonunifying(BitSet states, LrItem item, LrItem[] rivals, Symbol terminal)
    {
        SearchBudget budget = _otherSteps.ShareOrMinimum();
        Example example = new NonunifyingSearch(_graph, states, terminal, budget).Find(item, rivals);
        _otherSteps.Charge(budget);
        return example;
    }
}

using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>
/// A data-flow analysis that finds which states of <see cref="ModeTransitions"/> are possible at each symbol of the
/// rules, and so where a symbol cannot be read.
/// </summary>
/// <remarks>
/// Each rule gets one summary for each state in which it is entered. A summary holds the states in which the rule can
/// end, and the summaries grow to a fixed point. This is the functional approach of Sharir and Pnueli ("Two Approaches
/// to Interprocedural Data Flow Analysis", 1981), with rules as the procedures.
/// </remarks>
internal sealed class ModeFlow
{
    private const int MaxSteps = 2_000_000;

    private readonly ParserDefinition _definition;
    private readonly ILookup<Symbol, Alternative> _alternatives;
    private readonly Dictionary<(Symbol Rule, int State), Summary> _summaries = [];

    /// <summary>
    /// The summaries that must be computed, or computed again because a rule that they use has grown.
    /// </summary>
    private readonly Queue<Summary> _worklist = [];

    /// <summary>The uses of symbols that can be matched in at least one state that is possible there.</summary>
    private readonly HashSet<Element.Reference> _matchableUses = [];
    private long _steps;

    private ModeFlow(ParserDefinition definition, ModeTransitions transitions)
    {
        _definition = definition;
        _alternatives = definition.AlternativesByRule();
        Transitions = transitions;
    }

    public ModeTransitions Transitions { get; }

    private bool IsOverLimit => _steps + Transitions.Steps > MaxSteps;

    /// <summary>Runs the analysis. Returns null if it takes too many steps.</summary>
    public static ModeFlow? Compute(ParserDefinition definition, ModeTransitions transitions, Limits limits)
    {
        var flow = new ModeFlow(definition, transitions);
        foreach (Symbol entry in definition.Entries)
        {
            flow.GetOrAddSummary(entry, transitions.InitialState);
        }

        while (!flow.IsOverLimit && flow._worklist.TryDequeue(out Summary? summary))
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            flow.Update(summary);
        }

        return flow.IsOverLimit ? null : flow;
    }

    /// <summary>
    /// Returns the dead ends: the uses of symbols that the parser can reach but can never match. Each comes with the
    /// states that are possible there.
    /// </summary>
    public ILookup<Element.Reference, int> FindDeadEnds() =>
        _summaries
            .Values.SelectMany(summary => summary.Obstacles)
            .Where(obstacle => !_matchableUses.Contains(obstacle.Use))
            .ToLookup(obstacle => obstacle.Use, obstacle => obstacle.State);

    /// <summary>
    /// Returns the obstacles in a rule that is entered in a state. If an obstacle is itself a rule, the obstacles in
    /// that rule follow, in breadth-first order.
    /// </summary>
    public IEnumerable<Obstacle> ObstaclesIn(Symbol rule, int state)
    {
        HashSet<Summary> seen = [_summaries[(rule, state)]];
        var queue = new Queue<Summary>(seen);
        while (queue.TryDequeue(out Summary? summary))
        {
            foreach (Obstacle obstacle in summary.Obstacles)
            {
                yield return obstacle;
                Summary? inner = _summaries.GetValueOrDefault((obstacle.Use.Symbol, obstacle.State));
                if (inner is not null && seen.Add(inner))
                {
                    queue.Enqueue(inner);
                }
            }
        }
    }

    private Summary GetOrAddSummary(Symbol rule, int state)
    {
        if (!_summaries.TryGetValue((rule, state), out Summary? summary))
        {
            summary = new Summary(rule, state);
            _summaries[(rule, state)] = summary;
            Schedule(summary);
        }

        return summary;
    }

    private void Schedule(Summary summary)
    {
        if (!summary.IsScheduled)
        {
            summary.IsScheduled = true;
            _worklist.Enqueue(summary);
        }
    }

    /// <summary>Computes a summary from what is known so far. If it grows, its callers are scheduled again.</summary>
    private void Update(Summary summary)
    {
        summary.IsScheduled = false;
        summary.Obstacles.Clear();
        int previousCount = summary.ExitStates.Count;
        foreach (Alternative alternative in _alternatives[summary.Rule])
        {
            summary.ExitStates.UnionWith(After(alternative.Body, [summary.EntryState], summary));
        }

        if (summary.ExitStates.Count > previousCount)
        {
            foreach (Summary caller in summary.Callers)
            {
                Schedule(caller);
            }
        }
    }

    /// <summary>Returns the states that are possible after an element.</summary>
    /// <param name="element">A part of an alternative.</param>
    /// <param name="before">The states that are possible before the element.</param>
    /// <param name="current">The summary that is being computed, which receives the obstacles.</param>
    private HashSet<int> After(Element element, HashSet<int> before, Summary current)
    {
        _steps += before.Count;
        if (before.Count == 0 || IsOverLimit)
        {
            return [];
        }

        return element switch
        {
            Element.Reference use => AfterAnyOf([use.Symbol], use, before, current),
            Element.Choice { IsSoft: true } => AfterSoftChoice(element, before, current),
            Element.Choice => [.. element.Parts.SelectMany(option => After(option, before, current))],
            Element.Option option => [.. before, .. After(option.Body, before, current)],
            Element.Repetition list => AfterList(list, before, current),
            _ => AfterSequence(element.Parts, before, current),
        };
    }

    private HashSet<int> AfterSequence(ImmutableArray<Element> parts, HashSet<int> before, Summary current)
    {
        HashSet<int> states = before;
        foreach (Element part in parts)
        {
            states = After(part, states, current);
        }

        return states;
    }

    /// <summary>
    /// A soft keyword is no obstacle in a mode that lacks it, because its text is then read as a name. So the choice
    /// counts as one use: that of the token of names, which is what the author wrote.
    /// </summary>
    private HashSet<int> AfterSoftChoice(Element softChoice, HashSet<int> before, Summary current)
    {
        Element.Reference nameToken = softChoice.References().First();
        Symbol[] nameAndKeywords = [.. softChoice.References().Select(use => use.Symbol)];
        return AfterAnyOf(nameAndKeywords, nameToken, before, current);
    }

    /// <summary>Returns the states after any one of some symbols, and records the states that allow none.</summary>
    private HashSet<int> AfterAnyOf(Symbol[] symbols, Element.Reference use, HashSet<int> before, Summary current)
    {
        HashSet<int> after = [];
        foreach (int state in before)
        {
            int[] exitStates = [.. symbols.SelectMany(symbol => AfterSymbol(symbol, state, current))];
            _steps += exitStates.Length;
            after.UnionWith(exitStates);
            if (exitStates.Length == 0)
            {
                current.Obstacles.Add(new Obstacle(use, state));
            }
            else
            {
                _matchableUses.Add(use);
            }
        }

        return after;
    }

    private IEnumerable<int> AfterSymbol(Symbol symbol, int state, Summary caller)
    {
        if (_definition.IsTerminal(symbol))
        {
            return Transitions.After(state, symbol);
        }

        Summary callee = GetOrAddSummary(symbol, state);
        callee.Callers.Add(caller);
        return callee.ExitStates;
    }

    /// <summary>Reads one more item at a time, until that leads to no new state.</summary>
    private HashSet<int> AfterList(Element.Repetition list, HashSet<int> before, Summary current)
    {
        HashSet<int> afterItems = [];
        HashSet<int> newStates = [.. After(list.Body, before, current)];
        while (newStates.Count > 0)
        {
            afterItems.UnionWith(newStates);
            HashSet<int> beforeItem = list.Separator is null ? newStates : After(list.Separator, newStates, current);
            newStates = [.. After(list.Body, beforeItem, current).Except(afterItems)];
        }

        return list.AtLeastOne ? afterItems : [.. before, .. afterItems];
    }

    /// <summary>A use of a symbol, and a state that is possible there in which the symbol cannot be matched.</summary>
    public sealed record Obstacle(Element.Reference Use, int State);

    /// <summary>What is known of a rule that is entered in one state.</summary>
    private sealed class Summary(Symbol rule, int entryState)
    {
        public Symbol Rule => rule;

        public int EntryState => entryState;

        /// <summary>The states in which the rule can end.</summary>
        public HashSet<int> ExitStates { get; } = [];

        /// <summary>The summaries that depend on this one.</summary>
        public HashSet<Summary> Callers { get; } = [];

        public List<Obstacle> Obstacles { get; } = [];

        /// <summary>Whether this summary is in the worklist.</summary>
        public bool IsScheduled { get; set; }
    }
}

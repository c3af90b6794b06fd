using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Lexing;

/// <summary>
/// The states of the lexer's modes that are possible at each symbol of the rules. Each rule gets a summary for each state
/// in which it is entered, and the summaries grow to a fixed point: the functional approach of Sharir and Pnueli ("Two
/// Approaches to Interprocedural Data Flow Analysis", 1981).
/// </summary>
internal sealed class ModeFlow
{
    private const int MostSteps = 2_000_000;

    private readonly ParserDefinition _definition;
    private readonly ILookup<Symbol, Alternative> _alternatives;
    private readonly Dictionary<(Symbol Rule, int State), Summary> _summaries = [];
    private readonly Queue<Summary> _waiting = [];
    private readonly HashSet<Element.Reference> _passed = [];
    private long _steps;

    private ModeFlow(ParserDefinition definition, ModeTransitions transitions)
    {
        _definition = definition;
        _alternatives = definition.AlternativesByRule();
        Transitions = transitions;
    }

    public ModeTransitions Transitions { get; }

    /// <summary>The uses of symbols that the parser can come to, but never get past, with the states there.</summary>
    public ILookup<Element.Reference, int> DeadEnds =>
        _summaries
            .Values.SelectMany(summary => summary.Obstacles)
            .Where(obstacle => !_passed.Contains(obstacle.Use))
            .ToLookup(obstacle => obstacle.Use, obstacle => obstacle.State);

    private bool IsTooLarge => _steps + Transitions.Steps > MostSteps;

    /// <summary>Null if that takes too many steps.</summary>
    public static ModeFlow? Compute(ParserDefinition definition, ModeTransitions transitions, Limits limits)
    {
        var flow = new ModeFlow(definition, transitions);
        foreach (Symbol entry in definition.Entries)
        {
            flow.SummaryOf(entry, transitions.Initial);
        }

        while (!flow.IsTooLarge && flow._waiting.TryDequeue(out Summary? summary))
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            flow.Update(summary);
        }

        return flow.IsTooLarge ? null : flow;
    }

    /// <summary>What stops a rule that is entered in a state, and what stops the rules among that; nearest first.</summary>
    public IEnumerable<Obstacle> ObstaclesIn(Symbol rule, int state)
    {
        HashSet<Summary> seen = [_summaries[(rule, state)]];
        var waiting = new Queue<Summary>(seen);
        while (waiting.TryDequeue(out Summary? summary))
        {
            foreach (Obstacle obstacle in summary.Obstacles)
            {
                yield return obstacle;
                if (
                    _summaries.TryGetValue((obstacle.Use.Symbol, obstacle.State), out Summary? inner) && seen.Add(inner)
                )
                {
                    waiting.Enqueue(inner);
                }
            }
        }
    }

    private Summary SummaryOf(Symbol rule, int state)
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
        if (!summary.IsWaiting)
        {
            summary.IsWaiting = true;
            _waiting.Enqueue(summary);
        }
    }

    private void Update(Summary summary)
    {
        summary.IsWaiting = false;
        summary.Obstacles.Clear();
        int known = summary.Exits.Count;
        foreach (Alternative alternative in _alternatives[summary.Rule])
        {
            summary.Exits.UnionWith(After(alternative.Body, [summary.Entry], summary));
        }

        if (summary.Exits.Count > known)
        {
            foreach (Summary caller in summary.Callers)
            {
                Schedule(caller);
            }
        }
    }

    /// <summary>The states after a piece of a rule, given those before it.</summary>
    private HashSet<int> After(Element element, HashSet<int> before, Summary within)
    {
        _steps += before.Count;
        if (before.Count == 0 || IsTooLarge)
        {
            return [];
        }

        return element switch
        {
            Element.Reference use => AfterSymbol(use, [use.Symbol], before, within),

            // In a mode that lacks a soft keyword, its text is read as the name that the author wrote.
            Element.Choice { IsSoft: true } => AfterSymbol(
                element.References().First(),
                [.. element.References().Select(use => use.Symbol)],
                before,
                within
            ),
            Element.Choice => [.. element.Parts.SelectMany(option => After(option, before, within))],
            Element.Option option => [.. before, .. After(option.Body, before, within)],
            Element.Repetition list => AfterList(list, before, within),
            _ => element.Parts.Aggregate(before, (states, part) => After(part, states, within)),
        };
    }

    private HashSet<int> AfterSymbol(Element.Reference use, Symbol[] symbols, HashSet<int> before, Summary within)
    {
        HashSet<int> after = [];
        foreach (int state in before)
        {
            int[] exits = [.. symbols.SelectMany(symbol => ExitsOf(symbol, state, within))];
            _steps += exits.Length;
            after.UnionWith(exits);
            if (exits is [])
            {
                within.Obstacles.Add(new Obstacle(use, state));
            }
            else
            {
                _passed.Add(use);
            }
        }

        return after;
    }

    private IEnumerable<int> ExitsOf(Symbol symbol, int state, Summary caller)
    {
        if (_definition.IsTerminal(symbol))
        {
            return Transitions.After(state, symbol);
        }

        Summary called = SummaryOf(symbol, state);
        called.Callers.Add(caller);
        return called.Exits;
    }

    private HashSet<int> AfterList(Element.Repetition list, HashSet<int> before, Summary within)
    {
        HashSet<int> reached = [];
        HashSet<int> fresh = [.. After(list.Body, before, within)];
        while (fresh.Count > 0)
        {
            reached.UnionWith(fresh);
            HashSet<int> separated = list.Separator is null ? fresh : After(list.Separator, fresh, within);
            fresh = [.. After(list.Body, separated, within).Except(reached)];
        }

        return list.AtLeastOne ? reached : [.. before, .. reached];
    }

    /// <summary>A use of a symbol that cannot be matched in a state.</summary>
    public sealed record Obstacle(Element.Reference Use, int State);

    /// <summary>What is known of a rule that is entered in one state.</summary>
    private sealed class Summary(Symbol rule, int entry)
    {
        public Symbol Rule => rule;

        public int Entry => entry;

        public HashSet<int> Exits { get; } = [];

        public HashSet<Summary> Callers { get; } = [];

        public List<Obstacle> Obstacles { get; } = [];

        public bool IsWaiting { get; set; }
    }
}

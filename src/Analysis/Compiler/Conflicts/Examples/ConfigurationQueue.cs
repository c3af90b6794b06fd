using System.Diagnostics.CodeAnalysis;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// The configurations that a <see cref="UnifyingSearch"/> has yet to try, with the most promising first. The queue
/// ignores a configuration that it has had before, or that cannot lead to an example.
/// </summary>
/// <param name="graph">The automaton.</param>
/// <param name="lookahead">The lookahead of the conflict.</param>
/// <param name="budget">The budget that pays for each configuration.</param>
internal sealed class ConfigurationQueue(ItemGraph graph, Symbol lookahead, SearchBudget budget)
{
    /// <summary>The cost of each terminal of a sentence. It makes the search prefer short examples.</summary>
    public const long TerminalCost = 4;

    /// <summary>
    /// A pending list may have this many symbols more than the longest production. Without a limit, left recursion
    /// would make the lists grow for ever.
    /// </summary>
    private const int MaxExtraPending = 64;

    /// <summary>Among equal estimates, the oldest configuration comes first.</summary>
    private readonly PriorityQueue<Configuration, (long Estimate, int Order)> _waiting = new();

    private readonly HashSet<Key> _seen = [];
    private int _enqueuedCount;

    public void Enqueue(Configuration configuration)
    {
        budget.Spend(SearchBudget.NodeCost);
        bool isViable =
            CanMatch(configuration)
            && !IsTooLong(configuration.First.Pending)
            && !IsTooLong(configuration.Second.Pending)
            && configuration.States.Distance != ItemGraph.Unreachable;
        var key = new Key(
            configuration.States,
            configuration.First,
            configuration.Second,
            configuration.NeedsLookahead
        );
        if (isViable && _seen.Add(key))
        {
            _waiting.Enqueue(configuration, (EstimateTotalCost(configuration), _enqueuedCount));
            _enqueuedCount++;
        }
    }

    public bool TryDequeue([NotNullWhen(true)] out Configuration? configuration) =>
        _waiting.TryDequeue(out configuration, out _);

    /// <summary>Whether the FIRST and FOLLOW sets allow both trees to go on with the same terminal.</summary>
    public bool CanMatch(Configuration configuration)
    {
        if (configuration.NeedsLookahead)
        {
            return CanGoOnWithLookahead(configuration.First) && CanGoOnWithLookahead(configuration.Second);
        }

        SymbolList? first = configuration.First.Pending;
        SymbolList? second = configuration.Second.Pending;
        return CanBeEmpty(first) || CanBeEmpty(second) || first.First.Overlaps(second.First);
    }

    /// <summary>
    /// Adds to the cost so far that of the terminals that are still needed on the right and on the left.
    /// </summary>
    private static long EstimateTotalCost(Configuration configuration)
    {
        long onRight = Math.Max(
            configuration.First.Pending?.WordLength ?? 0,
            configuration.Second.Pending?.WordLength ?? 0
        );
        long onLeft = configuration.States.Distance;
        return configuration.Cost + (TerminalCost * (onRight + onLeft));
    }

    private static bool CanBeEmpty([NotNullWhen(false)] SymbolList? pending) => pending is null || pending.IsNullable;

    private bool CanGoOnWithLookahead(Frontier frontier)
    {
        if (frontier.Pending is not null && frontier.Pending.First.Contains(lookahead.Index))
        {
            return true;
        }

        return CanBeEmpty(frontier.Pending)
            && graph.Items.ProductionOf(frontier.Item) is { } production
            && graph.Sets.Follow(production.Head).Contains(lookahead.Index);
    }

    private bool IsTooLong(SymbolList? pending) =>
        pending is not null && pending.Count > graph.MaxBodyLength + MaxExtraPending;

    /// <summary>The parts of a configuration on which its successors depend.</summary>
    private readonly record struct Key(StateSet States, Frontier First, Frontier Second, bool NeedsLookahead);
}

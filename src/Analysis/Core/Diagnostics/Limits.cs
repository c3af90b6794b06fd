using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>
/// Bounds on the constructions whose results can be exponentially large. A construction calls a Check method as it
/// grows. A check of states, steps or productions is also where it reports its progress and can be cancelled.
/// </summary>
/// <param name="MaxStates">The maximum number of states in one automaton.</param>
/// <param name="MaxSteps">The maximum number of steps in one search.</param>
public sealed record Limits(int MaxStates = Limits.DefaultMaxStates, int MaxSteps = Limits.DefaultMaxSteps)
{
    public const int DefaultMaxStates = 200_000;

    /// <summary>
    /// The default of <see cref="MaxStates"/> for plain finite automata, whose states are far smaller than those of a
    /// parser or a lexer.
    /// </summary>
    public const int DefaultMaxFiniteStates = 2_000_000;

    public const int DefaultMaxSteps = 2_000_000;
    public const int DefaultMaxRules = 500_000;
    public const int DefaultMaxDrawn = 400;
    public const int DefaultMaxNesting = 200;

    /// <summary>
    /// The highest allowed <see cref="MaxNesting"/>. The command's stack has room for this many levels.
    /// </summary>
    public const int HighestMaxNesting = 1000;

    /// <summary>A count that passes every limit, for a caller that knows only that a limit was reached.</summary>
    internal const long Exceeded = long.MaxValue;

    /// <summary>
    /// The number of integers that an average state may take to store. It bounds the memory when states are large.
    /// </summary>
    private const long CellsPerState = 50;

    /// <summary>An automaton may always take this many integers, however low <see cref="MaxStates"/> is.</summary>
    private const long CellsAlwaysAllowed = 6 * CellsPerState * DefaultMaxStates;

    public static Limits Default { get; } = new();

    /// <summary>The maximum number of productions that a transform may make.</summary>
    public int MaxRules { get; init; } = DefaultMaxRules;

    /// <summary>
    /// The maximum number of states and edges in one picture. A larger picture is slow to lay out, and cannot be read.
    /// </summary>
    public int MaxDrawn { get; init; } = DefaultMaxDrawn;

    /// <summary>The maximum depth of groups in a rule or a pattern. <see cref="NestingLimit"/> checks it.</summary>
    public int MaxNesting { get; init; } = DefaultMaxNesting;

    /// <summary>Receives the count of each check. Null if no progress is shown.</summary>
    public Progress? Progress { get; init; }

    /// <summary>Stops a construction at its next check.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <param name="size">The number of states and edges.</param>
    /// <exception cref="LimitReachedException">The picture is too large.</exception>
    public void CheckDrawing(int size)
    {
        if (size > MaxDrawn)
        {
            throw new LimitReachedException(
                $"the picture passes the limit of {MaxDrawn} states and edges (--max-drawn)"
            );
        }
    }

    /// <param name="search">What a message calls the search, such as "listing the words".</param>
    /// <param name="steps">The number of steps so far.</param>
    /// <exception cref="LimitReachedException">The search has taken too many steps.</exception>
    public void CheckSteps(string search, long steps)
    {
        Checkpoint(search, steps, "step");
        if (steps > MaxSteps)
        {
            throw new LimitReachedException(
                $"{search} passes the limit of {Wording.Count(MaxSteps, "step")} (--max-steps)"
            );
        }
    }

    /// <param name="automaton">What a message calls the automaton, such as "the DFA".</param>
    /// <param name="states">The number of states so far.</param>
    /// <param name="cells">An estimate of the memory that the automaton takes, in integers.</param>
    /// <exception cref="LimitReachedException">The automaton has too many states, or they are too large.</exception>
    internal void CheckStates(string automaton, long states, long cells = 0)
    {
        Checkpoint(automaton, states, "state");
        long maxCells = Math.Max(CellsPerState * MaxStates, CellsAlwaysAllowed);
        if (states > MaxStates || cells > maxCells)
        {
            string problem = states > MaxStates ? "passes" : "needs more memory than goes with";
            throw new LimitReachedException(
                $"{automaton} {problem} the limit of {Wording.Count(MaxStates, "state")} (--max-states)"
            );
        }
    }

    /// <exception cref="LimitReachedException">The grammar has too many productions.</exception>
    internal void CheckRules(long productions)
    {
        Checkpoint("the result", productions, "production");
        if (productions > MaxRules)
        {
            throw new LimitReachedException(
                $"the result passes the limit of {Wording.Count(MaxRules, "production")} (--max-rules)"
            );
        }
    }

    /// <summary>Stops if the work has been cancelled, and otherwise reports its progress.</summary>
    private void Checkpoint(string work, long count, string unit)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (Progress is { } progress)
        {
            progress.Work = work;
            progress.Count = count;
            progress.Unit = unit;
        }
    }
}

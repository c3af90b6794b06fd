using Parsergen.Runtime;

namespace Parsergen.Analysis.Core.Diagnostics;

/// <summary>Bounds on constructions whose results can be exponentially large.</summary>
/// <param name="MaxStates">The most states in any one automaton.</param>
/// <param name="MaxSteps">The most steps in any one search.</param>
public sealed record Limits(int MaxStates = Limits.DefaultMaxStates, int MaxSteps = Limits.DefaultMaxSteps)
{
    public const int DefaultMaxStates = 200_000;

    public const int DefaultMaxSteps = 2_000_000;
    public const int DefaultMaxRules = 500_000;
    public const int DefaultMaxDrawn = 400;

    /// <summary>The states of a finite automaton are far smaller than a parser's or a lexer's.</summary>
    public const int DefaultMaxFiniteStates = 2_000_000;

    public const int DefaultMaxNesting = 200;

    /// <summary>Passes recurse over groups, and the command's stack has room for this many.</summary>
    public const int HighestMaxNesting = 1000;

    /// <summary>
    /// The integers that an average state may take to store, which bounds memory when states are large.
    /// </summary>
    private const long CellsPerState = 50;

    public static Limits Default { get; } = new();

    /// <summary>The most productions that a transform may make.</summary>
    public int MaxRules { get; init; } = DefaultMaxRules;

    /// <summary>The most states and edges in one picture. Laying out more is slow, and nobody could read them.</summary>
    public int MaxDrawn { get; init; } = DefaultMaxDrawn;

    /// <summary>The deepest nesting of groups in a rule or a pattern.</summary>
    public int MaxNesting { get; init; } = DefaultMaxNesting;

    /// <summary>Hears how far each construction has come, at each check of a limit.</summary>
    public Progress? Progress { get; init; }

    /// <summary>Stops a construction at its next check of a limit.</summary>
    public CancellationToken Cancellation { get; init; }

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

    /// <exception cref="LimitReachedException">The grammar has too many productions.</exception>
    public void CheckRules(long rules)
    {
        Pass("the result", rules, "production");
        if (rules > MaxRules)
        {
            throw new LimitReachedException(
                $"the result passes the limit of {Wording.Count(MaxRules, "production")} (--max-rules)"
            );
        }
    }

    /// <summary>One more than a depth of nesting.</summary>
    /// <exception cref="LimitReachedException">That is too deep.</exception>
    public static int Deeper(int depth, Location location) =>
        depth < location.File.MaxNesting
            ? depth + 1
            : throw new LimitReachedException(
                $"the nesting here passes the limit of {location.File.MaxNesting} levels (--max-nesting)"
            )
            {
                Location = location,
            };

    /// <exception cref="LimitReachedException">The automaton has too many states, or they are too large.</exception>
    public void CheckStates(string automaton, long states, long cells = 0)
    {
        Pass(automaton, states, "state");
        if (states > MaxStates || cells > Math.Max(CellsPerState * MaxStates, 6 * CellsPerState * DefaultMaxStates))
        {
            string problem = states > MaxStates ? "passes" : "needs more memory than goes with";
            throw new LimitReachedException(
                $"{automaton} {problem} the limit of {Wording.Count(MaxStates, "state")} (--max-states)"
            );
        }
    }

    /// <exception cref="LimitReachedException">The search has taken too many steps.</exception>
    public void CheckSteps(string search, long steps)
    {
        Pass(search, steps, "step");
        if (steps > MaxSteps)
        {
            throw new LimitReachedException(
                $"{search} passes the limit of {Wording.Count(MaxSteps, "step")} (--max-steps)"
            );
        }
    }

    private void Pass(string work, long count, string unit)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (Progress is { } progress)
        {
            (progress.Work, progress.Count, progress.Unit) = (work, count, unit);
        }
    }
}

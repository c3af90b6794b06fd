using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Searches for a word that an expression matches in two ways. It runs the position automaton twice on the same word,
/// breadth first, until both runs can end and they have differed somewhere.
/// </summary>
internal static class AmbiguitySearch
{
    /// <summary>This many moves count as one step against the limit.</summary>
    private const int MovesPerStep = 4;

    private static readonly Pair Initial = new(Positions.Start, Positions.Start, HaveDiffered: false);

    /// <summary>Returns a pair for each letter of a shortest such word, or null if there is no such word.</summary>
    public static List<Pair>? FindPath(Positions positions, Limits limits)
    {
        Dictionary<Pair, Pair> predecessors = new() { [Initial] = Initial };
        var pending = new Queue<Pair>([Initial]);
        long moves = 0;
        while (pending.TryDequeue(out Pair pair))
        {
            if (EndsInTwoWays(pair, positions))
            {
                return TracePath(pair, predecessors);
            }

            foreach (Pair next in SuccessorsOf(pair, positions))
            {
                if (predecessors.TryAdd(next, pair))
                {
                    pending.Enqueue(next);
                }

                moves++;
                limits.CheckSteps("the search for an ambiguous word", moves / MovesPerStep);
            }
        }

        return null;
    }

    private static bool EndsInTwoWays(Pair pair, Positions positions) =>
        positions.IsLast(pair.First)
        && positions.IsLast(pair.Second)
        && (pair.HaveDiffered || positions.IsLastInSeveralWays(pair.First));

    /// <summary>The pairs of following positions that have the same letter.</summary>
    private static IEnumerable<Pair> SuccessorsOf(Pair pair, Positions positions)
    {
        ILookup<string, int> secondsByLetter = positions.Follow(pair.Second).ToLookup(positions.LetterAt);
        foreach (int first in positions.Follow(pair.First))
        {
            foreach (int second in secondsByLetter[positions.LetterAt(first)])
            {
                bool differsHere = first != second || positions.FollowsInSeveralWays(pair.First, first);
                yield return new Pair(first, second, pair.HaveDiffered || differsHere);
            }
        }
    }

    private static List<Pair> TracePath(Pair last, Dictionary<Pair, Pair> predecessors)
    {
        List<Pair> path = [];
        for (Pair pair = last; pair != Initial; pair = predecessors[pair])
        {
            path.Add(pair);
        }

        path.Reverse();
        return path;
    }

    /// <summary>The positions of the two runs, and whether the runs have differed so far.</summary>
    public readonly record struct Pair(int First, int Second, bool HaveDiffered);
}

using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// Lists the words of an automaton by length. The search is depth first, over sets of states. It follows only the
/// moves from which a final state can be reached with exactly the letters that are left, so it meets no dead end.
/// </summary>
internal sealed class AutomatonWords
{
    /// <summary>This many nodes of the search count as one step against the limit.</summary>
    private const int NodesPerStep = 4;

    /// <summary>To copy this many letters of a word counts as one node.</summary>
    private const int LettersPerNode = 8;

    private readonly Automaton _automaton;
    private readonly Limits _limits;

    /// <summary>For each length, the states that accept a word of that length. It is extended on demand.</summary>
    private readonly List<BitSet> _accepting = [];
    private long _nodes;

    public AutomatonWords(Automaton automaton, Limits limits)
    {
        var log = new StepLog(limits);
        _automaton = automaton.WithoutEpsilon(log).Trimmed(log);
        _limits = limits;
    }

    /// <summary>
    /// Returns the length of the longest word, or 0 if there is none. Null if the language is infinite.
    /// </summary>
    public int? FindMaxLength()
    {
        Digraph graph = _automaton.Graph();
        if (graph.CyclicComponents().Any())
        {
            return null;
        }

        // With no cycle, each component is one state, and it comes after its successors.
        int[] longestPaths = new int[_automaton.StateCount];
        foreach (int[] component in graph.Components())
        {
            int state = component[0];
            foreach (int successor in graph[state])
            {
                longestPaths[state] = Math.Max(longestPaths[state], longestPaths[successor] + 1);
            }
        }

        return longestPaths.Max();
    }

    /// <summary>The words of one length, in the order of the alphabet.</summary>
    public IEnumerable<ImmutableArray<string>> OfLength(int length)
    {
        ExtendAcceptingTo(length);
        if (!_automaton.Initial.Any(_accepting[length].Contains))
        {
            yield break;
        }

        string[] word = new string[length];
        var pending = new Stack<Prefix>();
        pending.Push(new Prefix(Length: 0, LastLetter: default, [.. _automaton.Initial]));
        while (pending.TryPop(out Prefix prefix))
        {
            _nodes++;
            _limits.CheckSteps("listing the words", _nodes / NodesPerStep);
            if (prefix.Length > 0)
            {
                word[prefix.Length - 1] = _automaton.Letters[prefix.LastLetter];
            }

            if (prefix.Length == length)
            {
                _nodes += length / LettersPerNode;
                yield return [.. word];
            }
            else
            {
                PushExtensions(prefix, _accepting[length - prefix.Length - 1], pending);
            }
        }
    }

    private void ExtendAcceptingTo(int length)
    {
        if (_accepting.Count == 0)
        {
            _accepting.Add(new BitSet(_automaton.StateCount, _automaton.Final));
        }

        while (_accepting.Count <= length)
        {
            BitSet targets = _accepting[^1];
            IEnumerable<int> sources = _automaton
                .Moves.Where(move => targets.Contains(move.To))
                .Select(move => move.From);
            _accepting.Add(new BitSet(_automaton.StateCount, sources));
        }
    }

    /// <summary>Pushes the prefixes that are one letter longer. The first letter ends up on top.</summary>
    private void PushExtensions(Prefix prefix, BitSet usefulTargets, Stack<Prefix> pending)
    {
        IEnumerable<IGrouping<int, int>> targetsByLetter = _automaton
            .MovesOfAll(prefix.States)
            .Where(move => usefulTargets.Contains(move.Target))
            .GroupBy(move => move.Letter, move => move.Target)
            .OrderByDescending(targets => targets.Key);
        foreach (IGrouping<int, int> targets in targetsByLetter)
        {
            pending.Push(new Prefix(prefix.Length + 1, targets.Key, [.. targets.Distinct()]));
        }
    }

    /// <summary>A prefix of a word, with the states that it leads to.</summary>
    private readonly record struct Prefix(int Length, int LastLetter, int[] States);
}

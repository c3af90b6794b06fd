using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>The words of an automaton, by length. It follows no path that cannot end in time.</summary>
internal sealed class AutomatonWords(Automaton source, Limits limits)
{
    private readonly Automaton _automaton = source.WithoutEpsilon(new StepLog(limits)).Trimmed(new StepLog(limits));

    /// <summary>By length, the states that accept a word of it.</summary>
    private readonly List<BitSet> _accepting = [];
    private long _steps;

    /// <summary>No word is longer than this; null if the language is infinite.</summary>
    public int? Longest
    {
        get
        {
            (Digraph graph, int[] depths) = (_automaton.Graph(), new int[_automaton.StateCount]);
            graph
                .Components()
                .ForEach(component =>
                    depths[component[0]] = graph[component[0]]
                        .ToArray()
                        .Select(target => depths[target] + 1)
                        .DefaultIfEmpty()
                        .Max()
                );
            return graph.CyclicComponents().Any() ? null : depths.Max();
        }
    }

    public IEnumerable<ImmutableArray<string>> OfLength(int length)
    {
        while (_accepting.Count <= length)
        {
            _accepting.Add(
                new BitSet(
                    _automaton.StateCount,
                    _accepting is [.., BitSet after]
                        ? _automaton.Moves.Where(move => after.Contains(move.To)).Select(move => move.From)
                        : _automaton.Final
                )
            );
        }

        string[] word = new string[length];
        var waiting = new Stack<(int Depth, int Letter, int[] States)>(
            _automaton.Initial.Any(_accepting[length].Contains) ? [(0, 0, [.. _automaton.Initial])] : []
        );
        while (waiting.TryPop(out (int Depth, int Letter, int[] States) next))
        {
            limits.CheckSteps("listing the words", ++_steps / 4);
            if (next.Depth > 0)
            {
                word[next.Depth - 1] = _automaton.Letters[next.Letter];
            }

            if (next.Depth == length)
            {
                _steps += length / 8;
                yield return [.. word];
                continue;
            }

            foreach (
                IGrouping<int, int> targets in next
                    .States.SelectMany(state => _automaton.Nfa.MovesOf(state).ToArray())
                    .Where(move => _accepting[length - next.Depth - 1].Contains(move.Target))
                    .GroupBy(move => move.Letter, move => move.Target)
                    .OrderByDescending(targets => targets.Key)
            )
            {
                waiting.Push((next.Depth + 1, targets.Key, [.. targets.Distinct()]));
            }
        }
    }
}

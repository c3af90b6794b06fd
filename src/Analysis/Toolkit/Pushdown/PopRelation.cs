using Parsergen.Analysis.Core.Diagnostics;

namespace Parsergen.Analysis.Toolkit.Pushdown;

/// <summary>
/// For each state p and stack symbol X, the states q that a <see cref="NormalizedPushdown"/> can be in once it has
/// taken X off its stack, with all that it pushed in place of X. These are the productive triples (p, X, q). They are
/// computed by iteration to a fixed point.
/// </summary>
internal sealed class PopRelation
{
    /// <summary>This many operations on sets count as one step against the limit.</summary>
    private const int OperationsPerStep = 10;

    private readonly Dictionary<(string State, string Top), HashSet<string>> _statesAfter = [];

    public PopRelation(NormalizedPushdown automaton, Limits limits)
    {
        long operations = 0;
        bool grew = true;
        while (grew)
        {
            grew = false;
            foreach (NormalizedMove normalized in Enumerable.Reverse(automaton.Moves))
            {
                PushdownMove move = normalized.Move;
                HashSet<string> states = SetFor(move.From, normalized.Top);
                foreach (string state in StatesAfterPopping(move.To, move.Push))
                {
                    grew |= states.Add(state);
                }

                operations += 1 + states.Count;
                limits.CheckSteps("turning the automaton into a grammar", operations / OperationsPerStep);
            }
        }
    }

    /// <summary>The states that can be reached from a state by popping some symbols, top first.</summary>
    public string[] StatesAfterPopping(string from, ImmutableArray<string> symbols)
    {
        string[] states = [from];
        foreach (string top in symbols)
        {
            states = [.. states.SelectMany(state => _statesAfter.GetValueOrDefault((state, top)) ?? []).Distinct()];
        }

        return states;
    }

    private HashSet<string> SetFor(string state, string top)
    {
        if (!_statesAfter.TryGetValue((state, top), out HashSet<string>? states))
        {
            states = [];
            _statesAfter[(state, top)] = states;
        }

        return states;
    }
}

using System.Globalization;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Toolkit.Steps;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// A finite automaton as a user knows it: with names for its states and letters, and labels on final states.
/// </summary>
public sealed class Automaton
{
    private readonly Func<int, string> _nameOf;

    internal Automaton(ImmutableArray<string> letters, Nfa nfa, IEnumerable<int> initial, Func<int, string> nameOf) =>
        (Letters, Nfa, Initial, Tags, _nameOf) = (letters, nfa, [.. initial.Distinct()], nfa.Tags, nameOf);

    internal Automaton(ImmutableArray<string> letters, Dfa dfa, Func<int, string> nameOf) =>
        (Letters, Dfa, Initial, Tags, _nameOf) = (letters, dfa, dfa.Starts, dfa.Tags, nameOf);

    /// <summary>In ordinal order. A letter may be a word.</summary>
    public ImmutableArray<string> Letters { get; }

    public ImmutableArray<int> Initial { get; }

    public int StateCount => Tags.Length;

    public IEnumerable<int> States => Enumerable.Range(0, StateCount);

    public IEnumerable<int> Final => States.Where(IsFinal);

    public Nfa Nfa
    {
        get => field ??= Nfa.Of(Dfa!);
        private init;
    }

    public IEnumerable<(int From, int Letter, int To)> Moves
    {
        get
        {
            for (int state = 0; state < StateCount; state++)
            {
                for (int at = 0; at < Nfa.MovesOf(state).Length; at++)
                {
                    yield return (state, Nfa.MovesOf(state)[at].Letter, Nfa.MovesOf(state)[at].Target);
                }
            }
        }
    }

    /// <summary>Set where a construction has made the automaton deterministic, with every state accessible.</summary>
    public Dfa? Dfa { get; }

    internal ImmutableArray<int> Tags { get; }

    /// <summary>By tag, a final state's labels. Tag 0 has none.</summary>
    internal ImmutableArray<ImmutableArray<string>> LabelSets { get; init; } =
    [
        [],
    ];

    public static ImmutableArray<string> InOrder(IEnumerable<string> letters) =>
        [.. letters.Distinct().Order(StringComparer.Ordinal)];

    public static string Numeral(int state) => state.ToString(CultureInfo.InvariantCulture);

    public string NameOf(int state) => _nameOf(state);

    public string Spell(int letter) => letter == Nfa.Epsilon ? "ε" : Letters[letter];

    public bool IsFinal(int state) => Tags[state] != Nfa.NotFinal;

    public ImmutableArray<string> LabelsOf(int state) => IsFinal(state) ? LabelSets[Tags[state]] : [];

    public string SetOf(IEnumerable<int> states) => StepLog.SetOf(states.Select(NameOf));

    /// <summary>The states that ε-moves lead to from some, those included, in ascending order.</summary>
    public int[] Closure(IEnumerable<int> states)
    {
        HashSet<int> seen = [.. states];
        var waiting = new Stack<int>(seen);
        while (waiting.TryPop(out int state))
        {
            foreach (Move move in Nfa.MovesOf(state))
            {
                if (move.Letter == Nfa.Epsilon && seen.Add(move.Target))
                {
                    waiting.Push(move.Target);
                }
            }
        }

        return [.. seen.Order()];
    }

    public List<int> Targets(IEnumerable<int> states, int letter)
    {
        List<int> targets = [];
        foreach (int state in states)
        {
            foreach (Move move in Nfa.MovesOf(state))
            {
                if (move.Letter == letter)
                {
                    targets.Add(move.Target);
                }
            }
        }

        return targets;
    }

    public Digraph Graph(bool reversed = false)
    {
        var graph = new Digraph(StateCount);
        foreach ((int from, _, int to) in Moves)
        {
            graph.Add(reversed ? to : from, reversed ? from : to);
        }

        return graph;
    }

    /// <summary>The same automaton over more letters.</summary>
    public Automaton Over(IEnumerable<string> letters)
    {
        var wider = new AutomatonBuilder(letters.Concat(Letters));
        if (wider.Letters.Length == Letters.Length)
        {
            return this;
        }

        wider.Copy(this);
        return wider.Build(Initial);
    }
}

using System.Globalization;
using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Toolkit.Steps;
using Transition = (int From, int Letter, int To);

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>
/// A finite automaton as a user knows it. It wraps an <see cref="Core.Automata.Nfa"/> or a
/// <see cref="Core.Automata.Dfa"/> of Core/Automata, which have only numbers, and adds names for the states and
/// letters, initial states, and labels on the final states. The constructions of this folder work on it, and can record
/// their steps.
/// </summary>
public sealed class Automaton
{
    /// <summary>The initial state of an automaton that has a <see cref="Dfa"/>.</summary>
    internal const int DfaStart = 0;

    private readonly Func<int, string> _nameOf;

    internal Automaton(ImmutableArray<string> letters, Nfa nfa, IEnumerable<int> initial, Func<int, string> nameOf)
    {
        Letters = letters;
        Nfa = nfa;
        Initial = [.. initial.Distinct()];
        Tags = nfa.Tags;
        _nameOf = nameOf;
    }

    internal Automaton(ImmutableArray<string> letters, Dfa dfa, Func<int, string> nameOf)
    {
        Letters = letters;
        Dfa = dfa;
        Initial = dfa.Starts;
        Tags = dfa.Tags;
        _nameOf = nameOf;
    }

    /// <summary>The alphabet, in ordinal order. A letter may have several characters.</summary>
    public ImmutableArray<string> Letters { get; }

    /// <summary>The initial states.</summary>
    public ImmutableArray<int> Initial { get; }

    public int StateCount => Tags.Length;

    public IEnumerable<int> States => Enumerable.Range(0, StateCount);

    /// <summary>The final states.</summary>
    public IEnumerable<int> Final => States.Where(IsFinal);

    /// <summary>The automaton as an NFA. For a DFA, it is made on first use.</summary>
    public Nfa Nfa
    {
        get => field ??= Nfa.Of(Dfa!);
        private init;
    }

    /// <summary>
    /// The automaton as a DFA in which every state is accessible. Null unless a construction has made it so, even if
    /// the automaton happens to be deterministic.
    /// </summary>
    public Dfa? Dfa { get; }

    /// <summary>All the moves, in the order of their source states. The letter of an ε-move is negative.</summary>
    public IEnumerable<Transition> Moves
    {
        get
        {
            for (int state = 0; state < StateCount; state++)
            {
                for (int index = 0; index < Nfa.MovesOf(state).Length; index++)
                {
                    Move move = Nfa.MovesOf(state)[index];
                    yield return (state, move.Letter, move.Target);
                }
            }
        }
    }

    /// <summary>For each state, an index into <see cref="LabelsByTag"/>, or <see cref="Nfa.NotFinal"/>.</summary>
    internal ImmutableArray<int> Tags { get; }

    /// <summary>The labels of the final states that have each tag. <see cref="Nfa.DefaultTag"/> has none.</summary>
    internal ImmutableArray<ImmutableArray<string>> LabelsByTag { get; init; } = [ImmutableArray<string>.Empty];

    internal bool HasEpsilonMoves => Dfa is null && Moves.Any(move => move.Letter == Nfa.Epsilon);

    /// <summary>Sorts letters or labels in ordinal order, and removes duplicates.</summary>
    public static ImmutableArray<string> InOrder(IEnumerable<string> letters) =>
        [.. letters.Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Names a state by its number.</summary>
    public static string Numeral(int state) => state.ToString(CultureInfo.InvariantCulture);

    public string NameOf(int state) => _nameOf(state);

    /// <summary>Writes the letter of a move, which may be ε.</summary>
    public string Spell(int letter) => letter == Nfa.Epsilon ? "ε" : Letters[letter];

    /// <summary>Writes a set of states, as in <c>{ p, q }</c>.</summary>
    public string SetOf(IEnumerable<int> states) => StepText.FormatSet(states.Select(NameOf));

    public bool IsFinal(int state) => Tags[state] != Nfa.NotFinal;

    /// <summary>The labels of a state. A state that is not final has none.</summary>
    public ImmutableArray<string> LabelsOf(int state) => IsFinal(state) ? LabelsByTag[Tags[state]] : [];

    /// <summary>Returns the same automaton with some letters added to its alphabet.</summary>
    public Automaton Over(IEnumerable<string> letters)
    {
        var builder = new AutomatonBuilder(letters.Concat(Letters));
        if (builder.Letters.Length == Letters.Length)
        {
            return this;
        }

        builder.Copy(this);
        return builder.Build(Initial);
    }

    /// <summary>The labels of all the given states. A label may be repeated.</summary>
    internal IEnumerable<string> LabelsOfAll(IEnumerable<int> states) => states.SelectMany(state => LabelsOf(state));

    /// <summary>The moves out of all the given states.</summary>
    internal IEnumerable<Move> MovesOfAll(IEnumerable<int> states) =>
        states.SelectMany(state => Nfa.MovesOf(state).ToArray());

    /// <summary>The given states and all those that ε-moves lead to from them, in ascending order.</summary>
    internal int[] EpsilonClosure(IEnumerable<int> states)
    {
        HashSet<int> closure = [.. states];
        var pending = new Stack<int>(closure);
        while (pending.TryPop(out int state))
        {
            foreach (Move move in Nfa.MovesOf(state))
            {
                if (move.Letter == Nfa.Epsilon && closure.Add(move.Target))
                {
                    pending.Push(move.Target);
                }
            }
        }

        return [.. closure.Order()];
    }

    /// <summary>The targets of the moves on a letter out of some states. A target may be repeated.</summary>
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

    /// <summary>The graph that has an edge for each move.</summary>
    public Digraph Graph(bool reversed = false)
    {
        var graph = new Digraph(StateCount);
        foreach ((int from, _, int to) in Moves)
        {
            graph.Add(reversed ? to : from, reversed ? from : to);
        }

        return graph;
    }
}

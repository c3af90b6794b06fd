using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>Builds an <see cref="Automaton"/>. It keeps state names unique, and ignores a repeated move.</summary>
public sealed class AutomatonBuilder
{
    private readonly Nfa.Builder _nfa;
    private readonly List<string> _names = [];
    private readonly NameScope _scope = new();
    private readonly HashSet<(int From, int Letter, int To)> _moves = [];
    private readonly LabelSets _labels = new();

    public AutomatonBuilder(IEnumerable<string> letters)
    {
        Letters = Automaton.InOrder(letters);
        _nfa = new Nfa.Builder(Letters.Length);
    }

    /// <summary>The alphabet, in ordinal order.</summary>
    public ImmutableArray<string> Letters { get; }

    public int StateCount => _names.Count;

    /// <summary>Adds a state and returns its number. A name that is taken gets a prime, or else a number.</summary>
    public int AddState(string name)
    {
        _names.Add(_scope.Claim(name, $"{name}'"));
        return _nfa.AddState();
    }

    public void MakeFinal(int state, params IEnumerable<string> labels) => _nfa.MakeFinal(state, _labels.TagOf(labels));

    /// <summary>
    /// The number of a letter of the alphabet. Null stands for ε, and gives <see cref="Nfa.Epsilon"/>.
    /// </summary>
    public int LetterOf(string? letter) =>
        letter is null ? Nfa.Epsilon : Letters.BinarySearch(letter, StringComparer.Ordinal);

    public void AddMove(int from, int letter, int to)
    {
        if (_moves.Add((from, letter, to)))
        {
            _nfa.AddMove(from, letter, to);
        }
    }

    /// <summary>Adds a path that reads a word, with a new state between each two letters.</summary>
    public void AddPath(int from, IReadOnlyList<string> word, int to)
    {
        if (word.Count == 0)
        {
            AddMove(from, Nfa.Epsilon, to);
            return;
        }

        string stem = $"{_names[from]}_";
        int current = from;
        foreach (string letter in word.SkipLast(1))
        {
            int next = AddState(_scope.Next(stem));
            AddMove(current, LetterOf(letter), next);
            current = next;
        }

        AddMove(current, LetterOf(word[^1]), to);
    }

    public Automaton Build(params IEnumerable<int> initial) =>
        new(Letters, _nfa.Build(), initial, state => _names[state]) { LabelsByTag = _labels.ByTag };

    /// <summary>Adds a copy of the states of another automaton, whose letters must all be in this alphabet.</summary>
    /// <param name="other">The automaton to copy.</param>
    /// <param name="withFinals">Whether the copies of its final states are final.</param>
    /// <param name="withMoves">Whether its moves are copied.</param>
    /// <returns>The number of the copy of its state 0. The other states follow it in order.</returns>
    internal int Copy(Automaton other, bool withFinals = true, bool withMoves = true)
    {
        int offset = StateCount;
        foreach (int state in other.States)
        {
            AddState(other.NameOf(state));
            if (withFinals && other.IsFinal(state))
            {
                MakeFinal(offset + state, other.LabelsOf(state));
            }
        }

        if (withMoves)
        {
            int[] newLetters = [.. other.Letters.Select(LetterOf)];
            foreach ((int from, int letter, int to) in other.Moves)
            {
                AddMove(offset + from, letter == Nfa.Epsilon ? Nfa.Epsilon : newLetters[letter], offset + to);
            }
        }

        return offset;
    }
}

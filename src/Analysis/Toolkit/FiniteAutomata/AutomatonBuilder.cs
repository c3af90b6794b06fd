using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Toolkit.FiniteAutomata;

/// <summary>Makes an <see cref="Automaton"/>. No two of its states have one name, and no move occurs twice.</summary>
public sealed class AutomatonBuilder(IEnumerable<string> letters)
{
    private readonly List<string> _names = [];
    private readonly NameScope _scope = new();
    private readonly HashSet<(int, int, int)> _moves = [];

    public ImmutableArray<string> Letters { get; } = Automaton.InOrder(letters);

    public int StateCount => _names.Count;

    internal LabelSets Labels { get; } = new();

    private Nfa.Builder Nfa => field ??= new Nfa.Builder(Letters.Length);

    /// <summary>A name that is taken gets a prime, or failing that a number.</summary>
    public int AddState(string name)
    {
        _names.Add(_scope.Claim(name, $"{name}'"));
        return Nfa.AddState();
    }

    public void MakeFinal(int state, params IEnumerable<string> labels) => Nfa.MakeFinal(state, Labels.TagOf(labels));

    public int LetterOf(string? letter) =>
        letter is null ? Core.Automata.Nfa.Epsilon : Letters.BinarySearch(letter, StringComparer.Ordinal);

    public void AddMove(int from, int letter, int to)
    {
        if (_moves.Add((from, letter, to)))
        {
            Nfa.AddMove(from, letter, to);
        }
    }

    /// <summary>Adds a path that reads a word, through new states if it is long.</summary>
    public void AddPath(int from, IReadOnlyList<string> word, int to)
    {
        string stem = $"{_names[from]}_";
        foreach (string letter in word.SkipLast(1))
        {
            AddMove(from, LetterOf(letter), from = AddState(_scope.Next(stem)));
        }

        AddMove(from, LetterOf(word.Count == 0 ? null : word[^1]), to);
    }

    /// <summary>Adds another automaton's states and moves, and gives the number of its state 0.</summary>
    public int Copy(Automaton other, bool withFinals = true, bool withMoves = true)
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

        int[] numbers = [.. other.Letters.Select(LetterOf)];
        foreach ((int from, int letter, int to) in withMoves ? other.Moves : [])
        {
            AddMove(offset + from, letter < 0 ? letter : numbers[letter], offset + to);
        }

        return offset;
    }

    public Automaton Build(params IEnumerable<int> initial) =>
        new(Letters, Nfa.Build(), initial, state => _names[state]) { LabelSets = Labels.All };
}

/// <summary>Numbers the sets of labels that final states have.</summary>
internal sealed class LabelSets
{
    private readonly OrderedDictionary<ImmutableArray<string>, int> _tags = new(SequenceEquality<string>.Instance)
    {
        [[]] = 0,
    };

    public ImmutableArray<ImmutableArray<string>> All => [.. _tags.Keys];

    public int TagOf(IEnumerable<string> labels) =>
        Automaton.InOrder(labels) is var set && _tags.TryAdd(set, _tags.Count) ? _tags.Count - 1 : _tags[set];
}

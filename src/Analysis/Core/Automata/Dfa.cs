using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// A deterministic finite automaton whose states and letters are plain numbers from 0. Its final states have tags, as
/// those of an <see cref="Nfa"/> do. It may be incomplete. It may also have several start states, and is then several
/// automata that share states, such as the modes of a lexer.
/// </summary>
public sealed class Dfa
{
    /// <summary>The target of a missing move.</summary>
    public const int Dead = -1;

    /// <summary>The transition table, with a row for each state and a column for each letter.</summary>
    private readonly int[] _moves;

    internal Dfa(int letterCount, ImmutableArray<int> starts, ImmutableArray<int> tags, int[] moves)
    {
        LetterCount = letterCount;
        Starts = starts;
        Tags = tags;
        _moves = moves;
    }

    public int LetterCount { get; }

    public int StateCount => Tags.Length;

    public ImmutableArray<int> Starts { get; }

    /// <summary>The tag of each state, or <see cref="Nfa.NotFinal"/>.</summary>
    public ImmutableArray<int> Tags { get; }

    /// <summary>Whether every state has a move on every letter.</summary>
    internal bool IsComplete => !_moves.Contains(Dead);

    /// <summary>The target of a move, or <see cref="Dead"/>.</summary>
    public int this[int state, int letter] => _moves[(state * LetterCount) + letter];

    /// <summary>The targets of a state's moves, by letter.</summary>
    public ReadOnlySpan<int> Row(int state) => _moves.AsSpan(state * LetterCount, LetterCount);

    internal bool IsFinal(int state) => Tags[state] != Nfa.NotFinal;

    internal Dfa WithTags(ImmutableArray<int> tags) => new(LetterCount, Starts, tags, _moves);

    /// <summary>Completes the automaton with a sink. The sink is the last state, and takes the missing moves.</summary>
    internal Dfa WithSink()
    {
        int sink = StateCount;
        int[] moves =
        [
            .. _moves.Select(target => target == Dead ? sink : target),
            .. Enumerable.Repeat(sink, LetterCount),
        ];
        return new Dfa(LetterCount, Starts, Tags.Add(Nfa.NotFinal), moves);
    }

    /// <summary>Merges the letters whose columns in the transition table are equal.</summary>
    /// <returns>The automaton over the merged letters, and the new number of each old letter.</returns>
    internal (Dfa Dfa, int[] NewLetters) MergeLetters()
    {
        var columns = new SequenceInterner();
        int[] newLetters = new int[LetterCount];
        int[] column = new int[StateCount];
        for (int letter = 0; letter < LetterCount; letter++)
        {
            for (int state = 0; state < StateCount; state++)
            {
                column[state] = this[state, letter];
            }

            newLetters[letter] = columns.Intern(column);
        }

        int[] moves = new int[StateCount * columns.Count];
        for (int state = 0; state < StateCount; state++)
        {
            for (int letter = 0; letter < columns.Count; letter++)
            {
                moves[(state * columns.Count) + letter] = columns[letter][state];
            }
        }

        return (new Dfa(columns.Count, Starts, Tags, moves), newLetters);
    }
}

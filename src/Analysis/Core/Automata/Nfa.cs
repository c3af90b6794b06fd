namespace Parsergen.Analysis.Core.Automata;

/// <summary>A move of an <see cref="Nfa"/>, on a letter or on <see cref="Nfa.Epsilon"/>.</summary>
public readonly record struct Move(int Letter, int Target);

/// <summary>
/// A nondeterministic finite automaton over the letters 0 to n-1. A final state has a tag of 0 or more, which may
/// say what it accepts. A state's moves keep the order in which they were added.
/// </summary>
public sealed class Nfa
{
    public const int Epsilon = -1;
    public const int NotFinal = -1;

    private readonly int[] _firstMove;
    private readonly Move[] _moves;

    private Nfa(int letterCount, ImmutableArray<int> tags, int[] firstMove, Move[] moves) =>
        (LetterCount, Tags, _firstMove, _moves) = (letterCount, tags, firstMove, moves);

    public int LetterCount { get; }

    public int StateCount => Tags.Length;

    public ImmutableArray<int> Tags { get; }

    public static Nfa Of(Dfa dfa)
    {
        (int[] firstMove, List<Move> moves) = (new int[dfa.StateCount + 1], new(2 * dfa.StateCount));
        for (int state = 0; state < dfa.StateCount; firstMove[++state] = moves.Count)
        {
            for (int letter = 0; letter < dfa.LetterCount; letter++)
            {
                if (dfa[state, letter] != Dfa.Dead)
                {
                    moves.Add(new Move(letter, dfa[state, letter]));
                }
            }
        }

        return new Nfa(dfa.LetterCount, dfa.Tags, firstMove, [.. moves]);
    }

    public ReadOnlySpan<Move> MovesOf(int state) => _moves.AsSpan(_firstMove[state].._firstMove[state + 1]);

    public sealed class Builder(int letterCount)
    {
        private readonly List<int> _tags = [];
        private readonly List<(int From, Move Move)> _moves = [];

        public int StateCount => _tags.Count;

        public int MoveCount => _moves.Count;

        public (int From, Move Move) MoveAt(int index) => _moves[index];

        public int AddState()
        {
            _tags.Add(NotFinal);
            return _tags.Count - 1;
        }

        public void MakeFinal(int state, int tag = 0) => _tags[state] = tag;

        public void AddMove(int from, int letter, int to) => _moves.Add((from, new Move(letter, to)));

        /// <summary>
        /// Copies a DFA in, with one tag for all its final states, and gives the number of its state 0.
        /// </summary>
        public int AddCopy(Dfa dfa, int tag)
        {
            int offset = StateCount;
            for (int state = 0; state < dfa.StateCount; state++)
            {
                MakeFinal(AddState(), dfa.Tags[state] == NotFinal ? NotFinal : tag);
                for (int letter = 0; letter < dfa.LetterCount; letter++)
                {
                    if (dfa[state, letter] != Dfa.Dead)
                    {
                        AddMove(offset + state, letter, offset + dfa[state, letter]);
                    }
                }
            }

            return offset;
        }

        public Nfa Build()
        {
            int[] firstMove = new int[StateCount + 1];
            foreach ((int from, _) in _moves)
            {
                firstMove[from + 1]++;
            }

            for (int state = 0; state < StateCount; state++)
            {
                firstMove[state + 1] += firstMove[state];
            }

            int[] next = [.. firstMove];
            var moves = new Move[_moves.Count];
            foreach ((int from, Move move) in _moves)
            {
                moves[next[from]++] = move;
            }

            return new Nfa(letterCount, [.. _tags], firstMove, moves);
        }
    }
}

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// A nondeterministic finite automaton whose states and letters are plain numbers from 0. It is the form on which the
/// algorithms of this folder work, for the lexer and for the toolkit alike. It has no names and no initial states;
/// the <c>Automaton</c> of Toolkit/FiniteAutomata adds those.
/// </summary>
/// <remarks>
/// Each final state has a tag of 0 or more, which can say what the state accepts, such as a rule of a lexer. The moves
/// of a state keep the order in which they were added.
/// </remarks>
public sealed class Nfa
{
    /// <summary>The letter of a move that reads nothing.</summary>
    public const int Epsilon = -1;

    /// <summary>The tag of a state that is not final.</summary>
    public const int NotFinal = -1;

    /// <summary>The tag of a final state where final states need not be told apart.</summary>
    internal const int DefaultTag = 0;

    /// <summary>The offset in <see cref="_moves"/> of each state's first move, and then the number of moves.</summary>
    private readonly int[] _firstMove;
    private readonly Move[] _moves;

    private Nfa(int letterCount, ImmutableArray<int> tags, int[] firstMove, Move[] moves)
    {
        LetterCount = letterCount;
        Tags = tags;
        _firstMove = firstMove;
        _moves = moves;
    }

    public int LetterCount { get; }

    public int StateCount => Tags.Length;

    /// <summary>The tag of each state, or <see cref="NotFinal"/>.</summary>
    public ImmutableArray<int> Tags { get; }

    /// <summary>The NFA that has the same states, moves and tags as a DFA.</summary>
    public static Nfa Of(Dfa dfa)
    {
        int[] firstMove = new int[dfa.StateCount + 1];
        List<Move> moves = new(2 * dfa.StateCount);
        for (int state = 0; state < dfa.StateCount; state++)
        {
            for (int letter = 0; letter < dfa.LetterCount; letter++)
            {
                if (dfa[state, letter] != Dfa.Dead)
                {
                    moves.Add(new Move(letter, dfa[state, letter]));
                }
            }

            firstMove[state + 1] = moves.Count;
        }

        return new Nfa(dfa.LetterCount, dfa.Tags, firstMove, [.. moves]);
    }

    public ReadOnlySpan<Move> MovesOf(int state) => _moves.AsSpan(_firstMove[state].._firstMove[state + 1]);

    /// <summary>Collects the states and moves of an <see cref="Nfa"/>, in any order.</summary>
    internal sealed class Builder(int letterCount)
    {
        private readonly List<int> _tags = [];
        private readonly List<NfaEdge> _edges = [];

        public int StateCount => _tags.Count;

        public int MoveCount => _edges.Count;

        /// <summary>A move, by the order in which the moves were added.</summary>
        public NfaEdge EdgeAt(int index) => _edges[index];

        /// <summary>Adds a state and returns its number. The state is final if it is given a tag.</summary>
        public int AddState(int tag = NotFinal)
        {
            _tags.Add(tag);
            return _tags.Count - 1;
        }

        public void MakeFinal(int state, int tag = DefaultTag) => _tags[state] = tag;

        public void AddMove(int from, int letter, int to) => _edges.Add(new NfaEdge(from, new Move(letter, to)));

        /// <summary>Adds a copy of a DFA, and gives one tag to all the final states of the copy.</summary>
        /// <returns>The number of the copy of the DFA's state 0. The other states follow it in order.</returns>
        public int AddCopy(Dfa dfa, int tag)
        {
            int offset = StateCount;
            for (int state = 0; state < dfa.StateCount; state++)
            {
                AddState(dfa.IsFinal(state) ? tag : NotFinal);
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
            // This is a counting sort by source state, which keeps the order of each state's moves.
            int[] firstMove = new int[StateCount + 1];
            foreach (NfaEdge edge in _edges)
            {
                firstMove[edge.From + 1]++;
            }

            for (int state = 0; state < StateCount; state++)
            {
                firstMove[state + 1] += firstMove[state];
            }

            int[] nextSlot = [.. firstMove];
            var moves = new Move[_edges.Count];
            foreach ((int from, Move move) in _edges)
            {
                moves[nextSlot[from]] = move;
                nextSlot[from]++;
            }

            return new Nfa(letterCount, [.. _tags], firstMove, moves);
        }
    }
}

using Parsergen.Analysis.Core.Automata;
using Parsergen.Analysis.Core.Collections;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Regex;
using Parsergen.Analysis.Toolkit.FiniteAutomata;

namespace Parsergen.Analysis.Toolkit.Expressions;

/// <summary>
/// Builds an automaton for the lines that a pattern of grep matches, whatever anchors it has. Thompson's construction
/// first treats the anchors as extra letters. Each state is then paired with the kind of character that came before it,
/// and the kinds that may come next. An anchor becomes an ε-move that narrows the second of those.
/// </summary>
internal sealed class LinePatternAutomaton
{
    /// <summary>The memory that a move counts for against the limit, in integers.</summary>
    private const long CellsPerMove = 3;

    /// <summary>In Thompson's automaton, these are numbered after the letters of the alphabet.</summary>
    private static readonly Anchor[] Anchors =
    [
        new(LinePatterns.LineStart, AtStart: Kinds.Any, AfterWord: Kinds.None, AfterOther: Kinds.None),
        new(LinePatterns.LineEnd, AtStart: Kinds.Edge, AfterWord: Kinds.Edge, AfterOther: Kinds.Edge),
        new(@"\<", AtStart: Kinds.Word, AfterWord: Kinds.None, AfterOther: Kinds.Word),
        new(@"\>", AtStart: Kinds.None, AfterWord: Kinds.NotWord, AfterOther: Kinds.None),
        new(@"\b", AtStart: Kinds.Word, AfterWord: Kinds.NotWord, AfterOther: Kinds.Word),
        new(@"\B", AtStart: Kinds.NotWord, AfterWord: Kinds.Word, AfterOther: Kinds.NotWord),
    ];

    private readonly ImmutableArray<string> _letters;
    private readonly Limits _limits;
    private readonly Dictionary<RegularExpression, int[]> _lettersOfLeaf = [];

    /// <summary>The states of the result. Each is the three fields of a <see cref="State"/>.</summary>
    private readonly SequenceInterner _states = new();

    private LinePatternAutomaton(ImmutableArray<string> letters, Limits limits)
    {
        _letters = letters;
        _limits = limits;
    }

    /// <summary>What can be on one side of a position in a line.</summary>
    [Flags]
    private enum Kinds
    {
        None = 0,

        /// <summary>The start or the end of the line.</summary>
        Edge = 1,

        /// <summary>A letter, a digit or an underscore.</summary>
        Word = 2,

        /// <summary>Any other character.</summary>
        Other = 4,
        NotWord = Edge | Other,
        Any = Edge | Word | Other,
    }

    public static Automaton Of(RegularExpression pattern, ImmutableArray<string> letters, Limits limits) =>
        new LinePatternAutomaton(letters, limits).Build(pattern);

    private Automaton Build(RegularExpression pattern)
    {
        var builder = new Nfa.Builder(_letters.Length + Anchors.Length);
        var line = new RegularExpression.Product([LinePatterns.AnyText, pattern, LinePatterns.AnyText]);
        (int start, int end) = new Thompson(builder, LettersOf, _limits).Add(line);
        Nfa withAnchors = builder.Build();

        var result = new Nfa.Builder(_letters.Length);
        int initial = NumberOf(new State(start, Before: Kinds.Edge, Allowed: Kinds.Any));
        for (int number = initial; number < _states.Count; number++)
        {
            State state = StateAt(number);
            bool isFinal = state.ThompsonState == end && state.Allowed.HasFlag(Kinds.Edge);
            result.AddState(isFinal ? Nfa.DefaultTag : Nfa.NotFinal);
            foreach (Move move in withAnchors.MovesOf(state.ThompsonState))
            {
                if (Follow(state, move) is { } target)
                {
                    result.AddMove(number, IsAnchor(move.Letter) ? Nfa.Epsilon : move.Letter, NumberOf(target));
                }
            }

            _limits.CheckStates("the pattern's automaton", _states.Count, CellsPerMove * result.MoveCount);
        }

        return new Automaton(_letters, result.Build(), [initial], Automaton.Numeral);
    }

    /// <summary>The state after a move of Thompson's automaton. Null if the anchors forbid the move.</summary>
    private State? Follow(State state, Move move)
    {
        if (move.Letter == Nfa.Epsilon)
        {
            return state with { ThompsonState = move.Target };
        }

        if (IsAnchor(move.Letter))
        {
            Kinds allowed = state.Allowed & Anchors[move.Letter - _letters.Length].AllowedAfter(state.Before);
            return allowed == Kinds.None ? null : new State(move.Target, state.Before, allowed);
        }

        string letter = _letters[move.Letter];
        Kinds kind = letter == "_" || char.IsLetterOrDigit(letter, 0) ? Kinds.Word : Kinds.Other;
        return state.Allowed.HasFlag(kind) ? new State(move.Target, kind, Kinds.Any) : null;
    }

    private bool IsAnchor(int letter) => letter >= _letters.Length;

    private int NumberOf(State state) => _states.Intern([state.ThompsonState, (int)state.Before, (int)state.Allowed]);

    private State StateAt(int number)
    {
        ReadOnlySpan<int> fields = _states[number];
        return new State(fields[0], (Kinds)fields[1], (Kinds)fields[2]);
    }

    private int[] LettersOf(RegularExpression leaf)
    {
        if (leaf is RegularExpression.Letter name)
        {
            return [_letters.Length + Array.FindIndex(Anchors, anchor => anchor.Name == name.Name)];
        }

        // A counted repeat asks for the same leaf many times.
        if (!_lettersOfLeaf.TryGetValue(leaf, out int[]? letters))
        {
            CodePointSet set = ((RegularExpression.OneOf)leaf).Set;
            letters =
            [
                .. Enumerable
                    .Range(0, _letters.Length)
                    .Where(letter => CourseExpressions.Matches(set, _letters[letter])),
            ];
            _lettersOfLeaf[leaf] = letters;
        }

        return letters;
    }

    /// <summary>
    /// A state of Thompson's automaton, the kind that came before it, and the kinds that may come next.
    /// </summary>
    private readonly record struct State(int ThompsonState, Kinds Before, Kinds Allowed);

    /// <summary>An anchor, with what it allows next, depending on what came before it.</summary>
    private sealed record Anchor(string Name, Kinds AtStart, Kinds AfterWord, Kinds AfterOther)
    {
        public Kinds AllowedAfter(Kinds before) =>
            before switch
            {
                Kinds.Edge => AtStart,
                Kinds.Word => AfterWord,
                _ => AfterOther,
            };
    }
}

using Parsergen.Analysis.Core.Collections;

namespace Parsergen.Analysis.Core.Automata;

/// <summary>
/// A deterministic finite automaton over the letters 0 to n-1, tagged like an <see cref="Nfa"/>. It may be incomplete,
/// and it may have several starts, which are then automata that share states.
/// </summary>
public sealed class Dfa
{
    /// <summary>The target of a missing move.</summary>
    public const int Dead = -1;

    private readonly int[] _moves;

    internal Dfa(int letterCount, ImmutableArray<int> starts, ImmutableArray<int> tags, int[] moves) =>
        (LetterCount, Starts, Tags, _moves) = (letterCount, starts, tags, moves);

    public int LetterCount { get; }

    public int StateCount => Tags.Length;

    public ImmutableArray<int> Starts { get; }

    public ImmutableArray<int> Tags { get; }

    public bool IsComplete => !_moves.Contains(Dead);

    public int this[int state, int letter] => _moves[(state * LetterCount) + letter];

    public ReadOnlySpan<int> Row(int state) => _moves.AsSpan(state * LetterCount, LetterCount);

    public Dfa WithTags(ImmutableArray<int> tags) => new(LetterCount, Starts, tags, _moves);

    /// <summary>With one more state, which takes the missing moves.</summary>
    public Dfa WithSink() =>
        new(
            LetterCount,
            Starts,
            Tags.Add(Nfa.NotFinal),
            [
                .. _moves.Select(target => target == Dead ? StateCount : target),
                .. Enumerable.Repeat(StateCount, LetterCount),
            ]
        );

    /// <summary>This automaton with the letters that it treats alike made one, and each letter's new number.</summary>
    public (Dfa Dfa, int[] NewLetters) MergeLetters()
    {
        var columns = new SequenceInterner();
        int[] newLetters =
        [
            .. Enumerable
                .Range(0, LetterCount)
                .Select(letter =>
                    columns.Intern([.. Enumerable.Range(0, StateCount).Select(state => this[state, letter])])
                ),
        ];
        int[] moves = new int[StateCount * columns.Count];
        for (int at = 0; at < moves.Length; at++)
        {
            moves[at] = columns[at % columns.Count][at / columns.Count];
        }

        return (new Dfa(columns.Count, Starts, Tags, moves), newLetters);
    }
}

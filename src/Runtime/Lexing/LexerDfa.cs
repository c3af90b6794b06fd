using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>
/// A lexer's minimal DFA, with what each lexer rule does when it matches. It finds the longest match at an offset.
/// <see cref="DfaCode"/> explains the arrays.
/// </summary>
internal sealed class LexerDfa
{
    /// <summary>The class of a code unit sequence that is not a valid character.</summary>
    private const int NoClass = -1;

    /// <summary>The classes of code points below this limit, which covers most alphabets, are in one array.</summary>
    private const int DirectLimit = 0x800;

    private readonly int[] _directClasses = new int[DirectLimit];

    /// <summary>The number of character classes. It is 0 until <see cref="SuccessorsOf"/> needs it.</summary>
    private int _classCount;

    private bool[]? _canMove;

    public LexerDfa(
        ReadOnlySpan<int> rangeStarts,
        ReadOnlySpan<int> rangeClasses,
        PackedTable moves,
        ReadOnlySpan<int> modeStarts,
        ReadOnlySpan<int> accepts,
        ReadOnlySpan<int> outputs,
        ReadOnlySpan<int> modeChanges,
        string?[] names
    )
    {
        RangeStarts = rangeStarts.ToArray();
        RangeClasses = rangeClasses.ToArray();
        Moves = moves;
        ModeStarts = modeStarts.ToArray();
        Accepts = accepts.ToArray();
        Outputs = outputs.ToArray();
        ModeChanges = modeChanges.ToArray();
        Names = names;

        // Each range fills the array up to its end, and the later ranges overwrite their own parts.
        for (int range = 0; range < rangeStarts.Length && rangeStarts[range] < DirectLimit; range++)
        {
            _directClasses.AsSpan(rangeStarts[range]).Fill(rangeClasses[range]);
        }
    }

    /// <summary>The first code point of each range, in ascending order from 0.</summary>
    public int[] RangeStarts { get; }

    /// <summary>The class of the code points in each range.</summary>
    public int[] RangeClasses { get; }

    /// <summary>The next state, by state and class.</summary>
    public PackedTable Moves { get; }

    /// <summary>The start state of each mode.</summary>
    public int[] ModeStarts { get; }

    /// <summary>The lexer rule that each state accepts.</summary>
    public int[] Accepts { get; }

    /// <summary>The <see cref="LexerOutputCode"/> of each lexer rule.</summary>
    public int[] Outputs { get; }

    /// <summary>The <see cref="ModeCode"/> of each lexer rule.</summary>
    public int[] ModeChanges { get; }

    /// <summary>The name of each lexer rule, or null for a literal.</summary>
    public string?[] Names { get; }

    /// <summary>The closer of each lexer rule that has <c>%until</c>. The list is empty if no rule has one.</summary>
    public IReadOnlyList<Closer?> Closers { get; set; } = [];

    /// <summary>The name of each mode. The list may be empty.</summary>
    public IReadOnlyList<string> ModeNames { get; set; } = [];

    /// <summary>The words that stand for tokens with no pattern; null if the grammar has no such words.</summary>
    public TokenWords? Words { get; set; }

    /// <summary>The name of each lexer rule that skips text, and null for the others. The list may be empty.</summary>
    public IReadOnlyList<string?> TriviaNames { get; set; } = [];

    /// <summary>The <see cref="TriviaCode"/> of each lexer rule.</summary>
    public int[] TriviaKinds => field ??= NumberTrivia();

    public bool HasModes => ModeStarts.Length > 1;

    public LexerMode[] Modes => field ??= [.. ModeStarts.Select((_, mode) => new LexerMode(this, mode))];

    /// <summary>The states that a state has a move to, in the order of the character classes.</summary>
    public IEnumerable<int> SuccessorsOf(int state)
    {
        if (_classCount == 0)
        {
            _classCount = RangeClasses.Max() + 1;
        }

        for (int characterClass = 0; characterClass < _classCount; characterClass++)
        {
            int next = Moves[state, characterClass];
            if (next != DfaCode.NoState)
            {
                yield return next;
            }
        }
    }

    /// <summary>Whether a state has any move, so that more input could change a match that has stopped in it.</summary>
    public bool CanMoveFrom(int state)
    {
        _canMove ??= [.. Accepts.Select((_, from) => SuccessorsOf(from).Any())];
        return _canMove[state];
    }

    /// <summary>
    /// Whether a rule of a mode matches the empty text, so that it can match at the end of the input.
    /// </summary>
    public bool MatchesEmpty(int mode) => Accepts[ModeStarts[mode]] != DfaCode.NoRule;

    /// <summary>
    /// The end of the token that starts with a rule's match, or <see cref="CloserCode.NeverClosed"/>. Only a rule with
    /// <c>%until</c> has a token that is longer than its match.
    /// </summary>
    public int FindTokenEnd<TChar>(int rule, ReadOnlySpan<TChar> input, int matchStart, int matchEnd)
        where TChar : unmanaged =>
        Closers.Count > 0 && Closers[rule] is { } closer ? closer.FindEnd(input, matchStart, matchEnd) : matchEnd;

    /// <summary>
    /// The state after the code point at an offset, or <see cref="DfaCode.NoState"/>, and the number of code units in
    /// that code point.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int State, int Width) Step<TChar>(int state, ReadOnlySpan<TChar> input, int offset)
        where TChar : unmanaged
    {
        (int characterClass, int width) = DecodeClass(input, offset);
        return (characterClass == NoClass ? DfaCode.NoState : Moves[state, characterClass], width);
    }

    /// <summary>The class of the code point at an offset, or <see cref="NoClass"/> if it is ill-formed.</summary>
    /// <param name="input">UTF-8 or UTF-16.</param>
    /// <param name="offset">An offset inside the input.</param>
    /// <param name="width">The number of code units in the code point.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ClassAt<TChar>(ReadOnlySpan<TChar> input, int offset, out int width)
        where TChar : unmanaged
    {
        int unit = CodeUnits.At(input, offset);
        width = 1;
        if (unit < CodeUnits.AsciiLimit)
        {
            return _directClasses[unit];
        }

        (int characterClass, width) = DecodeClass(input, offset);
        return characterClass;
    }

    /// <summary>Runs the DFA for the longest match at an offset.</summary>
    /// <param name="input">UTF-8 or UTF-16.</param>
    /// <param name="start">The offset at which the match starts.</param>
    /// <param name="mode">The lexer's mode.</param>
    /// <param name="deadEnds">
    /// The dead ends of this input; null until one has been found. The caller keeps them from one match to the next.
    /// </param>
    public LexerMatch Match<TChar>(ReadOnlySpan<TChar> input, int start, int mode, ref DeadEnds? deadEnds)
        where TChar : unmanaged
    {
        int state = ModeStarts[mode];
        int offset = start;
        DeadEnds? knownDeadEnds = deadEnds;
        int rule = Accepts[state];
        int matchEnd = start;
        int stateAtMatchEnd = state;
        DfaStop knownStop = default;
        while (offset < input.Length)
        {
            int characterClass = ClassAt(input, offset, out int width);
            if (characterClass == NoClass)
            {
                break;
            }

            int next = Moves[state, characterClass];
            if (next == DfaCode.NoState)
            {
                break;
            }

            state = next;
            offset += width;
            if (Accepts[state] != DfaCode.NoRule)
            {
                rule = Accepts[state];
                matchEnd = offset;
                stateAtMatchEnd = state;
            }
            else if (knownDeadEnds is not null)
            {
                knownStop = knownDeadEnds.Find(state, offset, width);
                if (knownStop.IsKnown)
                {
                    break;
                }
            }
        }

        DfaStop stop = knownStop.IsKnown ? knownStop : new DfaStop(offset, state);
        if (offset - matchEnd > DeadEnds.Threshold)
        {
            deadEnds ??= new DeadEnds(Accepts.Length, input.Length);
            RecordDeadEnds(deadEnds, input[..offset], matchEnd, stateAtMatchEnd, stop);
        }

        return new LexerMatch(rule, matchEnd, stop.Offset, stop.State);
    }

    /// <summary>
    /// Runs the DFA again from the end of the match, and records that each step leads only to the stop.
    /// </summary>
    private void RecordDeadEnds<TChar>(DeadEnds deadEnds, ReadOnlySpan<TChar> text, int offset, int state, DfaStop stop)
        where TChar : unmanaged
    {
        while (offset < text.Length)
        {
            int characterClass = ClassAt(text, offset, out int width);
            state = Moves[state, characterClass];
            offset += width;
            deadEnds.Add(state, offset, width, stop);
        }
    }

    private int[] NumberTrivia()
    {
        List<string> names = [.. TriviaNames.OfType<string>().Distinct()];
        return
        [
            .. TriviaNames.Select(name => name is null ? TriviaCode.Unknown : TriviaCode.First - names.IndexOf(name)),
        ];
    }

    private (int Class, int Width) DecodeClass<TChar>(ReadOnlySpan<TChar> input, int offset)
        where TChar : unmanaged
    {
        int codePoint = CodeUnits.Decode(input, offset, out int width);
        if (codePoint < DirectLimit)
        {
            return (codePoint == CodeUnits.NoCodePoint ? NoClass : _directClasses[codePoint], width);
        }

        // If the code point starts no range, the search gives the complement of the index of the next range.
        int index = RangeStarts.AsSpan().BinarySearch(codePoint);
        return (RangeClasses[index >= 0 ? index : ~index - 1], width);
    }
}

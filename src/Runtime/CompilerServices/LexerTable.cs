using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>A lexer's minimal DFA, over classes of code points.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LexerTable
{
    /// <summary>Makes a table. A lexer rule is one pattern, with what to do when it matches.</summary>
    /// <param name="rangeStarts">The first code point of each range, ascending from 0.</param>
    /// <param name="rangeClasses">The class of each range.</param>
    /// <param name="moves">The next state by state and class, or -1.</param>
    /// <param name="modeStarts">The first state of each mode.</param>
    /// <param name="accepts">The lexer rule that each state accepts, or -1.</param>
    /// <param name="terminals">Each rule's terminal; -1 for skipped text; -2 for a part of the next token.</param>
    /// <param name="modeChanges">The mode that each rule pushes; -1 for none; -2 to pop.</param>
    /// <param name="names">Each rule's name, or null for a literal.</param>
    public LexerTable(
        ReadOnlySpan<int> rangeStarts,
        ReadOnlySpan<int> rangeClasses,
        PackedTable moves,
        ReadOnlySpan<int> modeStarts,
        ReadOnlySpan<int> accepts,
        ReadOnlySpan<int> terminals,
        ReadOnlySpan<int> modeChanges,
        string?[] names
    ) => Dfa = new LexerDfa(rangeStarts, rangeClasses, moves, modeStarts, accepts, terminals, modeChanges, names);

    /// <summary>The closer of each lexer rule that has <c>%until</c>. The list is empty if no rule has one.</summary>
    public IReadOnlyList<Closer?> Closers
    {
        get => Dfa.Closers;
        init => Dfa.Closers = value;
    }

    /// <summary>The name of each mode in messages. The list may be empty.</summary>
    public IReadOnlyList<string> ModeNames
    {
        get => Dfa.ModeNames;
        init => Dfa.ModeNames = value;
    }

    /// <summary>The name of each lexer rule that skips text, and null for the others. The list may be empty.</summary>
    public IReadOnlyList<string?> TriviaNames
    {
        get => Dfa.TriviaNames;
        init => Dfa.TriviaNames = value;
    }

    /// <summary>The words that stand for tokens with no pattern; null if there are none.</summary>
    public TokenWords? Words
    {
        get => Dfa.Words;
        init => Dfa.Words = value;
    }

    /// <summary>Holds the arrays and runs them.</summary>
    internal LexerDfa Dfa { get; }

    /// <summary>The end of a rule's token whose opening has been matched, or -1 if it is never closed.</summary>
    public int Close<TChar>(int rule, ReadOnlySpan<TChar> input, int start, int finish)
        where TChar : unmanaged => Dfa.FindTokenEnd(rule, input, start, finish);

    /// <summary>
    /// The rule with the longest match at an offset, or -1, and the end of that match. All calls for one input take
    /// linear time together.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public (int Rule, int Finish) Longest<TChar>(
        ReadOnlySpan<TChar> input,
        int start,
        int mode,
        ParserWorkspace workspace
    )
        where TChar : unmanaged
    {
        LexerMatch match = Dfa.Match(input, start, mode, ref workspace.DeadEnds);
        workspace.NoteMatch(start, match, input.Length);
        return (match.Rule, match.End);
    }

    /// <summary>The terminal of a lexer rule that gives a token.</summary>
    public int TerminalOf(int rule) => Dfa.Outputs[rule];

    /// <summary>The state after the code point at an offset, or -1, and the number of its code units.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public (int State, int Width) Step<TChar>(int state, ReadOnlySpan<TChar> input, int offset)
        where TChar : unmanaged => Dfa.Step(state, input, offset);
}

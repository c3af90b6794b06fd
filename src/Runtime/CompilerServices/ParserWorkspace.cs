using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Nesting;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The buffers that a parser keeps from one input to the next, and the depth limit of a run.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ParserWorkspace
{
    /// <summary>A recursive parser starts to check the thread's stack at this depth.</summary>
    private const int FirstCheckedDepth = 8;

    /// <summary>An idle parser holds larger buffers than this only through a weak reference.</summary>
    private const long MaxKeptBytes = 16 << 20;

    private const int MinBufferLength = 64;
    private const int InitialModeCapacity = 8;

    /// <summary>The lexer's dead ends in this input. It is a field, because the DFA takes it by reference.</summary>
    internal DeadEnds? DeadEnds;

    /// <summary>The workspace of the last run, if that was too large to keep.</summary>
    private WeakReference<ParserWorkspace>? _oversized;

    /// <summary>The object in which the parser's actions keep their values. Generated code defines its type.</summary>
    public object? ActionValues { get; set; }

    /// <summary>An estimate of the size of <see cref="ActionValues"/>.</summary>
    internal long ActionBytes { get; set; }

    /// <summary>The buffer of <see cref="TreeSink"/>.</summary>
    internal EntryBuffer Entries { get; } = new();

    /// <summary>The buffer of <see cref="LrStack"/>.</summary>
    internal LrFrame[] Frames { get; set; } = new LrFrame[MinBufferLength];

    /// <summary>The buffer of <see cref="LexerModes"/>.</summary>
    internal ModeFrame[] Modes { get; set; } = new ModeFrame[InitialModeCapacity];

    /// <summary>The tokens of this run; null if the grammar has no hook.</summary>
    internal TokenBuffer? HookTokens { get; private set; }

    /// <summary>
    /// The start of the first match that the lexer took only because the input ended inside a longer one. In a stream,
    /// more input could change the tokens from there on.
    /// </summary>
    internal int FirstUnsureOffset { get; set; }

    /// <summary>
    /// For a stream, the offsets at which the lexer has pushed a mode onto the empty stack, or has emptied that stack.
    /// Null in any other run.
    /// </summary>
    internal List<int>? ModeLog { get; init; }

    internal int MaxDepth { get; private set; }

    /// <summary>An LR stack of up to this height cannot be too deep, so its levels are not counted.</summary>
    internal int UncountedHeight { get; set; }

    /// <summary>Counts the levels of an LR stack; null until it has grown past <see cref="UncountedHeight"/>.</summary>
    internal OpenLevels? Levels { get; set; }

    /// <summary>How many LR frames may be used. Code from release 0.1.0 estimates the depth at this limit.</summary>
    internal int FrameLimit { get; set; }

    /// <summary>The token at which the input became too deep; null if it did not.</summary>
    internal TextSpan? TooDeepAt { get; private set; }

    /// <summary>Whether the thread's stack, and not <see cref="MaxDepth"/>, has stopped the run.</summary>
    internal bool StackRanOut { get; private set; }

    private long SizeInBytes => BytesOf(Frames) + BytesOf(Modes) + ActionBytes + (HookTokens?.SizeInBytes ?? 0);

    /// <summary>
    /// Takes a parser's workspace for one run. Until it is returned, another thread gets a new workspace, and so does
    /// an action that calls the same parser.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ParserWorkspace Take(ref ParserWorkspace? kept, int maxDepth)
    {
        ParserWorkspace workspace = Interlocked.Exchange(ref kept, null) ?? new ParserWorkspace();
        if (workspace._oversized is { } weak && weak.TryGetTarget(out ParserWorkspace? oversized))
        {
            workspace = oversized;
        }

        workspace.Prepare(maxDepth);
        return workspace;
    }

    /// <summary>Gives this workspace back to its parser after a run.</summary>
    public void Return(ref ParserWorkspace? kept)
    {
        DeadEnds = null;
        Levels = null;
        HookTokens?.Reset();
        Entries.Trim();
        ParserWorkspace next = SizeInBytes <= MaxKeptBytes ? this : new ParserWorkspace { _oversized = new(this) };
        Volatile.Write(ref kept, next);
    }

    /// <summary>Makes this run take its tokens through a hook. The hook must be the same in every run.</summary>
    public void UseHook<TKind>(LexerTable table, SymbolTable symbols, TokenHook<TKind> hook)
        where TKind : struct, Enum
    {
        HookTokens ??= new HookTokenBuffer<TKind>(table.Dfa, symbols, hook);
        HookTokens.Reset();
    }

    /// <summary>Lets the hook ask what the parser expects. It must come after <see cref="UseHook"/>.</summary>
    /// <param name="grammar">The parser's grammar.</param>
    /// <param name="entry">The number of the start rule.</param>
    public void UseParser(GeneratedGrammar grammar, int entry)
    {
        HookTokens!.StartContextOf = grammar.StartContextOf;
        HookTokens.Entry = entry;
    }

    /// <summary>Notes that the lexer has reached the end of the input in vain, in a match from an offset.</summary>
    public void NoteUnsureMatch(int start) => FirstUnsureOffset = Math.Min(FirstUnsureOffset, start);

    /// <summary>Whether a recursive parser may go on with this many levels open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoom(int depth) => depth <= MaxDepth && (depth < FirstCheckedDepth || CheckThreadStack());

    /// <summary>Notes the token at which the input became too deep.</summary>
    /// <returns>False, for the parser to return.</returns>
    public bool FailTooDeep(int start, int finish)
    {
        TooDeepAt = TextSpan.Between(start, finish);
        return false;
    }

    /// <summary>Forgets the last run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Prepare(int maxDepth)
    {
        MaxDepth = maxDepth;
        UncountedHeight = maxDepth;
        Levels = null;
        TooDeepAt = null;
        StackRanOut = false;
        DeadEnds = null;
        FirstUnsureOffset = int.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteMatch(int start, LexerMatch match, int inputLength)
    {
        if (match.StopOffset == inputLength && match.End < inputLength)
        {
            NoteUnsureMatch(start);
        }
    }

    /// <summary>A copy of a buffer with twice its length, as far as an array allows.</summary>
    internal static T[] Doubled<T>(T[] buffer)
    {
        Array.Resize(ref buffer, (int)Math.Clamp(2L * buffer.Length, MinBufferLength, Array.MaxLength));
        return buffer;
    }

    internal static long BytesOf<T>(T[] buffer) => (long)buffer.Length * Unsafe.SizeOf<T>();

    private bool CheckThreadStack()
    {
        StackRanOut = !RuntimeHelpers.TryEnsureSufficientExecutionStack();
        return !StackRanOut;
    }
}

using System.ComponentModel;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing;
using Parsergen.Runtime.Repairing.Streams;
using Parsergen.Runtime.Tracing;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// An LL or LR parse table. A generated parser only says whether its input fits. To explain an error or to make a
/// trace, it calls this class, which runs the table in the interpreter.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ParseTable
{
    private protected ParseTable(SymbolTable symbols, ProductionTable productions, ReadOnlySpan<int> entries)
    {
        Symbols = symbols;
        Productions = productions;
        Entries = entries.ToArray();
    }

    /// <summary>
    /// Where levels of nesting open: a <c>LevelMark</c> for each state of an LR table, or for each symbol in the bodies
    /// of an LL table. Null in code from release 0.1.0.
    /// </summary>
    public IReadOnlyList<int>? LevelMarks { get; init; }

    /// <summary>The nonterminal of each entry (start rule).</summary>
    internal int[] Entries { get; }

    internal SymbolTable Symbols { get; }

    internal ProductionTable Productions { get; }

    /// <summary>Runs this table step by step. It is made on first use, so a parse with no error does not pay.</summary>
    internal Driver Driver => field ??= CreateDriver();

    /// <summary>The result for an input that a generated parser has just rejected.</summary>
    /// <param name="lexer">The parser's lexer.</param>
    /// <param name="source">The input.</param>
    /// <param name="entry">The number of the start rule.</param>
    /// <param name="workspace">The workspace of the failed run.</param>
    /// <param name="maxErrors">The most errors to report; 0 for the first alone, with no repair.</param>
    /// <param name="toRoot">Makes the root of the repaired tree; null if the start rule has a type.</param>
    public ParseResult<T> Explain<TKind, T>(
        LexerTable lexer,
        SourceText source,
        int entry,
        ParserWorkspace workspace,
        int maxErrors,
        Func<NodeHandle<TKind>, T>? toRoot
    )
        where TKind : struct, Enum
    {
        if (workspace.TooDeepAt is { } token)
        {
            SyntaxError tooDeep = workspace.StackRanOut
                ? ErrorMessages.StackRanOut(source, token)
                : ErrorMessages.TooDeep(source, token, workspace.MaxDepth);
            return new ParseResult<T>(default!, [tooDeep]);
        }

        TokenSource tokens = TokensOf(lexer, source, workspace);
        if (maxErrors == 0)
        {
            SyntaxError? first = new Interpreter(Driver, source, tokens).Run(entry);
            return new ParseResult<T>(default!, [first ?? ErrorMessages.IllFormed(source)]);
        }

        var parser = new RepairingParser(Driver, source, TokenStream.Of(lexer.Dfa, source, tokens), entry)
        {
            Buffer = workspace.Entries,
        };
        (IReadOnlyList<SyntaxError> errors, FlatTree? tree) = parser.Run(
            maxErrors,
            buildsTree: toRoot is not null,
            workspace.MaxDepth
        );
        T root = tree is null ? default! : toRoot!(NodeHandle<TKind>.RootOf(tree));
        return new ParseResult<T>(root, errors.Count > 0 ? errors : [ErrorMessages.IllFormed(source)]);
    }

    /// <summary>Parses an input step by step, for a person to follow.</summary>
    /// <param name="lexer">The parser's lexer.</param>
    /// <param name="source">The input.</param>
    /// <param name="entry">The number of the start rule.</param>
    /// <param name="workspace">The workspace of this run.</param>
    public ParseTrace Trace(LexerTable lexer, SourceText source, int entry, ParserWorkspace workspace)
    {
        TokenSource tokens = TokensOf(lexer, source, workspace);
        var recorder = new TraceRecorder(Driver, source, tokens, Symbols.NameOf);
        var interpreter = new Interpreter(Driver, source, tokens) { OnStep = recorder.Record };
        return recorder.Finish(interpreter.Run(entry));
    }

    private protected abstract Driver CreateDriver();

    /// <summary>If the parser has a hook, the tokens that the hook has given in this run are used again.</summary>
    private static TokenSource TokensOf(LexerTable lexer, SourceText source, ParserWorkspace workspace)
    {
        if (workspace.HookTokens is not null || lexer.Words is not null)
        {
            return new LexerTokenSource(workspace.HookTokens ?? new TokenBuffer(lexer.Dfa), source);
        }

        var patterns = new RecoveringLexer(lexer.Dfa);
        return new ScannedTokens(patterns, source, new LexerState(source.ContentStart, patterns.InitialModes));
    }
}

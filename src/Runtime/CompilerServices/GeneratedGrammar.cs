using System.Collections.Concurrent;
using System.ComponentModel;
using Parsergen.Runtime.Completing;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Streaming;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>
/// The tables of one generated parser, and the services that run on them. A table is loaded only when it is needed.
/// </summary>
/// <param name="lexer">Gives the lexer's table.</param>
/// <param name="parser">Gives the parse table.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GeneratedGrammar(Func<LexerTable> lexer, Func<ParseTable> parser)
{
    internal LexerTriviaReader TriviaReader { get; } = new(() => lexer().Dfa);

    private Completer Completer => field ??= new Completer(parser().Driver, lexer().Dfa);

    /// <summary>The shape of each start rule that has been used for a stream.</summary>
    private ConcurrentDictionary<int, ItemShape> Shapes => field ??= [];

    /// <summary>
    /// Gives the parser before the first token of a start rule. Only a call of it loads the parse table.
    /// </summary>
    internal Func<int, ParserContext> StartContextOf =>
        field ??= entry => new DriverContext(parser().Driver, parser().Driver.Start(entry));

    /// <summary>Wraps UTF-16 input, whose tokens can then give their trivia as tokens.</summary>
    public SourceText Source(ReadOnlyMemory<char> text) => new(text) { TriviaReader = TriviaReader };

    /// <summary>Wraps UTF-8 input, whose tokens can then give their trivia as tokens.</summary>
    public SourceText Source(ReadOnlyMemory<byte> utf8) => new(utf8) { TriviaReader = TriviaReader };

    /// <summary>All the tokens of an input, with its trivia and its unreadable text.</summary>
    /// <param name="source">A result of <see cref="Source(ReadOnlyMemory{char})"/>.</param>
    /// <param name="hook">The parser's hook, or null if it has none.</param>
    public IEnumerable<Token<TKind>> Tokenize<TKind>(SourceText source, TokenHook<TKind>? hook)
        where TKind : struct, Enum => CoveringTokens.Of<TKind>(source, LexemesOf(source, hook, entry: 0));

    /// <summary>What may come at an offset of a text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="offset">The offset.</param>
    /// <param name="entry">The number of the start rule.</param>
    /// <param name="hook">The parser's hook, or null if it has none.</param>
    public Completion<TKind> Complete<TKind>(string text, int offset, int entry, TokenHook<TKind>? hook)
        where TKind : struct, Enum
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, text.Length);
        SourceText source = Source(text.AsMemory());
        return Completer.Complete<TKind>(source, LexemesOf(source, hook, entry), offset, entry);
    }

    internal ItemShape ShapeOf(int entry, int rule, int separator, bool atLeastOne, bool mayEndWithSeparator) =>
        Shapes.GetOrAdd(entry, _ => new ItemShape(parser().Driver, lexer().Dfa, entry, rule, separator, atLeastOne)
        {
            MayEndWithSeparator = mayEndWithSeparator,
        });

    internal TokenBuffer NewHookTokens<TKind>(TokenHook<TKind> hook, int entry)
        where TKind : struct, Enum =>
        new HookTokenBuffer<TKind>(lexer().Dfa, parser().Symbols, hook)
        {
            StartContextOf = StartContextOf,
            Entry = entry,
        };

    // This is an iterator, so that each enumeration reads the input with a lexer of its own.
    private IEnumerable<Lexeme> LexemesOf<TKind>(SourceText source, TokenHook<TKind>? hook, int entry)
        where TKind : struct, Enum
    {
        IEnumerable<Lexeme> lexemes = hook is null
            ? new RecoveringLexer(lexer().Dfa).ScanAll(source)
            : NewHookTokens(hook, entry).ReadAll(source);
        foreach (Lexeme lexeme in lexemes)
        {
            yield return lexeme;
        }
    }
}

using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;
using Parsergen.Runtime.CompilerServices;
using Parsergen.Runtime.Interpreting;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>
/// A place where an input does not fit, and the names of exactly the terminals that could have come there.
/// </summary>
public sealed record InputError(Location Location, string Message, ImmutableArray<string> Expected)
{
    /// <summary>Where the repair is, if that is on another line.</summary>
    public RelatedLocation? Related { get; init; }

    public Diagnostic ToDiagnostic() =>
        new(Severity.Error, DiagnosticCode.InputRejected, Location, Message) { Related = Related };
}

/// <summary>
/// An input cut into terminals, up to its end or to the first text that is none, which has the terminal -1.
/// </summary>
public sealed class Sentence
{
    private readonly ImmutableArray<SymbolInfo> _symbols;
    private readonly List<Lexeme> _tokens;

    internal Sentence(Location input, ImmutableArray<SymbolInfo> symbols, List<Lexeme> tokens)
    {
        (Input, _symbols, _tokens) = (input, symbols, tokens);
        Terminals =
        [
            .. tokens.Where(token => token.Terminal != 0).Select(token => token.IsSound ? token.Terminal : -1),
        ];
    }

    public Location Input { get; }

    public int[] Terminals { get; }

    /// <summary>The error of the text that is no terminal, if there is any.</summary>
    public InputError? Unknown => Terminals is [.., < 0] ? ErrorAt(Terminals.Length - 1, []) : null;

    public string TextAt(int position) => Locate(_tokens[position].Span).Text;

    /// <summary>
    /// The errors of a sentence that fits up to a position. An unknown word is named even if it comes later.
    /// </summary>
    public ImmutableArray<InputError> FailAt(int position, IEnumerable<int> expected) =>
        Unknown is { } later && position < Terminals.Length - 1
            ? [ErrorAt(position, [.. expected]), later]
            : [ErrorAt(position, [.. expected])];

    private Location Locate(TextSpan span) => Input.Slice(span.Start, span.Length);

    private string DisplayOf(int terminal) => terminal == 0 ? "end of input" : _symbols[terminal].Display;

    private InputError ErrorAt(int position, int[] expected)
    {
        Lexeme token = _tokens[position];
        Problem? problem = token.IsSound ? null : token.Problem;

        // There is no parser state to say which soft keywords are only names here, so the name covers them all.
        int[] named =
        [
            .. expected.Where(terminal => _symbols[terminal].SoftFor is not { } name || !expected.Contains(name.Index)),
        ];
        problem ??= ErrorMessages.Unexpected(Input.Source, token, named, DisplayOf);
        return new InputError(
            Locate(problem.Span),
            problem.Message,
            [.. expected.Select(terminal => _symbols[terminal].Name)]
        );
    }
}

/// <summary>Cuts inputs into a grammar's terminals: by its lexer, or else by their names.</summary>
public sealed class Tokenizer
{
    private readonly ImmutableArray<SymbolInfo> _terminals;
    private readonly WordSplitter? _splitter;

    /// <param name="terminals">The end of the input, then the other terminals.</param>
    /// <param name="style">How they are parted.</param>
    public Tokenizer(IEnumerable<SymbolInfo> terminals, InputStyle style) =>
        _splitter = new WordSplitter(_terminals = [.. terminals], style);

    public Tokenizer(ParserDefinition definition, Func<LexerAutomaton> lexer)
    {
        _terminals = definition.Symbols[..definition.TerminalCount];
        Lexer = definition.Input == InputStyle.Lexer ? RuntimeTables.PackLexer(definition, lexer()) : null;
        _splitter = Lexer is null ? new WordSplitter(_terminals, definition.Input) : null;
    }

    /// <summary>Null if terminals are written by their names.</summary>
    internal LexerTable? Lexer { get; }

    /// <summary>For an automaton's letters, of which letter n is terminal n + 1.</summary>
    public static Tokenizer OfLetters(IReadOnlyCollection<string> letters, SourceFile file, bool isExact = false)
    {
        InputStyle characters = isExact ? InputStyle.ExactCharacters : InputStyle.Characters;
        return new(
            [
                SymbolInfo.EndOf(file),
                .. letters.Select(letter => new SymbolInfo(letter, file.At(0, 0)) { Literal = letter }),
            ],
            letters.All(WordSplitter.IsCharacter) ? characters : InputStyle.Words
        );
    }

    public Sentence Read(Location input)
    {
        Func<int, Lexeme> tokens = Open(input);
        List<Lexeme> read = [];
        do
        {
            read.Add(tokens(read.Count));
        } while (read[^1] is { IsSound: true, Terminal: > 0 });
        return new Sentence(input, _terminals, read);
    }

    /// <summary>The tokens of an input, by number.</summary>
    internal Func<int, Lexeme> Open(Location input)
    {
        List<Lexeme>? words = _splitter?.Split(input.Text);
        return words is null
            ? new TokenFeed(Lexer!).Of(input.Source)
            : index => words[Math.Min(index, words.Count - 1)];
    }
}

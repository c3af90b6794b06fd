using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lexing;
using Parsergen.Analysis.Compiler.Packing;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>
/// Cuts inputs into a grammar's terminals. It uses the grammar's lexer if there is one. Otherwise the input writes
/// each terminal by its name.
/// </summary>
public sealed class Tokenizer
{
    private readonly ImmutableArray<SymbolInfo> _terminals;

    /// <summary>Null if the grammar has a lexer.</summary>
    private readonly WordSplitter? _splitter;

    /// <summary>Makes a tokenizer for terminals that are written by their names.</summary>
    /// <param name="terminals">The end of the input, then the other terminals.</param>
    /// <param name="style">How the input separates them.</param>
    public Tokenizer(IEnumerable<SymbolInfo> terminals, InputStyle style)
    {
        _terminals = [.. terminals];
        _splitter = new WordSplitter(_terminals, style);
    }

    /// <param name="definition">The grammar.</param>
    /// <param name="lexer">Gives the lexer. It is called only if the grammar has one.</param>
    public Tokenizer(ParserDefinition definition, Func<LexerAutomaton> lexer)
    {
        _terminals = definition.Symbols[..definition.TerminalCount];
        if (definition.Input == InputStyle.Lexer)
        {
            Dfa = RuntimeTables.PackLexer(definition, lexer()).Dfa;
        }
        else
        {
            _splitter = new WordSplitter(_terminals, definition.Input);
        }
    }

    /// <summary>The grammar's lexer; null if terminals are written by their names.</summary>
    internal LexerDfa? Dfa { get; }

    /// <summary>A tokenizer for the letters of an automaton. Letter n is terminal n + 1.</summary>
    /// <param name="letters">The alphabet.</param>
    /// <param name="file">The automaton's file.</param>
    /// <param name="isExact">Whether characters are compared as they are, with no Unicode normalisation.</param>
    public static Tokenizer OfLetters(IReadOnlyCollection<string> letters, SourceFile file, bool isExact = false)
    {
        InputStyle characterStyle = isExact ? InputStyle.ExactCharacters : InputStyle.Characters;
        InputStyle style = letters.All(WordSplitter.IsCharacter) ? characterStyle : InputStyle.Words;
        IEnumerable<SymbolInfo> terminals = letters.Select(letter => new SymbolInfo(letter, file.At(0, 0))
        {
            Literal = letter,
        });
        return new Tokenizer(terminals.Prepend(SymbolInfo.EndOf(file)), style);
    }

    public Sentence Read(Location input) => new(input, _terminals, Open(input).ReadUntilError());

    /// <summary>The tokens of an input, for a parser that asks for them one by one.</summary>
    internal TokenSource Open(Location input) =>
        _splitter is null
            ? new LexerTokenSource(new TokenBuffer(Dfa!), input.Source)
            : new WordTokenSource(_splitter.Split(input.Text));

    /// <summary>The tokens that a <see cref="WordSplitter"/> has found. The last is the end of the input.</summary>
    private sealed class WordTokenSource(List<Lexeme> words) : TokenSource
    {
        public override Lexeme TokenAt(int index, ParserContext context) => words[Math.Min(index, words.Count - 1)];
    }
}

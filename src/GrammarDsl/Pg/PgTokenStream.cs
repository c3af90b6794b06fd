using Antlr4.Runtime;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>
/// The tokens of a .pg file, and where they are. ANTLR counts code points, and a location counts chars.
/// </summary>
internal sealed class PgTokenStream
{
    private readonly List<int> _offsets = [0];
    private readonly Dictionary<int, CodeBlock> _actions = [];

    public PgTokenStream(SourceFile file)
    {
        File = file;
        foreach (System.Text.Rune rune in file.Text.EnumerateRunes())
        {
            _offsets.Add(_offsets[^1] + rune.Utf16SequenceLength);
        }

        Tokens = [.. ReadTokens()];
    }

    public SourceFile File { get; }

    public ImmutableArray<IToken> Tokens { get; }

    public Location Locate(IToken token) => File.At(_offsets[token.StartIndex], _offsets[token.StopIndex + 1]);

    public Location Locate(Antlr4.Runtime.Tree.ITerminalNode node) => Locate(node.Symbol);

    /// <summary>An empty piece lies at the token before it: the arrow, bar or bracket that opens it.</summary>
    public Location Locate(ParserRuleContext context) =>
        context.Stop.TokenIndex < context.Start.TokenIndex
            ? Locate(context.Stop)
            : Locate(context.Start).Through(Locate(context.Stop));

    /// <summary>What lies between a piece's first and last tokens.</summary>
    public Location Inside(ParserRuleContext context) =>
        File.At(Locate(context.Start).Span.End, Locate(context.Stop).Span.Start);

    public Location After(IToken token) => Locate(token).Slice(Locate(token).Span.Length, 0);

    /// <summary>The C# of the action that a brace opens.</summary>
    public CodeBlock CodeAfter(IToken openBrace) => _actions[openBrace.StartIndex];

    // A raw string's delimiters must be counted, which ANTLR's lexer cannot do. So it is moved past each action.
    private List<IToken> ReadTokens()
    {
        var characters = new Characters(this);
        var lexer = new PgLexer(characters, TextWriter.Null, TextWriter.Null);
        var scanner = new CodeScanner(File, CodeSyntax.CSharp);
        List<IToken> tokens = [];
        for (IToken token = lexer.NextToken(); token.Type != TokenConstants.EOF; token = lexer.NextToken())
        {
            tokens.Add(token);
            if (token.Type != PgLexer.OpenBrace)
            {
                continue;
            }

            CodeBlock? block = scanner.ReadBlock(_offsets[token.StartIndex]);
            if (block is null)
            {
                break;
            }

            _actions[token.StartIndex] = block;
            int close = _offsets.BinarySearch(block.End - 1);
            tokens.Add(Supplied(token, PgLexer.Code, token.StartIndex + 1, close - 1));
            tokens.Add(Supplied(token, PgLexer.CloseBrace, close, close));
            characters.Seek(close + 1);
        }

        return tokens;
    }

    private static CommonToken Supplied(IToken model, int type, int first, int last) =>
        new(Tuple.Create(model.TokenSource, model.InputStream), type, TokenConstants.DefaultChannel, first, last);

    /// <summary>ANTLR's lexer reads an unclosed thing to its end, and then goes back. Thousands of those would take quadratic time.</summary>
    private sealed class Characters(PgTokenStream tokens) : CodePointCharStream(tokens.File.Text)
    {
        private long _allowance = 1_000_000 + (10L * tokens.File.Text.Length);

        public override void Seek(int index)
        {
            if ((_allowance -= Math.Max(Index - index, 0)) < 0)
            {
                throw new SyntaxException(
                    tokens.File.At(tokens._offsets[index], tokens._offsets[index]),
                    "too many things up to here are opened and never closed"
                );
            }

            base.Seek(index);
        }
    }
}

using Antlr4.Runtime;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Code;
using Parsergen.GrammarDsl.Pg.Antlr;
using Parsergen.GrammarDsl.Text;

namespace Parsergen.GrammarDsl.Pg;

/// <summary>The tokens of a .pg file, and their locations.</summary>
internal sealed class PgTokenStream
{
    /// <summary>
    /// The offset of each code point in the text, and then the length of the text. ANTLR's indices count code points,
    /// but a location counts chars.
    /// </summary>
    private readonly List<int> _offsets = [0];

    /// <summary>The code of each action, by ANTLR's index of its opening brace.</summary>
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

    /// <summary>
    /// The tokens, without one for the end of the file. They stop at the brace of an unclosed action.
    /// </summary>
    public ImmutableArray<IToken> Tokens { get; }

    public Location Locate(IToken token) => File.At(_offsets[token.StartIndex], _offsets[token.StopIndex + 1]);

    /// <summary>Returns the empty location just after a token.</summary>
    public Location After(IToken token)
    {
        int end = Locate(token).Span.End;
        return File.At(end, end);
    }

    /// <summary>Returns the C# of the action that a brace opens.</summary>
    public CodeBlock CodeAfter(IToken openBrace) => _actions[openBrace.StartIndex];

    /// <summary>
    /// Finding the end of C# code needs counting, for example of the quotes of a raw string, and ANTLR's lexer cannot
    /// count. So a <see cref="CodeScanner"/> reads each action, and the lexer is moved past it.
    /// </summary>
    private List<IToken> ReadTokens()
    {
        var characters = new LimitedCharStream(this);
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
            int closeBraceIndex = _offsets.BinarySearch(block.End - 1);
            tokens.Add(CreateToken(token, PgLexer.Code, token.StartIndex + 1, closeBraceIndex - 1));
            tokens.Add(CreateToken(token, PgLexer.CloseBrace, closeBraceIndex, closeBraceIndex));
            characters.Seek(closeBraceIndex + 1);
        }

        return tokens;
    }

    /// <summary>Makes a token in the same input as another. Both indices are inclusive.</summary>
    private static CommonToken CreateToken(IToken neighbour, int type, int firstIndex, int lastIndex)
    {
        var source = Tuple.Create(neighbour.TokenSource, neighbour.InputStream);
        return new CommonToken(source, type, TokenConstants.DefaultChannel, firstIndex, lastIndex);
    }

    /// <summary>
    /// The lexer's input, with a limit on how far the lexer may go back in total. ANTLR's lexer reads an unclosed
    /// pattern or comment as far as it can, and then goes back. Thousands of those would take quadratic time.
    /// </summary>
    private sealed class LimitedCharStream(PgTokenStream stream) : CodePointCharStream(stream.File.Text)
    {
        private const long BaseAllowance = 1_000_000;
        private const long AllowancePerChar = 10;

        /// <summary>How many more code points the lexer may go back over.</summary>
        private long _allowance = BaseAllowance + (AllowancePerChar * stream.File.Text.Length);

        public override void Seek(int index)
        {
            _allowance -= Math.Max(Index - index, 0);
            if (_allowance < 0)
            {
                int offset = stream._offsets[index];
                throw new SyntaxException(
                    stream.File.At(offset, offset),
                    "too many things up to here are opened and never closed"
                );
            }

            base.Seek(index);
        }
    }
}

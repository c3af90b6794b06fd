namespace Parsergen.Runtime.Lexing;

/// <summary>The lexer's offset and modes after a token, and the progress of that token.</summary>
/// <param name="Offset">The offset from which the next token is read.</param>
/// <param name="Modes">The modes in which it is read.</param>
/// <param name="Progress">A number that grows with each token, and that says how far into the input it is.</param>
internal readonly record struct LexerState(int Offset, ModeStack Modes, long Progress = -1);

/// <summary>A token, and the lexer's state after it.</summary>
internal readonly record struct ScannedToken(Lexeme Token, LexerState After);

/// <summary>
/// The tokens that the patterns read from a state on, by index. Only some pages of them are kept, and a page that is
/// needed again is read again. So the memory hardly grows with the input.
/// </summary>
internal sealed class ScannedTokens(RecoveringLexer lexer, SourceText source, LexerState start) : TokenSource
{
    private const int PageLength = 256;

    /// <summary>These pages hold all the tokens that the search for one repair normally looks at.</summary>
    private const int MaxLoadedPages = 64;

    /// <summary>A page with more text than this is never dropped, because reading it again would take long.</summary>
    private const int MaxDroppedTextLength = 1 << 16;

    /// <summary>A progress is an offset shifted left by this, so the low bits can count empty tokens there.</summary>
    private const int OffsetShift = 31;

    private readonly List<Page> _pages = [new Page(start)];
    private readonly Queue<Page> _loadedPages = [];

    public LexerState Start => _pages[0].Start;

    public ScannedToken this[int index]
    {
        get
        {
            int number = index / PageLength;
            while (number >= _pages.Count)
            {
                _pages.Add(new Page(TokenOn(_pages[^1], PageLength - 1).After));
            }

            return TokenOn(_pages[number], index % PageLength);
        }
    }

    public override Lexeme TokenAt(int index, ParserContext context) => this[index].Token;

    private ScannedToken TokenOn(Page page, int slot)
    {
        List<ScannedToken> tokens = page.Tokens ?? Load(page);
        while (slot >= tokens.Count)
        {
            LexerState state = tokens.Count == 0 ? page.Start : tokens[^1].After;
            ScanResult scan = lexer.Scan(InputText.Of(source), state.Offset, state.Modes);
            TextSpan span = scan.Token.Span;
            long progress = Math.Max((long)span.Start << OffsetShift, state.Progress + 1);
            tokens.Add(new ScannedToken(scan.Token, new LexerState(span.End, scan.Modes, progress)));
        }

        return tokens[slot];
    }

    private List<ScannedToken> Load(Page page)
    {
        page.Tokens = (_loadedPages.Count == MaxLoadedPages ? DropOldestPage() : null) ?? [];
        _loadedPages.Enqueue(page);
        return page.Tokens;
    }

    /// <summary>Gives the emptied list of the oldest page, or null if that page is to be kept.</summary>
    private List<ScannedToken>? DropOldestPage()
    {
        Page oldest = _loadedPages.Dequeue();
        List<ScannedToken> tokens = oldest.Tokens!;
        if (tokens[^1].After.Offset - oldest.Start.Offset > MaxDroppedTextLength)
        {
            return null;
        }

        oldest.Tokens = null;
        tokens.Clear();
        return tokens;
    }

    private sealed class Page(LexerState start)
    {
        public LexerState Start => start;

        /// <summary>The first tokens of the page, or null if it is not loaded.</summary>
        public List<ScannedToken>? Tokens { get; set; }
    }
}

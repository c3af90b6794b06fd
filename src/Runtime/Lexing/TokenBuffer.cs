using System.Runtime.CompilerServices;
using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Lexing;

/// <summary>
/// The tokens of one input. They are read on demand and kept, so that explaining an error does not call a hook a
/// second time. Reading goes on past text that matches no token.
/// </summary>
/// <remarks>The input may be a span, which a class cannot hold, so each call is given the input again.</remarks>
internal class TokenBuffer
{
    /// <summary>The <see cref="Position"/> before anything has been read.</summary>
    private const int NotStarted = -1;

    private readonly LexerDfa _dfa;
    private readonly List<Lexeme> _tokens = [];
    private readonly RecoveringLexer _lexer;
    private ModeStack _modes;

    /// <summary>The result of <see cref="Scan"/>, until a token is added. Always null if there are no modes.</summary>
    private ScanResult? _lastScan;

    /// <summary>Whether a hook has looked at an offset past the end of the input.</summary>
    private bool _hasLookedPastEnd;

    /// <summary>The context of the caller that waits for the token at <see cref="_callerIndex"/>.</summary>
    private ParserContext _caller = ParserContext.None;
    private int _callerIndex;

    /// <summary>
    /// A parser that has taken the first <see cref="_followedCount"/> tokens; null until a hook asks.
    /// </summary>
    private ParserContext? _follower;
    private int _followedCount;

    public TokenBuffer(LexerDfa dfa)
    {
        _dfa = dfa;
        _lexer = new RecoveringLexer(dfa);
        _modes = _lexer.InitialModes;
    }

    /// <summary>The offset from which the next token is read.</summary>
    public int Position { get; set; } = NotStarted;

    /// <summary>
    /// Gives the parser before the first token of a start rule. Null for code from an earlier release.
    /// </summary>
    public Func<int, ParserContext>? StartContextOf { get; set; }

    /// <summary>The number of the start rule.</summary>
    public int Entry { get; set; }

    /// <summary>Whether the tokens so far might have been others if the input had gone on.</summary>
    public bool HasMetEnd => _hasLookedPastEnd || _lexer.HasMetEnd;

    public int Count => _tokens.Count;

    /// <summary>The size of the memory that is kept from one input to the next.</summary>
    public long SizeInBytes => (long)_tokens.Capacity * Unsafe.SizeOf<Lexeme>();

    /// <summary>The offset past the last token.</summary>
    public int LastTokenEnd => _tokens.Count == 0 ? 0 : _tokens[^1].Span.End;

    /// <summary>Whether the last token is the end of the input.</summary>
    public bool HasEnded => _tokens is [.., { IsEndOfInput: true }];

    /// <summary>Forgets the last input.</summary>
    public void Reset()
    {
        _tokens.Clear();
        _lexer.Reset();
        _modes = _lexer.InitialModes;
        _lastScan = null;
        _hasLookedPastEnd = false;
        _caller = ParserContext.None;
        _follower = null;
        _followedCount = 0;
        Position = NotStarted;
    }

    /// <summary>The tokens of an input, up to and including its end.</summary>
    public IEnumerable<Lexeme> ReadAll(SourceText source)
    {
        for (int index = 0; index < Count || !HasEnded; index++)
        {
            yield return TokenAt(index, InputText.Of(source), ParserContext.None);
        }
    }

    public void NoteLookPastEnd() => _hasLookedPastEnd = true;

    /// <summary>
    /// Whether the parser can take a terminal after the tokens so far. A generated parser cannot be asked, so a driver
    /// follows the tokens. After an error, the driver goes on from the state that repair has reached.
    /// </summary>
    public bool Expects(int terminal)
    {
        if (_caller != ParserContext.None && _callerIndex <= Count)
        {
            _follower = _caller.Keep();
            _followedCount = _callerIndex;
            _caller = ParserContext.None;
        }

        _follower ??= StartContextOf?.Invoke(Entry)
            ?? throw new InvalidOperationException("Expects needs a parser from this release. Generate it again.");
        while (_followedCount < Count)
        {
            _follower = _follower.After(_tokens[_followedCount].Terminal);
            _followedCount++;
        }

        return _follower.Expects(terminal);
    }

    /// <summary>Reads a token by the grammar's patterns, and changes nothing. It stops at unreadable text.</summary>
    /// <param name="input">The input.</param>
    /// <param name="skip">How many tokens to pass over first.</param>
    public Lexeme Peek(InputText input, int skip)
    {
        ScanResult scan = _lexer.Scan(input, Position, _modes);
        for (int passed = 0; passed < skip && scan.Token is { IsValid: true, IsEndOfInput: false }; passed++)
        {
            scan = _lexer.Scan(input, scan.Token.Span.End, scan.Modes);
        }

        return scan.Token;
    }

    /// <summary>The token with an index. Every index past the last token gives the end of the input.</summary>
    public Lexeme TokenAt(int index, InputText input, ParserContext context)
    {
        _caller = context;
        _callerIndex = index;
        while (index >= _tokens.Count && !HasEnded)
        {
            bool isFirstCall = Position == NotStarted;
            if (isFirstCall)
            {
                Position = input.ContentStart;
            }

            ReadMore(input, isFirstCall);
        }

        return _tokens[Math.Min(index, _tokens.Count - 1)];
    }

    /// <summary>Appends a token, and consumes the input up to its end.</summary>
    public void Add(Lexeme token)
    {
        if (_lastScan is { } scan && scan.Token.Span == token.Span)
        {
            token = token with { Modes = scan.Token.Modes };

            // If a hook has made a token of its own from bad text, the modes that recovery chose do not apply.
            if (token == scan.Token)
            {
                _modes = scan.Modes;
            }
        }

        _lastScan = null;
        _tokens.Add(token);
        Position = Math.Max(Position, token.Span.End);
    }

    /// <summary>Reads the next token by the grammar's patterns. It changes the modes, but adds no token.</summary>
    public Lexeme Scan(InputText input)
    {
        ScanResult scan = _lexer.Scan(input, Position, _modes);
        _lastScan = _dfa.HasModes ? scan : null;
        _modes = scan.ModesWithoutRecovery;
        return scan.Token;
    }

    /// <summary>
    /// Reads on. With no hook, this adds one token: a pattern's match, or a <see cref="TokenWords"/> word.
    /// </summary>
    protected virtual void ReadMore(InputText input, bool isFirstCall)
    {
        Lexeme token = Scan(input);
        Add(_dfa.Words is { } words ? words.PreferWord(input, token) : token);
    }
}

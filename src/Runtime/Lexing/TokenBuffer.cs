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

    public TokenBuffer(LexerDfa dfa)
    {
        _dfa = dfa;
        _lexer = new RecoveringLexer(dfa);
        _modes = _lexer.InitialModes;
    }

    /// <summary>The offset from which the next token is read.</summary>
    public int Position { get; set; } = NotStarted;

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
        Position = NotStarted;
    }

    /// <summary>The token with an index. Every index past the last token gives the end of the input.</summary>
    public Lexeme TokenAt(int index, InputText input)
    {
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

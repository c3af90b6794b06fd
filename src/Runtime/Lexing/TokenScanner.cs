using System.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime;

/// <summary>
/// What a parser's <c>ReadToken</c> hook works with. The hook emits any number of tokens, or moves past text to skip
/// it. If it does neither, the grammar's own patterns give the next token. Offsets are in the input's own units.
/// </summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
public readonly ref struct TokenScanner<TKind>
    where TKind : struct, Enum
{
    private readonly HookTokenBuffer<TKind> _buffer;
    private readonly InputText _input;

    internal TokenScanner(HookTokenBuffer<TKind> buffer, InputText input, bool isFirstCall)
    {
        _input = input;
        _buffer = buffer;
        IsFirstCall = isFirstCall;
    }

    /// <summary>
    /// Whether this is the first call for this input, and so the time to reset what the hook remembers.
    /// </summary>
    public bool IsFirstCall { get; }

    /// <summary>The offset of the first code unit that has not been consumed.</summary>
    public int Position => _buffer.Position;

    /// <summary>The code unit at an offset (a byte of UTF-8 or a char of UTF-16), or -1 outside the input.</summary>
    public int this[int offset]
    {
        get
        {
            if (offset >= _input.Length)
            {
                _buffer.NoteLookPastEnd();
            }

            return _input[offset];
        }
    }

    /// <summary>
    /// Whether the parser can take a token of a kind next, after all the tokens that have been emitted. After a syntax
    /// error the answer is a guess, because the repair may not have been chosen yet.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The kind is not a token of the grammar.</exception>
    public bool Expects(TKind kind) => _buffer.Expects(TerminalOf(kind));

    /// <summary>Reads a token as <see cref="TryRead"/> does, but consumes nothing and changes no mode.</summary>
    /// <param name="kind">The kind of the token.</param>
    /// <param name="span">The token, or the text that no pattern matches.</param>
    /// <param name="skip">How many tokens to look past. With 0, it is the next token.</param>
    /// <returns>False if no pattern matches that token or one before it.</returns>
    public bool TryPeek(out TKind kind, out TextSpan span, int skip = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(skip);
        Lexeme token = _buffer.Peek(_input, skip);
        kind = token.IsValid ? Unsafe.BitCast<int, TKind>(token.Terminal) : default;
        span = token.Span;
        return token.IsValid;
    }

    /// <summary>The text of a span, as a new string.</summary>
    public string GetText(TextSpan span) => _input.GetText(span);

    /// <summary>Whether a span holds exactly a text. It makes no string.</summary>
    public bool Holds(TextSpan span, ReadOnlySpan<char> text, bool ignoreCase = false)
    {
        if (span.End > _input.Length)
        {
            _buffer.NoteLookPastEnd();
        }

        return _input.EndOfMatch(span.Start, text, ignoreCase) == span.End;
    }

    /// <summary>Passes over text, which trees keep as skipped text.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The offset is behind <see cref="Position"/>, or outside the input.
    /// </exception>
    public void SkipTo(int offset)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(offset, Position);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, _input.Length);
        _buffer.Position = offset;
    }

    /// <summary>
    /// Consumes skipped text and one token by the grammar's patterns, without emitting it. At the end of the input, the
    /// token is <c>EndOfInput</c>.
    /// </summary>
    /// <returns>
    /// False if no pattern matches. <see cref="Position"/> is then past the skipped text, and the text there is a
    /// syntax error unless the hook deals with it.
    /// </returns>
    public bool TryRead(out TKind kind, out TextSpan span)
    {
        Lexeme token = _buffer.Scan(_input);
        span = token.Span;
        if (!token.IsValid)
        {
            kind = default;
            _buffer.Position = span.Start;
            _buffer.FailedRead = token;
            return false;
        }

        kind = Unsafe.BitCast<int, TKind>(token.Terminal);
        _buffer.Position = span.End;
        _buffer.FailedRead = null;
        return true;
    }

    /// <summary>Hands the parser a token, which may be empty, and consumes up to its end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The span starts inside an earlier token, or leaves the input.
    /// </exception>
    /// <exception cref="InvalidOperationException">The end of the input has been emitted.</exception>
    public void Emit(TKind kind, TextSpan span) => Add(new Lexeme(TerminalOf(kind), span));

    /// <summary>Reports a syntax error in the hook's own words, and consumes the span.</summary>
    /// <inheritdoc cref="Emit" path="/exception"/>
    public void Reject(TextSpan span, string message) =>
        Add(new Lexeme(SymbolCode.NoToken, span, new Problem(span, message) { Kind = SyntaxErrorKind.Custom }));

    private int TerminalOf(TKind kind)
    {
        int terminal = Unsafe.BitCast<TKind, int>(kind);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(
            (uint)terminal,
            (uint)_buffer.TerminalCount,
            nameof(kind)
        );
        return terminal;
    }

    private void Add(Lexeme token)
    {
        TextSpan span = token.Span;
        ArgumentOutOfRangeException.ThrowIfLessThan(span.Start, _buffer.LastTokenEnd, nameof(span));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            (uint)span.Length,
            (uint)Math.Max(_input.Length - span.Start, 0),
            nameof(span)
        );
        ArgumentOutOfRangeException.ThrowIfGreaterThan(span.Start, _input.Length, nameof(span));
        if (_buffer.HasEnded)
        {
            throw new InvalidOperationException("No token can follow EndOfInput.");
        }

        _buffer.Add(token);
    }
}

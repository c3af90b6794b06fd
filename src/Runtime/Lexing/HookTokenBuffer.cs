using Parsergen.Runtime.CompilerServices;

namespace Parsergen.Runtime.Lexing;

/// <summary>The tokens of one input, for a parser whose user's hook may emit, change or skip them.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
internal sealed class HookTokenBuffer<TKind>(LexerDfa dfa, SymbolTable symbols, TokenHook<TKind> hook)
    : TokenBuffer(dfa)
    where TKind : struct, Enum
{
    /// <summary>
    /// A hook that consumes nothing in more calls than this, one after another, is taken to be stuck.
    /// </summary>
    private const int MaxIdleCalls = 1 << 20;

    private int _idleCalls;

    /// <summary>The bad text at which the hook's last <c>TryRead</c> in this call failed; null if it did not.</summary>
    public Lexeme? FailedRead { get; set; }

    public int TerminalCount => symbols.TerminalCount;

    protected override void ReadMore(InputText input, bool isFirstCall)
    {
        int countBefore = Count;
        int positionBefore = Position;
        FailedRead = null;

        bool isHookWritten = hook(new TokenScanner<TKind>(this, input, isFirstCall));
        if (!isHookWritten)
        {
            base.ReadMore(input, isFirstCall);
        }
        else if (Count == countBefore)
        {
            AddTokenThatHookLeft(input, positionBefore);
        }

        _idleCalls = Position > positionBefore || isFirstCall ? 0 : _idleCalls + 1;
        if (_idleCalls > MaxIdleCalls)
        {
            throw new InvalidOperationException($"ReadToken emits tokens for ever at offset {Position}.");
        }
    }

    /// <summary>Adds a token after a call of the hook that emitted none, unless that call has skipped text.</summary>
    private void AddTokenThatHookLeft(InputText input, int positionBefore)
    {
        if (FailedRead is { } badText && Position == badText.Span.Start)
        {
            Add(badText);
        }
        else if (Position == positionBefore)
        {
            Add(Scan(input));
        }
    }
}

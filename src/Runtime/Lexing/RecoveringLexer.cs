using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>A token that has been read, and the modes in which to read on.</summary>
/// <param name="Token">The token.</param>
/// <param name="Modes">The modes after the token. After a lexical error, they are those that recovery chose.</param>
/// <param name="ModesWithoutRecovery">The modes after all the text that did match.</param>
internal readonly record struct ScanResult(Lexeme Token, ModeStack Modes, ModeStack ModesWithoutRecovery);

/// <summary>
/// Reads the same tokens as a generated lexer, but from any offset and in any modes. Where no token matches, it
/// explains why and goes on. One instance serves one input at a time.
/// </summary>
internal sealed class RecoveringLexer(LexerDfa dfa)
{
    private readonly LexicalErrors _errors = new(dfa);
    private DeadEnds? _deadEnds;

    public ModeStack InitialModes { get; } = new(dfa);

    /// <summary>
    /// Whether a scan since the last <see cref="Reset"/> might have had another result if the input had gone on.
    /// </summary>
    public bool HasMetEnd { get; private set; }

    /// <summary>Forgets the last input.</summary>
    public void Reset()
    {
        _deadEnds = null;
        HasMetEnd = false;
    }

    /// <summary>The tokens of an input, up to and including its end.</summary>
    public IEnumerable<Lexeme> ScanAll(SourceText source)
    {
        ScanResult scan = Scan(InputText.Of(source), source.ContentStart, InitialModes);
        yield return scan.Token;
        while (!scan.Token.IsEndOfInput)
        {
            scan = Scan(InputText.Of(source), scan.Token.Span.End, scan.Modes);
            yield return scan.Token;
        }
    }

    /// <summary>Passes over skipped text, and reads one token.</summary>
    public ScanResult Scan(InputText input, int scanStart, ModeStack modes) =>
        input.IsUtf8 ? Scan(input.Utf8, scanStart, modes) : Scan(input.Utf16, scanStart, modes);

    private ScanResult Scan<TChar>(ReadOnlySpan<TChar> units, int scanStart, ModeStack modes)
        where TChar : unmanaged
    {
        var input = InputText.Of(units);
        int tokenStart = scanStart;
        ModeStack modesAtTokenStart = modes;
        int offset = scanStart;
        while (offset < units.Length || dfa.MatchesEmpty(modes.Mode.Number))
        {
            LexerMatch match = dfa.Match(units, offset, modes.Mode.Number, ref _deadEnds);
            HasMetEnd |= match.StopOffset == units.Length && dfa.CanMoveFrom(match.StopState);
            if (match.Failed)
            {
                HasMetEnd |= FlawedToken.MayReachEnd(input, match.StopOffset);
                ScanResult recovered = _errors.Recover(input, tokenStart, modes, match);
                return recovered with { Token = recovered.Token with { Modes = modesAtTokenStart } };
            }

            int end = dfa.FindTokenEnd(match.Rule, units, offset, match.End);
            if (end == CloserCode.NeverClosed)
            {
                return NeverClosed(input, TextSpan.Between(tokenStart, match.End), scanStart);
            }

            int output = dfa.Outputs[match.Rule];
            var text = TextSpan.Between(tokenStart, end);
            modes = modes.After(match.Rule, output == LexerOutputCode.More ? TextSpan.Between(offset, end) : text);
            if (LexerOutputCode.IsTerminal(output))
            {
                Problem? problem = _errors.FindTentativeProblem(input, tokenStart, match);
                return new ScanResult(new Lexeme(output, text, problem) { Modes = modesAtTokenStart }, modes, modes);
            }

            offset = end;
            if (output == LexerOutputCode.Skip)
            {
                tokenStart = end;
                modesAtTokenStart = modes;
            }
        }

        HasMetEnd = true;
        if (modes.OpenSkip is { } opening)
        {
            return NeverClosed(input, opening, scanStart);
        }

        var parts = TextSpan.Between(tokenStart, offset);
        if (parts.Length > 0)
        {
            Lexeme unfinished = _errors.UnfinishedParts(input, parts, modes) with { Modes = modesAtTokenStart };
            return new ScanResult(unfinished, InitialModes, InitialModes);
        }

        return new ScanResult(new Lexeme(SymbolCode.EndOfInput, parts) { Modes = modes }, modes, modes);
    }

    private ScanResult NeverClosed(InputText input, TextSpan opening, int scanStart)
    {
        HasMetEnd = true;

        // The opening may be before an earlier token, and tokens must not overlap.
        Lexeme rest = LexicalErrors.NeverClosed(input, opening, Math.Max(opening.Start, scanStart));
        return new ScanResult(rest, InitialModes, InitialModes);
    }
}

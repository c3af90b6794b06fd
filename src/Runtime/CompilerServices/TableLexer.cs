using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>A lexer that runs a <see cref="LexerTable"/>, taking the longest match.</summary>
/// <typeparam name="TChar"><see cref="byte"/> for UTF-8, <see cref="char"/> for UTF-16.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct TableLexer<TChar> : ILexer
    where TChar : unmanaged
{
    private readonly LexerDfa _dfa;
    private readonly ReadOnlySpan<TChar> _input;
    private readonly ParserWorkspace _workspace;
    private LexerModes _modes;

    /// <summary>Starts at the beginning of the input, past a byte-order mark.</summary>
    public TableLexer(LexerTable table, ReadOnlySpan<TChar> input, ParserWorkspace workspace)
    {
        _dfa = table.Dfa;
        _input = input;
        _workspace = workspace;
        _modes = new LexerModes(workspace);
        Finish = CodeUnits.ContentStart(input);
    }

    /// <inheritdoc/>
    public int Start { get; private set; }

    /// <inheritdoc/>
    public int Finish { get; private set; }

    /// <inheritdoc/>
    public int Read()
    {
        int output = LexerOutputCode.Skip;
        while (!LexerOutputCode.IsTerminal(output))
        {
            int matchStart = Finish;
            Start = output == LexerOutputCode.More ? Start : matchStart;
            if (matchStart >= _input.Length && !_dfa.MatchesEmpty(_modes.Current))
            {
                return ReadEnd();
            }

            LexerMatch match = _dfa.Match(_input, matchStart, _modes.Current, ref _workspace.DeadEnds);
            _workspace.NoteMatch(matchStart, match, _input.Length);
            Finish = match.End;
            if (match.Failed)
            {
                return SymbolCode.NoToken;
            }

            int end = _dfa.FindTokenEnd(match.Rule, _input, matchStart, Finish);
            if (end == CloserCode.NeverClosed)
            {
                return SymbolCode.NoToken;
            }

            Finish = end;
            output = _dfa.Outputs[match.Rule];
            ChangeMode(_dfa.ModeChanges[match.Rule], output);
        }

        return output;
    }

    /// <summary>
    /// The input must not end in skipped text that is still open, or after the first parts of a token.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadEnd()
    {
        if (_modes.OpenSkip is { } opening)
        {
            Start = opening.Start;
            Finish = opening.End;
        }

        return Start < Finish ? SymbolCode.NoToken : SymbolCode.EndOfInput;
    }

    private void ChangeMode(int change, int output)
    {
        if (ModeCode.IsPush(change))
        {
            _modes.Push(change, output == LexerOutputCode.Skip ? Start : ModeCode.NotSkipped, Finish);
        }
        else if (change == ModeCode.Pop)
        {
            _modes.Pop(Finish);
        }
    }
}

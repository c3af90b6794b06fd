using System.ComponentModel;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The stack of a generated lexer's modes. Mode 0 is the default mode.</summary>
/// <param name="workspace">Holds the stack's buffer.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct LexerModes(ParserWorkspace workspace)
{
    private int _count;

    /// <summary>The current mode.</summary>
    public int Current { get; private set; }

    /// <summary>Whether skipped text, such as a nested comment, is still open. The input must not end in it.</summary>
    public readonly bool IsInSkippedText => OpenSkip is not null;

    /// <summary>The opening of the outermost skipped text that is still open; null if none is open.</summary>
    internal readonly TextSpan? OpenSkip
    {
        get
        {
            foreach (ModeFrame frame in workspace.Modes.AsSpan(0, _count))
            {
                if (frame.SkipStart != ModeCode.NotSkipped)
                {
                    return TextSpan.Between(frame.SkipStart, frame.SkipEnd);
                }
            }

            return null;
        }
    }

    /// <summary>Enters a mode.</summary>
    /// <param name="mode">The new mode.</param>
    /// <param name="skippedAt">The start of the match if it is skipped text; otherwise -1.</param>
    /// <param name="finish">The end of the match.</param>
    public void Push(int mode, int skippedAt, int finish)
    {
        if (_count == workspace.Modes.Length)
        {
            workspace.Modes = ParserWorkspace.Doubled(workspace.Modes);
        }

        if (_count == 0)
        {
            workspace.ModeLog?.Add(finish);
        }

        workspace.Modes[_count] = new ModeFrame(Current, skippedAt, finish);
        _count++;
        Current = mode;
    }

    /// <summary>
    /// Does what <see cref="Pop()"/> does, and tells a stream where the lexer has left all its modes.
    /// </summary>
    /// <param name="finish">The end of the match.</param>
    public void Pop(int finish)
    {
        if (_count == 1)
        {
            workspace.ModeLog?.Add(finish);
        }

        Pop();
    }

    /// <summary>Returns to the previous mode. If there is none, the lexer stays in the default mode.</summary>
    public void Pop()
    {
        if (_count == 0)
        {
            Current = ModeCode.DefaultMode;
            return;
        }

        _count--;
        Current = workspace.Modes[_count].Mode;
    }
}

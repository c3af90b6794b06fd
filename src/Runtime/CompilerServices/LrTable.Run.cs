using System.Runtime.CompilerServices;
using Parsergen.Runtime.Nesting;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.CompilerServices;

// The fast LR parser for a grammar whose states are not generated as code.
public sealed partial class LrTable
{
    // The first run makes one of these. A box lets one thread publish the whole struct to the others.
    private StrongBox<DenseLrCells>? _denseCells;
    private StrongBox<PackedLrCells>? _packedCells;

    /// <summary>Why <see cref="RunSteps"/> has stopped.</summary>
    private enum Stop
    {
        Accepted,
        Rejected,
        PushNeedsCheck,
    }

    /// <summary>
    /// Parses at full speed, for a grammar whose states are not generated as code. It says only whether the input fits.
    /// </summary>
    public bool Run<TLexer, TSink>(ref TLexer lexer, ref TSink sink, int entry, ParserWorkspace workspace)
        where TLexer : struct, ILexer, allows ref struct
        where TSink : struct, ISyntaxSink
    {
        if (_denseCells is null && _packedCells is null)
        {
            PrepareCells();
        }

        return _denseCells is { } dense
            ? Run(dense.Value, ref lexer, ref sink, entry, workspace)
            : Run(_packedCells!.Value, ref lexer, ref sink, entry, workspace);
    }

    /// <summary>
    /// The textbook's LR loop. Each round shifts or reduces, and then pushes the next state. It leaves a push that
    /// needs a check to its caller, so that the JIT can keep more of its variables in registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Stop RunSteps<TCells, TLexer, TSink>(
        TCells cells,
        ref TLexer lexer,
        ref TSink sink,
        LrFrame[] frames,
        ref Position position
    )
        where TCells : struct, ILrCells
        where TLexer : struct, ILexer, allows ref struct
        where TSink : struct, ISyntaxSink
    {
        int state = position.State;
        int top = position.Top;
        int uncheckedLength = position.UncheckedLength;
        int lookahead = position.Lookahead;
        int column = cells.ColumnOf(lookahead);
        while (true)
        {
            LrMove move = cells.Action(state, column);
            if (move.IsReduce)
            {
                top -= move.Length;
                LrFrame uncovered = frames[top];
                state = cells.Goto(uncovered.State, move.Target);
                if (move.Alternative != AlternativeCode.None)
                {
                    sink.Reduce(move.Alternative, uncovered.Mark);
                }
            }
            else if (move.IsShift)
            {
                state = move.Target;
                sink.Token(lookahead, lexer.Start, lexer.Finish);
                lookahead = lexer.Read();
                if (lookahead <= SymbolCode.NoToken)
                {
                    return Stop.Rejected;
                }

                column = cells.ColumnOf(lookahead);
            }
            else
            {
                return move.IsAccept ? Stop.Accepted : Stop.Rejected;
            }

            if (top + 1 >= uncheckedLength)
            {
                position.State = state;
                position.Top = top;
                position.Lookahead = lookahead;
                return Stop.PushNeedsCheck;
            }

            top++;
            frames[top] = new LrFrame(state, sink.Mark);
        }
    }

    private void PrepareCells()
    {
        var packed = new PackedLrCells(Actions, Gotos, Productions, Symbols.TerminalCount);
        if (DenseLrCells.CanHold(packed))
        {
            _denseCells = new StrongBox<DenseLrCells>(new DenseLrCells(packed));
        }
        else
        {
            _packedCells = new StrongBox<PackedLrCells>(packed);
        }
    }

    /// <summary>Does the first push, and those that may grow the stack or exceed the depth limit.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Run<TCells, TLexer, TSink>(
        TCells cells,
        ref TLexer lexer,
        ref TSink sink,
        int entry,
        ParserWorkspace workspace
    )
        where TCells : struct, ILrCells
        where TLexer : struct, ILexer, allows ref struct
        where TSink : struct, ISyntaxSink
    {
        LrStack stack = LevelMarks is null ? new LrStack(workspace) : LrStack.Start(workspace);
        var position = new Position { State = entry, Lookahead = lexer.Read() };
        Stop stop = position.Lookahead > SymbolCode.NoToken ? Stop.PushNeedsCheck : Stop.Rejected;
        while (stop == Stop.PushNeedsCheck)
        {
            if (!stack.Push(position.State, sink.Mark) || (stack.IsTall && !stack.HasRoom(this)))
            {
                return workspace.FailTooDeep(lexer.Start, lexer.Finish);
            }

            position.Top = stack.Top;
            position.UncheckedLength = stack.UncheckedLength;
            stop = RunSteps(cells, ref lexer, ref sink, workspace.Frames, ref position);
            stack.Top = position.Top;
        }

        return stop == Stop.Accepted;
    }

    /// <summary>Where <see cref="RunSteps"/> starts, and where it has stopped.</summary>
    private struct Position
    {
        public int State;
        public int Lookahead;

        /// <inheritdoc cref="LrStack.Top"/>
        public int Top;

        /// <inheritdoc cref="LrStack.UncheckedLength"/>
        public int UncheckedLength;
    }
}

using System.ComponentModel;
using System.Runtime.CompilerServices;
using Parsergen.Runtime.Nesting;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The stack of a generated LR parser. It also enforces the depth limit.</summary>
/// <remarks>
/// A stack cannot have more open levels than frames. So the levels are counted only once the stack is higher than the
/// limit, and ordinary inputs do not pay for the count.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CA1711 // It is a stack, though not the framework's.
public ref struct LrStack
#pragma warning restore CA1711
{
    /// <summary>The index of the top frame of an empty stack.</summary>
    private const int NoFrame = -1;

    /// <summary>As the workspace's uncounted height: the levels are never counted.</summary>
    private const int NeverCounted = int.MaxValue;

    private readonly ParserWorkspace _workspace;
    private Span<LrFrame> _frames;
    private int _top;

    /// <summary>
    /// For code from release 0.1.0: starts an empty stack whose <see cref="Push"/> estimates the depth by itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LrStack(ParserWorkspace workspace)
        : this(workspace, (int)Math.Min(workspace.MaxDepth + 1L, Array.MaxLength)) =>
        workspace.UncountedHeight = NeverCounted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LrStack(ParserWorkspace workspace, int frameLimit)
    {
        workspace.FrameLimit = frameLimit;
        _workspace = workspace;
        _frames = UsableFrames(workspace);
        _top = NoFrame;
    }

    /// <summary>The state on top.</summary>
    public readonly int State => _frames[_top].State;

    /// <summary>The sink's mark from when the state on top was entered.</summary>
    public readonly int Mark => _frames[_top].Mark;

    /// <summary>Whether the stack could hold too many levels, so that <see cref="HasRoom"/> must count them.</summary>
    public readonly bool IsTall => _top > _workspace.UncountedHeight;

    /// <summary>The index of the top frame, for a loop that pushes and pops the workspace's frames by itself.</summary>
    internal int Top
    {
        readonly get => _top;
        set => _top = value;
    }

    /// <summary>A frame whose index is less than this may be pushed with no check.</summary>
    internal readonly int UncheckedLength => Math.Min(_frames.Length, _workspace.UncountedHeight);

    /// <summary>Starts an empty stack in a workspace's buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LrStack Start(ParserWorkspace workspace) => new(workspace, Array.MaxLength);

    /// <summary>Pushes a state.</summary>
    /// <returns>False if the stack can grow no further.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Push(int state, int mark)
    {
        _top++;
        if ((uint)_top >= (uint)_frames.Length)
        {
            _frames = Grow(_workspace, _top, state);
            if (_frames.IsEmpty)
            {
                return false;
            }
        }

        _frames[_top] = new LrFrame(state, mark);
        return true;
    }

    /// <summary>
    /// Whether the open levels are within the limit. While the stack <see cref="IsTall"/>, this must be called after
    /// each push of a state that opens a level.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool HasRoom(LrTable table) => AreLevelsWithinLimit(_workspace, table, _top);

    /// <summary>Pops states.</summary>
    public void Pop(int count) => _top -= count;

    private static Span<LrFrame> UsableFrames(ParserWorkspace workspace) =>
        workspace.Frames.AsSpan(0, Math.Min(workspace.Frames.Length, workspace.FrameLimit));

    // The slow paths are static. A call on the struct would take its address, and keep its fields out of registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool AreLevelsWithinLimit(ParserWorkspace workspace, LrTable table, int top)
    {
        // OpenLevels must see every later push that opens a level, however low the stack gets.
        workspace.UncountedHeight = 0;
        workspace.Levels ??= new OpenLevels(table.LevelMarks!, workspace.Frames.AsSpan(0, top));
        return workspace.Levels.CountAfterPush(workspace.Frames, top) <= workspace.MaxDepth;
    }

    /// <summary>Makes room for a state at the index <paramref name="top"/>.</summary>
    /// <returns>The frames that may be used; empty if the state cannot be pushed.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Span<LrFrame> Grow(ParserWorkspace workspace, int top, int state)
    {
        if (top == Array.MaxLength)
        {
            return [];
        }

        // Only a stack of code from release 0.1.0 has a frame limit that can be reached here.
        if (top == workspace.FrameLimit)
        {
            int depth = DepthEstimate.Of(workspace.Frames.Take(top).Select(frame => frame.State).Append(state));
            if (depth > workspace.MaxDepth)
            {
                return [];
            }

            workspace.FrameLimit = DepthEstimate.NextHeight(top + 1, depth, workspace.MaxDepth);
        }

        if (top == workspace.Frames.Length)
        {
            workspace.Frames = ParserWorkspace.Doubled(workspace.Frames);
        }

        return UsableFrames(workspace);
    }
}

namespace Parsergen.Runtime.Lexing;

/// <summary>The offset and the state at which a lexer's DFA can go no further.</summary>
internal readonly record struct DfaStop(int Offset, int State)
{
    /// <summary>False for the default value. A stop is recorded only after a step, so its offset is never 0.</summary>
    public bool IsKnown => Offset > 0;
}

/// <summary>
/// The pairs of a state and an offset from which a lexer has read on and matched nothing. A lexer that stops at them
/// takes linear time on any input (Reps, "Maximal-Munch Tokenization in Linear Time", 1998).
/// </summary>
/// <remarks>
/// Unlike the paper's table, this one keeps only some offsets, to save memory. It also keeps where the failed run
/// stopped, because an error message must be the same whether or not the lexer took the shortcut.
/// </remarks>
internal sealed class DeadEnds(int stateCount, int inputLength)
{
    /// <summary>The lexer records a failed run only if it has read more than this many units past its match.</summary>
    public const int Threshold = 64;

    /// <summary>
    /// One offset in this many is kept. A run that joins an earlier run reaches such an offset soon enough.
    /// </summary>
    private const int Stride = 64;

    /// <summary>The stops, by state and then by offset divided by <see cref="Stride"/>.</summary>
    private readonly DfaStop[]?[] _stops = new DfaStop[]?[stateCount];

    /// <summary>Where the DFA will stop after a step; the default value if that is not known.</summary>
    /// <param name="state">The state after the step.</param>
    /// <param name="offset">The offset after the step.</param>
    /// <param name="width">The number of code units that the step has read.</param>
    public DfaStop Find(int state, int offset, int width) =>
        IsKept(offset, width) && _stops[state] is { } stops ? stops[offset / Stride] : default;

    /// <summary>Records where the DFA stops after a step.</summary>
    public void Add(int state, int offset, int width, DfaStop stop)
    {
        if (IsKept(offset, width))
        {
            DfaStop[] stops = _stops[state] ??= new DfaStop[(inputLength / Stride) + 1];
            stops[offset / Stride] = stop;
        }
    }

    /// <summary>Whether a step has reached or crossed a multiple of <see cref="Stride"/>.</summary>
    private static bool IsKept(int offset, int width) => offset % Stride < width;
}

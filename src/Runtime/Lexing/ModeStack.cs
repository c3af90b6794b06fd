using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Lexing;

/// <summary>An immutable stack of lexer modes. Tokens keep it, so the input can be read again from any token.</summary>
internal sealed class ModeStack
{
    /// <summary>The <see cref="Fingerprint"/> of the stack with which a lexer starts.</summary>
    public const long InitialFingerprint = 0;

    private const long HashMultiplier = 6364136223846793005;

    /// <summary>Makes the stack with which a lexer starts.</summary>
    public ModeStack(LexerDfa dfa) => Mode = dfa.Modes[ModeCode.DefaultMode];

    private ModeStack(LexerMode mode, ModeStack below, int openedBy, TextSpan opening)
    {
        Mode = mode;
        Below = below;
        OpenedBy = openedBy;
        Opening = opening;
        OpenSkip = below.OpenSkip ?? (IsOpenedBySkip ? opening : null);
        Fingerprint = FingerprintOf(mode, below, IsOpenedBySkip);
    }

    /// <summary>The current mode.</summary>
    public LexerMode Mode { get; }

    /// <summary>The modes to return to; null if there are none.</summary>
    public ModeStack? Below { get; }

    /// <summary>The <see cref="LexerOutputCode"/> of the match that pushed the current mode.</summary>
    public int OpenedBy { get; }

    /// <summary>The text that pushed the current mode.</summary>
    public TextSpan Opening { get; }

    /// <summary>Whether skipped text, such as the start of a comment, pushed the current mode.</summary>
    public bool IsOpenedBySkip => OpenedBy == LexerOutputCode.Skip;

    /// <summary>Whether a part of a token pushed the current mode.</summary>
    public bool IsOpenedByPart => OpenedBy == LexerOutputCode.More;

    /// <summary>Whether a token that a repair has inserted pushed the current mode. Such a token has no text.</summary>
    public bool IsOpenedByRepair => Below is not null && Opening.Length == 0;

    /// <summary>
    /// Whether the current mode is the same as the one below it. Such an entry only counts a bracket, and does not
    /// change how text is read.
    /// </summary>
    public bool OnlyCountsBrackets => Pop().Mode.Number == Mode.Number;

    /// <summary>The opening of the outermost skipped text that is still open; null if none is open.</summary>
    public TextSpan? OpenSkip { get; }

    /// <summary>A hash of the modes. Stacks with equal fingerprints are taken to give the same tokens.</summary>
    public long Fingerprint { get; }

    /// <summary>The stack without its top. The initial stack stays as it is.</summary>
    public ModeStack Pop() => Below ?? this;

    /// <summary>The stack after a lexer rule has matched a text.</summary>
    public ModeStack After(int rule, TextSpan text)
    {
        LexerDfa dfa = Mode.Dfa;
        int change = dfa.ModeChanges[rule];
        return change switch
        {
            ModeCode.Stay => this,
            ModeCode.Pop => Pop(),
            _ => new ModeStack(dfa.Modes[change], this, dfa.Outputs[rule], text),
        };
    }

    private static long FingerprintOf(LexerMode mode, ModeStack below, bool isOpenedBySkip)
    {
        // Popping the initial stack leaves the default mode, so pushing the default mode onto it changes no token.
        if (below.Fingerprint == InitialFingerprint && mode.IsDefault && !isOpenedBySkip)
        {
            return InitialFingerprint;
        }

        // Each pair of a mode and a kind of opening has its own positive number.
        int entry = (2 * mode.Number) + (isOpenedBySkip ? 2 : 1);
        return (below.Fingerprint + entry) * HashMultiplier;
    }
}

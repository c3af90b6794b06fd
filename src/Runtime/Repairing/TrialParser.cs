using System.Runtime.InteropServices;
using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Runs the parser on from the candidate repairs of one error, to see how far each gets. It counts the steps that this
/// takes.
/// </summary>
internal sealed class TrialParser
{
    /// <summary>Edits normally count as a repair only if this many tokens then parse.</summary>
    public const int RequiredTokens = 3;

    /// <summary>A trial ends with success once this many tokens have parsed.</summary>
    public const int Horizon = 10_000;

    /// <summary>A run has a checkpoint at one token in this many.</summary>
    private const int CheckpointStride = 4;

    /// <summary>Reading this many code units again, in other modes, counts as one step.</summary>
    private const int UnitsPerStep = 16;

    private readonly Driver _driver;
    private readonly Configuration _error;
    private readonly int _reportedLineEnd;
    private readonly StepHandler _countStep;
    private readonly DriverContext _context;

    /// <summary>
    /// How the run that passed each checkpoint ended; null for success. Most runs soon join an earlier run, and can
    /// stop there.
    /// </summary>
    private readonly Dictionary<Checkpoint, TrialFailure?> _outcomes = [];

    /// <param name="driver">The parser.</param>
    /// <param name="error">The configuration before the token that does not fit.</param>
    /// <param name="reportedLineEnd">The offset of the last line end at which an unclosed mode was reported.</param>
    public TrialParser(Driver driver, Configuration error, int reportedLineEnd)
    {
        _driver = driver;
        _error = error;
        _reportedLineEnd = reportedLineEnd;
        _countStep = (_, _, _) => StepsLeft--;
        _context = new DriverContext(driver, error.Stack);
        ModeFilter = new ModeRepairFilter(error, this);
    }

    public ModeRepairFilter ModeFilter { get; }

    /// <summary>Whether the input is the start of a longer one. A run that gets to its end then succeeds.</summary>
    public bool IsCutOff { get; init; }

    /// <summary>
    /// The budget of the current phase. A run does not stop when it is used up, so it may go negative.
    /// </summary>
    public long StepsLeft { get; set; }

    /// <summary>Does what <see cref="Driver.Advance"/> does, and counts the steps.</summary>
    public ParseStack? Advance(ParseStack stack, int terminal) => _driver.Advance(stack, terminal, _countStep);

    /// <summary>
    /// Where the parser fails after a repair; null if it accepts, or reaches the <see cref="Horizon"/>.
    /// </summary>
    public TrialFailure? Run(Configuration repair) => Run(repair, Horizon, usesCheckpoints: true);

    /// <summary>Whether the first few tokens after a repair parse.</summary>
    public bool CanResume(Configuration repair)
    {
        TrialFailure? failure = Run(repair, RequiredTokens, usesCheckpoints: false);
        return (failure is null || IsSeparateMistake(repair, failure)) && ModeFilter.Allows(repair, failure);
    }

    /// <summary>Whether a run that has failed has first parsed enough tokens, counted from the error on.</summary>
    public bool GetsFarEnough(Configuration repair, TrialFailure failure, int requiredTokens)
    {
        if (failure.Progress <= _error.Progress || LeavesModeOpen(repair, failure))
        {
            return false;
        }

        // If the edit is before the error, the tokens between the two do not count.
        int firstCounted = repair.Position;
        while (repair.Tokens.ProgressAt(firstCounted) < _error.Progress)
        {
            firstCounted++;
        }

        return failure.Progress >= repair.Tokens.ProgressAt(firstCounted + requiredTokens)
            || IsSeparateMistake(repair, failure);
    }

    /// <summary>Whether a repair changes the lexer's modes, so that the text after it is read anew.</summary>
    public bool ChangesModes(Configuration repair) => repair.Tokens != _error.Tokens;

    // Turning the rest of a line into an unclosed string gets past any error, but it is not a repair.
    private bool LeavesModeOpen(Configuration repair, TrialFailure failure) =>
        failure.IsUnclosedMode
        && ChangesModes(repair)
        && failure.Tokens[failure.Position].Problem!.Span.Start <= repair.Token.Span.Start;

    // A repair that changes no mode cannot be the reason why a mode is left open.
    private bool IsSeparateMistake(Configuration repair, TrialFailure failure) =>
        failure.IsUnclosedMode && failure.Progress > _error.Progress && !ChangesModes(repair);

    private TrialFailure? Run(Configuration repair, int maxTokens, bool usesCheckpoints)
    {
        TokenStream tokens = repair.Tokens;
        ParseStack stack = repair.Stack;
        int firstCounted = Math.Max(_error.Position, repair.Position);
        List<Checkpoint>? passed = null;
        TrialFailure? outcome = null;
        int lastTokenEnd = 0;
        for (int index = repair.Position; index - firstCounted < maxTokens; index++)
        {
            Lexeme token = _context.ReadToken(tokens, index, stack);
            if (IsCutOff && token.IsEndOfInput)
            {
                break;
            }

            lastTokenEnd = token.Span.End;
            bool isUnclosedMode = token.Problem is { IsUnclosedAtLineEnd: true } && lastTokenEnd != _reportedLineEnd;
            ParseStack? next = isUnclosedMode ? null : Advance(stack, token.Terminal);
            if (next is null)
            {
                outcome = new TrialFailure(tokens, index, stack.Height, isUnclosedMode);
                break;
            }

            if (token.IsEndOfInput)
            {
                break;
            }

            stack = next;
            if (usesCheckpoints && index % CheckpointStride == 0)
            {
                long modes = token.Modes?.Fingerprint ?? ModeStack.InitialFingerprint;
                var checkpoint = new Checkpoint(tokens.ProgressAt(index), modes, stack);
                if (_outcomes.TryGetValue(checkpoint, out TrialFailure? known))
                {
                    outcome = known;
                    break;
                }

                passed ??= [];
                passed.Add(checkpoint);
            }
        }

        if (ChangesModes(repair))
        {
            StepsLeft -= (lastTokenEnd - repair.Token.Span.Start) / UnitsPerStep;
        }

        foreach (Checkpoint checkpoint in CollectionsMarshal.AsSpan(passed))
        {
            _outcomes[checkpoint] = outcome;
        }

        return outcome;
    }

    /// <summary>A token, its lexer modes and the stack after it. Runs that share these go on in the same way.</summary>
    private readonly record struct Checkpoint(long Progress, long ModesFingerprint, ParseStack Stack);
}

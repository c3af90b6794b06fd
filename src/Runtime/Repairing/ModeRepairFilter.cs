using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// Rejects the repairs that get past an error only because they change the lexer's mode. Almost any text parses once
/// it is read as the inside of a string or a template.
/// </summary>
/// <param name="error">The configuration before the token that does not fit.</param>
/// <param name="trials">Has the step budget, which the checks use too.</param>
internal sealed class ModeRepairFilter(Configuration error, TrialParser trials)
{
    /// <summary>A closing token belongs to the mode of the error only if it is within this many tokens.</summary>
    private const int MaxClosingDistance = 50;

    /// <summary>The token of the unedited text that closes the mode of the error; null if there is none.</summary>
    private readonly Lazy<Lexeme?> _writtenClosing = new(() => FindWrittenClosing(error));

    /// <summary>Whether a repair is acceptable.</summary>
    /// <param name="repair">The repair.</param>
    /// <param name="failure">Where the parser fails after the repair; null if it does not fail.</param>
    public bool Allows(Configuration repair, TrialFailure? failure) =>
        !trials.ChangesModes(repair) || (KeepsWrittenClosing(repair) && TextClosesInsertedOpening(repair, failure));

    /// <summary>
    /// Whether a repair may parse or delete its next token, and then make more edits. Without this check, a repair
    /// could insert both ends of a string, or leave one end to the lexer's recovery.
    /// </summary>
    public bool MayPassToken(Configuration repair) =>
        !trials.ChangesModes(repair) || (!repair.Token.HasLexicalError && FindInsertedOpening(repair) is null);

    private static Lexeme? FindWrittenClosing(Configuration error)
    {
        int innerModeCount = 0;
        for (int index = error.Position; index < error.Position + MaxClosingDistance; index++)
        {
            // A push by the offending token is not counted, because that token may be the mistake.
            ModeChange change = error.Tokens.ModeChangeAt(index);
            if (change == ModeChange.Push && index > error.Position)
            {
                innerModeCount++;
            }
            else if (change == ModeChange.Pop && innerModeCount > 0)
            {
                innerModeCount--;
            }
            else if (change == ModeChange.Pop)
            {
                // If a mode has no other tokens, the token that closes it is its text, and is not a delimiter.
                Lexeme closing = error.Tokens[index];
                return closing is { IsValid: true, Modes.Mode.HasContent: true } ? closing : null;
            }
        }

        return null;
    }

    private static int FirstEditPosition(Configuration repair) => repair.Edits().First().Position;

    /// <summary>Whether the closing that the author wrote is still a delimiter, and has not become text.</summary>
    private bool KeepsWrittenClosing(Configuration repair)
    {
        if (_writtenClosing.Value is not { Span.Length: > 0 } closing)
        {
            return true;
        }

        TokenStream tokens = repair.Tokens;
        int index = FirstEditPosition(repair);
        while (tokens[index].Span.End < closing.Span.End)
        {
            trials.StepsLeft--;
            index++;
        }

        bool isDelimiter = tokens[index].Terminal == closing.Terminal || tokens.ModeChangeAt(index) != ModeChange.None;
        return isDelimiter && tokens[index].Span.End == closing.Span.End;
    }

    /// <summary>Whether a mode that the repair pushes is read to its end with no lexical error.</summary>
    private bool TextClosesInsertedOpening(Configuration repair, TrialFailure? failure)
    {
        ModeStack? opened = FindInsertedOpening(repair);
        if (opened is null)
        {
            return true;
        }

        TokenStream tokens = repair.Tokens;
        int limit = repair.Position + TrialParser.Horizon;
        for (int index = repair.Position; index < limit && tokens.ModesBefore(index) != opened.Below; index++)
        {
            trials.StepsLeft--;
            Lexeme token = tokens[index];
            if (token.HasLexicalError)
            {
                return false;
            }

            if (token.IsEndOfInput)
            {
                return failure is null;
            }
        }

        return true;
    }

    /// <summary>The outermost mode that a repair pushes and does not pop; null if there is none.</summary>
    private ModeStack? FindInsertedOpening(Configuration repair)
    {
        ModeStack? beforeRepair = error.Tokens.ModesBefore(FirstEditPosition(repair));
        ModeStack? modes = repair.Tokens.ModesBefore(repair.Position);
        ModeStack? outermost = null;

        // The modes from before this repair may have been pushed by an earlier repair, so the loop stops at them.
        while (modes is { IsOpenedByRepair: true } && modes != beforeRepair && modes != beforeRepair?.Below)
        {
            if (!modes.OnlyCountsBrackets)
            {
                outermost = modes;
            }

            modes = modes.Below;
        }

        return outermost;
    }
}

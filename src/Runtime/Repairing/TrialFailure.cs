using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>The token at which a trial run fails.</summary>
/// <param name="Tokens">
/// The stream of the run that first reached this failure. Runs share their outcomes, so this may be the stream of
/// another repair. Compare a failure with a repair by <see cref="Progress"/>, and never by position.
/// </param>
/// <param name="Position">The index of the token in that stream.</param>
/// <param name="StackHeight">The height of the stack before that token.</param>
/// <param name="IsUnclosedMode">Whether the cause is a mode that is open at a line end, and not yet reported.</param>
internal sealed record TrialFailure(TokenStream Tokens, int Position, int StackHeight, bool IsUnclosedMode)
{
    public long Progress => Tokens.ProgressAt(Position);
}

using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Interpreting;

/// <summary>A parser's stack, and the index of its next token.</summary>
internal readonly record struct ParserPlace(ParseStack Stack, int Position);

/// <summary>
/// Runs a driver through valid input with almost no allocation, so that the slower code that explains an error only
/// needs to start shortly before that error.
/// </summary>
/// <param name="driver">The parser.</param>
/// <param name="margin">How many tokens before the trouble the caller wants to start at least.</param>
internal sealed class Scout(Driver driver, int margin)
{
    private readonly ScratchStack _scratch = new();

    /// <summary>
    /// The index of the token at which the last run stopped. That token does not fit, or has a lexical problem, or is
    /// the end of the input.
    /// </summary>
    public int TroubleAt { get; private set; } = -1;

    /// <summary>Gives a place that is the margin or more before the next trouble, or else the start.</summary>
    public ParserPlace Run(ParserPlace start, TokenSource tokens)
    {
        ParserPlace older = start;
        ParserPlace newer = start;
        var context = new DriverContext(driver, start.Stack);
        ParseStack stack = _scratch.Load(start.Stack);
        for (int position = start.Position; ; position++)
        {
            if (position - newer.Position == margin)
            {
                older = newer;
                newer = new ParserPlace(stack.Snapshot(), position);
            }

            Lexeme token = context.ReadToken(tokens, position, stack);
            bool isPlain = token is { Problem: null, IsEndOfInput: false };
            ParseStack? next = isPlain ? driver.Advance(stack, token.Terminal, onStep: null) : null;
            if (next is null)
            {
                TroubleAt = position;
                return older;
            }

            stack = next;
        }
    }
}

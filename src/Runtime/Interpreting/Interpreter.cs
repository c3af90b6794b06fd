using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Parses an input with a <see cref="Driver"/>, up to its end or its first error. It runs a grammar that has not been
/// compiled, and it traces or explains the run of a generated parser.
/// </summary>
internal sealed class Interpreter(Driver driver, SourceText source, TokenSource tokens)
{
    /// <summary>The scout allocates a snapshot once in this many tokens.</summary>
    private const int ScoutMargin = 256;

    /// <summary>Is told of every step, if it is not null.</summary>
    public StepHandler? OnStep { get; init; }

    /// <summary>Builds the tree; null if no tree is wanted.</summary>
    public TreeBuilder? Tree { get; init; }

    /// <summary>Parses the input as an entry (start rule).</summary>
    /// <returns>The first error; null if the input is accepted.</returns>
    public SyntaxError? Run(int entry)
    {
        StepHandler? onStep = Tree is null ? OnStep : OnStep + Tree.Record;
        ParseStack stack = driver.Start(entry);
        int firstIndex = 0;
        if (onStep is null)
        {
            (stack, firstIndex) = new Scout(driver, ScoutMargin).Run(new ParserPlace(stack, Position: 0), tokens);
        }

        var context = new DriverContext(driver, stack);

        // The previous token is valid, so its problem is tentative. It is reported if the next token does not fit.
        Problem? previousProblem = null;
        for (int index = firstIndex; ; index++)
        {
            Lexeme token = context.ReadToken(tokens, index, stack);
            Tree?.Lookahead = token;
            ParseStack? next = driver.Advance(stack, token.StrictTerminal, onStep);
            if (next is null)
            {
                return ErrorMessages.ErrorAt(driver, source, stack, token, token.Problem ?? previousProblem);
            }

            if (token.IsEndOfInput)
            {
                return null;
            }

            stack = next;
            previousProblem = token.Problem;
        }
    }
}

using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Interpreting;

/// <summary>
/// Says which terminals a driver can take next. It finds out by trying each terminal on the stack, so the answer is
/// exact even where an LALR(1) table has merged lookaheads. Error messages ask this class, and token sources may.
/// </summary>
internal sealed class DriverContext(Driver driver, ParseStack stack) : ParserContext
{
    /// <summary>The stack after the last token, before any step that the next token causes.</summary>
    public ParseStack Stack { get; private set; } = stack;

    public override bool Expects(int terminal) => Advance(terminal) is not null;

    public override ParserContext Keep() => new DriverContext(driver, Stack.Snapshot());

    public override ParserContext After(int terminal) =>
        new DriverContext(driver, Advance(terminal) ?? Stack.Snapshot());

    /// <summary>All the terminals that can come next, in order. The end of the input is last, if it can come.</summary>
    public int[] ExpectedTerminals() => [.. driver.Symbols.Tokens.Append(SymbolCode.EndOfInput).Where(Expects)];

    /// <summary>Asks a source for a token, on behalf of a parser that has the given stack.</summary>
    public Lexeme ReadToken(TokenSource tokens, int index, ParseStack parserStack)
    {
        Stack = parserStack;
        return tokens.TokenAt(index, this);
    }

    private ParseStack? Advance(int terminal) => driver.Advance(Stack.Snapshot(), terminal, onStep: null);
}

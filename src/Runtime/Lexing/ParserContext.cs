namespace Parsergen.Runtime.Lexing;

/// <summary>What a <see cref="TokenSource"/> may ask about the parser that wants a token.</summary>
/// <remarks>A context is valid only during the call that it is given to. The parser reuses the object.</remarks>
internal abstract class ParserContext
{
    /// <summary>The context for a token that no parser is about to consume. It expects every terminal.</summary>
    public static readonly ParserContext None = new NoParser();

    /// <summary>Whether the parser can take a terminal as its next token. Asking does not change the parser.</summary>
    public abstract bool Expects(int terminal);

    /// <summary>A context that answers as this one does now, and that stays valid.</summary>
    public abstract ParserContext Keep();

    /// <summary>
    /// A lasting context of the parser after a terminal. A terminal that does not fit is passed over.
    /// </summary>
    public abstract ParserContext After(int terminal);

    private sealed class NoParser : ParserContext
    {
        public override bool Expects(int terminal) => true;

        public override ParserContext Keep() => this;

        public override ParserContext After(int terminal) => this;
    }
}

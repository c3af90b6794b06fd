using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Repairing.Streams;

/// <summary>What a token does to the lexer's stack of modes.</summary>
internal enum ModeChange
{
    None,
    Push,
    Pop,
}

/// <summary>
/// The tokens of an input as the lexer reads them after some edits. A stream does not hold inserted tokens, and a
/// deleted token keeps its index. An edit matters to a stream only if it changes the lexer's mode, as inserting a
/// quote does: the rest of the text is then read differently, and the edit gives a new stream.
/// </summary>
internal abstract class TokenStream : TokenSource
{
    /// <summary>Whether an edit can change how the text after it is read.</summary>
    public virtual bool DependsOnEdits => false;

    /// <summary>A token, for a caller that only looks ahead or back.</summary>
    public Lexeme this[int index] => TokenAt(index, ParserContext.None);

    /// <summary>The stream of an input with no edits.</summary>
    /// <param name="dfa">The lexer; null if the tokens do not come from one.</param>
    /// <param name="source">The input.</param>
    /// <param name="tokens">The tokens of the unedited input.</param>
    /// <param name="startModes">The lexer's modes at the start of the input; null for the default mode.</param>
    public static TokenStream Of(LexerDfa? dfa, SourceText source, TokenSource tokens, ModeStack? startModes = null)
    {
        // A lexer with words has tokens that a hook supplies. A hook must not be asked for a token twice.
        bool canReadAgain = dfa is { HasModes: true, Words: null };
        return canReadAgain ? new ModalTokenStream(dfa!, source, startModes) : new FixedTokenStream(tokens);
    }

    /// <summary>
    /// The progress of a token: a number that says how far into the input it is. It grows with each token. Unlike an
    /// index, it can be compared between two streams of one input.
    /// </summary>
    public virtual long ProgressAt(int index) => index;

    /// <summary>Whether a token and the one before it are adjacent pieces of unreadable text.</summary>
    public bool ContinuesUnreadableText(int index) =>
        this[index - 1].IsUnreadable
        && this[index] is { IsUnreadable: true, Problem: null }
        && this[index].Span.Start == this[index - 1].Span.End;

    /// <summary>The lexer's modes after the previous token; null if the stream does not depend on edits.</summary>
    public virtual ModeStack? ModesBefore(int index) => null;

    public virtual ModeChange ModeChangeAt(int index) => ModeChange.None;

    /// <summary>The stream after a terminal has been inserted before a token.</summary>
    public virtual TokenStream AfterInserting(int index, int terminal) => this;

    /// <summary>The stream after a token has been deleted.</summary>
    public virtual TokenStream AfterDeleting(int index) => this;
}

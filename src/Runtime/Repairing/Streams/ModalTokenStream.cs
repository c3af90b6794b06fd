using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.Repairing.Streams;

/// <summary>
/// The tokens of a lexer that has modes. An edit that pushes or pops a mode gives a new stream, which shares the
/// tokens before the edit with its parent and reads the rest of the input again.
/// </summary>
internal sealed class ModalTokenStream : TokenStream
{
    private readonly RecoveringLexer _lexer;
    private readonly SourceText _source;

    /// <summary>The stream that has the tokens before <see cref="_firstIndex"/>; null for the unedited input.</summary>
    private readonly ModalTokenStream? _parent;

    /// <summary>The index of the first token that this stream reads itself.</summary>
    private readonly int _firstIndex;

    /// <summary>The tokens from that one on.</summary>
    private readonly ScannedTokens _tokens;

    public ModalTokenStream(LexerDfa dfa, SourceText source, ModeStack? startModes = null)
    {
        _lexer = new RecoveringLexer(dfa);
        _source = source;
        _tokens = new ScannedTokens(
            _lexer,
            source,
            new LexerState(source.ContentStart, startModes ?? _lexer.InitialModes)
        );
    }

    private ModalTokenStream(ModalTokenStream parent, int firstIndex, LexerState startState)
    {
        _lexer = parent._lexer;
        _source = parent._source;
        _parent = parent;
        _firstIndex = firstIndex;
        _tokens = new ScannedTokens(_lexer, _source, startState);
    }

    public override bool DependsOnEdits => true;

    public override Lexeme TokenAt(int index, ParserContext context) => EntryAt(index).Token;

    public override long ProgressAt(int index) => EntryAt(index).After.Progress;

    public override ModeStack ModesBefore(int index) => StateBefore(index).Modes;

    public override ModeChange ModeChangeAt(int index)
    {
        ScannedToken entry = EntryAt(index);
        ModeStack? before = entry.Token.Modes;
        ModeStack after = entry.After.Modes;
        if (before is null)
        {
            return ModeChange.None;
        }

        if (after.Below == before)
        {
            return ModeChange.Push;
        }

        return after == before.Below ? ModeChange.Pop : ModeChange.None;
    }

    public override TokenStream AfterInserting(int index, int terminal)
    {
        LexerState before = StateBefore(index);
        int rule = before.Modes.Mode.RuleOf(terminal);
        if (rule == DfaCode.NoRule)
        {
            return this;
        }

        return ContinueInModes(index, before, before.Modes.After(rule, new TextSpan(before.Offset, 0)));
    }

    public override TokenStream AfterDeleting(int index)
    {
        // After a lexical error, recovery has already chosen the modes.
        ScannedToken entry = EntryAt(index);
        return entry.Token.IsValid ? ContinueInModes(index + 1, entry.After, entry.Token.Modes!) : this;
    }

    /// <summary>
    /// The stream that reads on from a token in other modes; this stream if those give the same tokens.
    /// </summary>
    private ModalTokenStream ContinueInModes(int index, LexerState state, ModeStack modes) =>
        modes.Fingerprint == state.Modes.Fingerprint ? this : new(this, index, state with { Modes = modes });

    /// <summary>The stream that reads a token: this one or one of its ancestors.</summary>
    private ModalTokenStream OwnerOf(int index)
    {
        ModalTokenStream owner = this;
        while (index < owner._firstIndex)
        {
            owner = owner._parent!;
        }

        return owner;
    }

    private LexerState StateBefore(int index)
    {
        ModalTokenStream owner = OwnerOf(index);
        return index == owner._firstIndex ? owner._tokens.Start : owner.EntryAt(index - 1).After;
    }

    private ScannedToken EntryAt(int index)
    {
        ModalTokenStream owner = OwnerOf(index);
        return owner._tokens[index - owner._firstIndex];
    }
}

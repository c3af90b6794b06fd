using Parsergen.Runtime.Interpreting;
using Parsergen.Runtime.Lexing;
using Parsergen.Runtime.Nesting;
using Parsergen.Runtime.Repairing.Streams;

namespace Parsergen.Runtime.Repairing;

/// <summary>
/// The second pass of repair. It parses the input with the chosen edits applied, which cannot fail. On the way it
/// builds the tree and counts the levels of nesting.
/// </summary>
internal sealed class EditReplayer
{
    private readonly Driver _driver;
    private readonly TreeBuilder? _tree;
    private readonly DepthGuard _depthGuard;
    private readonly StepHandler _onStep;
    private readonly ScratchStack _scratch = new();
    private ParseStack _stack;
    private TokenStream _tokens;

    /// <summary>The index of the next token.</summary>
    private int _position;

    /// <param name="driver">The parser.</param>
    /// <param name="tokens">The tokens of the unedited input.</param>
    /// <param name="entry">The number of the start rule.</param>
    /// <param name="tree">Receives the steps; null if no tree is wanted.</param>
    /// <param name="depthGuard">Counts the levels.</param>
    public EditReplayer(Driver driver, TokenStream tokens, int entry, TreeBuilder? tree, DepthGuard depthGuard)
    {
        _driver = driver;
        _tree = tree;
        _depthGuard = depthGuard;
        _onStep = OnStep;
        _stack = _scratch.Load(driver.Start(entry));
        _tokens = tokens;
    }

    /// <summary>The token at which the input first nests too deeply; null if it does not.</summary>
    public TextSpan? TooDeepAt { get; private set; }

    /// <summary>Parses the whole input.</summary>
    /// <param name="edits">The edits, in input order.</param>
    /// <param name="search">The search that chose them. Its unwinder is made only if an edit needs it.</param>
    public void Replay(List<Edit> edits, RepairSearch search)
    {
        foreach (Edit edit in edits)
        {
            while (_position < edit.Position)
            {
                ConsumeToken();
            }

            Apply(edit, search);
        }

        // An edit that ends the parse has deleted the remaining tokens, and has made the last reductions.
        if (edits is not [.., { EndsParse: true }])
        {
            ReplayRest();
        }
    }

    /// <summary>Parses the tokens after the last edit. The end of the input causes the last reductions.</summary>
    public void ReplayRest()
    {
        while (!_tokens[_position].IsEndOfInput)
        {
            ConsumeToken();
        }

        ConsumeToken();
    }

    private void Apply(Edit edit, RepairSearch search)
    {
        _tokens = edit.Tokens;
        switch (edit.Kind)
        {
            case EditKind.Insert:
                Advance(edit.Argument, token: null);
                break;
            case EditKind.Delete:
                SkipTokensUpTo(edit.Position + edit.Argument);
                break;
            case EditKind.Unwind:
                _stack = _scratch.Load(search.Unwinder.Steps(_stack.Snapshot(), edit.Argument, _onStep));
                break;
        }
    }

    private void ConsumeToken()
    {
        Lexeme token = _tokens[_position];
        Advance(token.Terminal, token.IsMissing ? null : token);
        _position++;
    }

    private void SkipTokensUpTo(int end)
    {
        while (_position < end)
        {
            Lexeme token = _tokens[_position];
            if (!token.IsMissing)
            {
                _tree?.NoteDeleted(token);
            }

            _position++;
        }
    }

    /// <summary>Gives the parser a terminal. If the token is null, the tree gets a missing token.</summary>
    private void Advance(int terminal, Lexeme? token)
    {
        _tree?.Lookahead = token;
        _tree?.MissingTerminal = terminal;
        _stack = _driver.Advance(_stack, terminal, _onStep)!;
    }

    private void OnStep(ParserStepKind kind, int argument, ParseStack stack)
    {
        _tree?.Record(kind, argument, stack);
        if (TooDeepAt is null && _depthGuard.IsExceededBefore(kind, argument, stack))
        {
            TooDeepAt = _tokens[_position].Span;
        }
    }
}

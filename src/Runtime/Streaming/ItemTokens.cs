using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.Streaming;

/// <summary>
/// The tokens from the start of a stream's next item on. A token is given only when no further text could change it.
/// </summary>
internal sealed class ItemTokens
{
    private readonly RecoveringLexer _lexer;
    private readonly TokenBuffer? _hookTokens;

    /// <summary>The lexer's modes before each token, and after the last.</summary>
    private readonly List<ModeStack> _modes;
    private bool _isComplete;

    /// <summary>The index of the first token that the hook's last call has emitted.</summary>
    private int _firstOfLastCall;

    /// <param name="lexer">Reads the tokens if there is no hook.</param>
    /// <param name="hookTokens">The hook's tokens, or null. The hook starts afresh.</param>
    /// <param name="startModes">The lexer's modes at the start of the item.</param>
    public ItemTokens(RecoveringLexer lexer, TokenBuffer? hookTokens, ModeStack startModes)
    {
        _lexer = lexer;
        _hookTokens = hookTokens;
        _modes = [startModes];
        hookTokens?.Reset();
    }

    /// <summary>The text from the start of the item on.</summary>
    public SourceText Text { get; private set; } = SourceText.Empty;

    /// <summary>The tokens that have been read.</summary>
    public List<Lexeme> Read { get; } = [];

    /// <summary>Goes on in a longer text.</summary>
    public void Extend(SourceText text, bool isComplete)
    {
        Text = text;
        _isComplete = isComplete;
        _lexer.Reset();
    }

    /// <summary>The offset past some of the first tokens.</summary>
    public int EndOf(int count) => count == 0 ? 0 : Read[count - 1].Span.End;

    /// <summary>
    /// Whether a hook has emitted the last token that was read in the same call as the token before it.
    /// </summary>
    public bool CameWithPrevious(int lastIndex) => _hookTokens is not null && _firstOfLastCall < lastIndex;

    public ModeStack ModesAfter(int count) => _modes[count];

    /// <summary>
    /// The token with an index, or null if it needs more text. The tokens before it must have been read.
    /// </summary>
    public Lexeme? TokenAt(int index)
    {
        if (index < Read.Count)
        {
            return Read[index];
        }

        var input = InputText.Of(Text);
        if (_hookTokens is not null)
        {
            _firstOfLastCall = index < _hookTokens.Count ? _firstOfLastCall : index;
            return Keep(_hookTokens.TokenAt(index, input, ParserContext.None), _modes[0], _hookTokens.HasMetEnd);
        }

        ScanResult scan = _lexer.Scan(input, Math.Max(EndOf(index), Text.ContentStart), _modes[index]);
        return Keep(scan.Token, scan.Modes, _lexer.HasMetEnd);
    }

    private Lexeme? Keep(Lexeme token, ModeStack modesAfter, bool hasMetEnd)
    {
        if ((hasMetEnd || token.IsEndOfInput) && !_isComplete)
        {
            return null;
        }

        Read.Add(token);
        _modes.Add(modesAfter);
        return token;
    }
}

using System.ComponentModel;
using Parsergen.Runtime.Lexing;

namespace Parsergen.Runtime.CompilerServices;

/// <summary>The lexer of a grammar that has a hook. It takes its tokens from the workspace.</summary>
/// <typeparam name="TChar"><see cref="byte"/> for UTF-8, <see cref="char"/> for UTF-16.</typeparam>
/// <param name="input">The input.</param>
/// <param name="workspace">The workspace of this run.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct HookLexer<TChar>(ReadOnlySpan<TChar> input, ParserWorkspace workspace) : ILexer
    where TChar : unmanaged
{
    private readonly InputText _input = InputText.Of(input);
    private readonly TokenBuffer _tokens = workspace.HookTokens!;
    private int _nextIndex;

    /// <inheritdoc/>
    public int Start { get; private set; }

    /// <inheritdoc/>
    public int Finish { get; private set; }

    /// <inheritdoc/>
    public int Read()
    {
        Lexeme token = _tokens.TokenAt(_nextIndex, _input, ParserContext.None);
        _nextIndex++;
        Start = token.Span.Start;
        Finish = token.Span.End;
        return token.StrictTerminal;
    }
}

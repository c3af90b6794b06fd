using System.Diagnostics;

namespace Parsergen.Runtime;

/// <summary>A child of a node: either a token or a node.</summary>
/// <typeparam name="TKind">The generated enum of the grammar's tokens.</typeparam>
[DebuggerDisplay("{DebuggerText,nq}")]
public readonly record struct SyntaxElement<TKind>
    where TKind : struct, Enum
{
    /// <summary>Wraps a token.</summary>
    public SyntaxElement(Token<TKind> token) => Token = token;

    /// <summary>Wraps a node.</summary>
    public SyntaxElement(SyntaxNode<TKind> node) => Node = node;

    /// <summary>The token, or null if this is a node.</summary>
    public Token<TKind>? Token { get; }

    /// <summary>The node, or null if this is a token.</summary>
    public SyntaxNode<TKind>? Node { get; }

    /// <summary>Where the token or node lies in the input.</summary>
    public TextSpan Span => Node?.Span ?? Token.GetValueOrDefault().Span;

    /// <summary>The text of the token or node, as a new string.</summary>
    public string Text => Node?.Text ?? Token.GetValueOrDefault().ToString();

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText => Node?.DebuggerText ?? Token.GetValueOrDefault().DebuggerText;

    /// <summary>The text of the token or node.</summary>
    public override string ToString() => Text;
}

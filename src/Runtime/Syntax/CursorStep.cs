namespace Parsergen.Runtime;

/// <summary>Where a <see cref="SyntaxCursor{TKind}"/> is.</summary>
public enum CursorStep
{
    /// <summary>The walk has not begun, or it is over.</summary>
    None,

    /// <summary>At a node, before its children.</summary>
    Enter,

    /// <summary>At a token.</summary>
    Token,

    /// <summary>At a node, after its children.</summary>
    Leave,
}

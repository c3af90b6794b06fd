namespace Parsergen.GrammarDsl.Code;

/// <summary>The kinds of piece. <see cref="CodeSyntax"/> names its regex groups after them.</summary>
internal enum CodePieceKind
{
    /// <summary>A word, a number, an operator or white space.</summary>
    Plain,

    /// <summary>A comment, or a preprocessor directive.</summary>
    Comment,

    /// <summary>A character or a string, with all its interpolations.</summary>
    Literal,

    /// <summary>An opening brace.</summary>
    Open,

    /// <summary>A closing brace.</summary>
    Close,

    /// <summary>
    /// A directive, and the lines after it that are not compiled if no preprocessor symbol is defined.
    /// </summary>
    Disabled,
}

/// <summary>A lexical element of code. Its start and end are offsets in the grammar file.</summary>
internal readonly record struct CodePiece(CodePieceKind Kind, int Start, int End);

/// <summary>A block of code in braces, such as an action.</summary>
/// <param name="Pieces">The pieces between the outer braces.</param>
/// <param name="End">The offset just after the closing brace.</param>
internal sealed record CodeBlock(List<CodePiece> Pieces, int End);

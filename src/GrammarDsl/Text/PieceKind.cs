namespace Parsergen.GrammarDsl.Text;

/// <summary>The kinds of <see cref="Piece"/>.</summary>
internal enum PieceKind
{
    /// <summary>
    /// A run of ordinary characters, such as <c>aSb</c> or <c>+</c>. It may be one symbol or several.
    /// </summary>
    Word,

    /// <summary>A text in quotes, such as <c>'if'</c>. It is always one symbol.</summary>
    Quoted,

    /// <summary>A name in angle brackets, such as <c>&lt;if statement&gt;</c>.</summary>
    Angled,

    /// <summary>An arrow, such as <c>-></c>, <c>→</c> or <c>::=</c>.</summary>
    Arrow,

    /// <summary>The <c>|</c> between two alternatives.</summary>
    Bar,
}

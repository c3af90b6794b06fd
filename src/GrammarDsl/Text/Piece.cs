using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.GrammarDsl.Course.Syntax;

namespace Parsergen.GrammarDsl.Text;

internal enum PieceKind
{
    /// <summary>A run of other characters, which may be one symbol or several.</summary>
    Word,
    Quoted,
    Angled,
    Arrow,
    Bar,
}

/// <summary>A piece of a line of course notation. Its text is folded, and has no quotes or angle brackets.</summary>
internal sealed record Piece(PieceKind Kind, string Text, Location Location)
{
    public bool IsWord => Kind == PieceKind.Word;

    /// <summary>Whether the reader has made it a terminal, as it does with the members of a range.</summary>
    public bool IsImplied { get; init; }

    public int Start => Location.Span.Start;

    public int End => Location.Span.End;

    /// <summary>Whether it is a word with no letter and no digit.</summary>
    public bool IsMark => IsWord && !Text.Any(char.IsLetterOrDigit);

    /// <summary>Whether it is ε in one of its reserved spellings, or empty quotes.</summary>
    public bool SpellsEmptyWord => IsWord ? SymbolSplitter.IsEpsilon(Text) : Text == "";

    /// <summary>Whether it is this text, outside quotes.</summary>
    public bool Is(string text) => IsWord && Text == text;

    /// <summary>Whether the next piece follows with no space.</summary>
    public bool Touches(Piece next) => End == next.Start;

    /// <summary>
    /// A part of a word. Where folding has changed its length, the part's location is the whole word's.
    /// </summary>
    public Piece Part(int start, int length) =>
        this with
        {
            Text = Text.Substring(start, length),
            Location = Text.Length == Location.Span.Length ? Location.Slice(start, length) : Location,
        };
}

using Parsergen.Runtime;

namespace Parsergen.Generators.Diagrams;

/// <summary>The shape that is drawn around the text of a <see cref="Glyph"/>.</summary>
internal enum Outline
{
    None,
    Circle,
    Box,

    /// <summary>A rectangle with a half circle at its left end and at its right end.</summary>
    Pill,
}

/// <summary>Text in a drawing, with or without an outline: a state, a symbol, a label or a title.</summary>
/// <param name="Outline">The shape around the text.</param>
/// <param name="Centre">The centre of both the text and the outline.</param>
/// <param name="Size">The width and height of the outline.</param>
/// <param name="Lines">The lines of the text.</param>
internal sealed record Glyph(Outline Outline, Point Centre, Point Size, string[] Lines)
{
    public const double LineHeight = 18;

    private const double ColumnWidth = 8.45;
    private const int MaxLineLength = 70;

    /// <summary>How much smaller the inner outline of a double outline is than the outer one.</summary>
    public static Point DoubleOutlineInset => new(8, 8);

    /// <summary>Whether the outline is drawn twice, as for a final state.</summary>
    public bool IsDouble { get; init; }

    public bool IsTerminal { get; init; }

    /// <summary>Whether the text and the outline are bold.</summary>
    public bool IsMarked { get; init; }

    /// <summary>Whether this is the label of an edge, which must stay legible where another edge crosses it.</summary>
    public bool IsLabel { get; init; }

    /// <summary>The name by which a page's stepper highlights the glyph, or null if it is never highlighted.</summary>
    public string? Key { get; init; }

    /// <summary>The first step at which a page's stepper shows the glyph.</summary>
    public int FirstStep { get; init; }

    /// <summary>The anchor in the page that the glyph links to, or null if it is not a link.</summary>
    public string? Link { get; init; }

    /// <summary>Whether the lines start at the left, as the items of an LR state do. Other text is centred.</summary>
    public bool IsLeftAligned => Outline == Outline.Box && Lines.Length > 1;

    /// <summary>Returns the size of a text. The font is monospaced, so no font metrics are needed.</summary>
    public static Point Measure(string[] lines) =>
        new(ColumnWidth * lines.Max(Columns.WidthOf), LineHeight * lines.Length);

    /// <summary>Makes a text fit on one line: control characters are escaped, and a long text is cut short.</summary>
    public static string FitOnLine(string text)
    {
        string visible = Wording.Visible(text);
        if (visible.Length <= MaxLineLength)
        {
            return visible;
        }

        int keptLength = MaxLineLength - "…".Length;
        if (char.IsHighSurrogate(visible[keptLength - 1]))
        {
            keptLength--;
        }

        return $"{visible[..keptLength]}…";
    }
}

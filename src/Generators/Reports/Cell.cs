namespace Parsergen.Generators.Reports;

/// <summary>A cell of a table. A marked cell, such as one with a conflict, is shown with emphasis.</summary>
internal readonly record struct Cell(string Text, bool IsMarked = false)
{
    /// <summary>On a page, the name by which a stepper highlights the cell.</summary>
    public string? Key { get; init; }

    /// <summary>On a page, the anchor that the cell links to.</summary>
    public string? Link { get; init; }

    public static implicit operator Cell(string text) => new(text);

    /// <summary>The key of a cell of a parse table, whose row is a state or a nonterminal.</summary>
    public static string KeyOf(int row, int terminal) => $"c{row}-{terminal}";

    public static Cell[] Row(string[] texts) => Array.ConvertAll(texts, text => new Cell(text));
}

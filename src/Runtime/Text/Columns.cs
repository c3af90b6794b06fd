using System.Globalization;
using System.Text;

namespace Parsergen.Runtime;

/// <summary>Lines up text for a terminal, where a character takes zero, one or two columns.</summary>
internal static class Columns
{
    public static int WidthOf(string text)
    {
        int width = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            width += rune.IsAscii ? 1 : WidthOfNonAscii(rune);
        }

        return width;
    }

    public static string PadRight(string text, int width) => text + Padding(text, width);

    /// <summary>The lines of a table, with a line of dashes under its first row.</summary>
    /// <param name="rows">The headers, then the other rows.</param>
    /// <param name="right">The columns that are aligned on the right.</param>
    /// <param name="divided">The columns that have a bar before them.</param>
    public static IEnumerable<string> Align(
        IEnumerable<string[]> rows,
        IReadOnlyList<int> right,
        IReadOnlyList<int> divided
    )
    {
        List<string[]> table = [.. rows.Select(row => Array.ConvertAll(row, Wording.Visible))];
        int[] widths = new int[table[0].Length];
        foreach (string[] row in table)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], WidthOf(row[column]));
            }
        }

        table.Insert(1, Array.ConvertAll(widths, width => new string('-', width)));
        return table.Select(row => FormatRow(row, widths, right, divided));
    }

    private static string FormatRow(string[] row, int[] widths, IReadOnlyList<int> right, IReadOnlyList<int> divided)
    {
        var line = new StringBuilder();
        for (int column = 0; column < row.Length; column++)
        {
            if (column > 0)
            {
                line.Append(divided.Contains(column) ? " | " : "  ");
            }

            string padding = Padding(row[column], widths[column]);
            line.Append(right.Contains(column) ? padding + row[column] : row[column] + padding);
        }

        return line.ToString().TrimEnd();
    }

    private static string Padding(string text, int width) => new(' ', Math.Max(width - WidthOf(text), 0));

    private static int WidthOfNonAscii(Rune rune)
    {
        if (Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark)
        {
            return 0;
        }

        return IsWide(rune.Value) ? 2 : 1;
    }

    // These are the main East Asian and emoji blocks of Unicode Standard Annex 11.
    private static bool IsWide(int codePoint) =>
        codePoint
            is (>= 0x1100 and <= 0x115F)
                or (>= 0x2E80 and <= 0xA4CF)
                or (>= 0xAC00 and <= 0xD7A3)
                or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF00 and <= 0xFF60)
                or (>= 0x1F300 and <= 0x1FAFF)
                or (>= 0x20000 and <= 0x3FFFD);
}

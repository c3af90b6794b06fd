using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports;

/// <summary>Writes blocks as Markdown or LaTeX. It escapes their text, and the templates lay them out.</summary>
internal static class MarkupDocument
{
    /// <summary>TeX runs out of memory on larger trees, so those are written as text.</summary>
    private const int MaxDrawnNodes = 300;

    private const string SpecialInMarkdown = "\\`*_[]<|&$~";
    private const string SpecialAtLineStart = "#+->=";

    public static string ToMarkdown(IEnumerable<Block> blocks) =>
        Render("Markdown", blocks.Select(block => Describe(block, EscapeMarkdown) ?? MarkdownListing(block)));

    public static string ToLatex(IEnumerable<Block> blocks, Limits limits) =>
        Render(
            "Latex",
            blocks.Select(block =>
                LatexPicture(block, limits) ?? Describe(block, LatexText.Escape) ?? LatexListing(block)
            )
        );

    private static string Render(string template, IEnumerable<BlockView> blocks) =>
        Templates.Render(template, new { Blocks = blocks.ToArray() }, typeof(BlockKind));

    /// <summary>Returns null for a block that is shown as a listing.</summary>
    private static BlockView? Describe(Block block, Func<string, string> escape) =>
        block switch
        {
            Block.Heading heading => new BlockView(BlockKind.Heading, [escape(heading.Text)]),
            Block.Paragraph paragraph => new BlockView(BlockKind.Paragraph, [escape(paragraph.Text)]),
            Block.Table table => DescribeTable(table, escape),
            _ => null,
        };

    private static BlockView DescribeTable(Block.Table table, Func<string, string> escape)
    {
        ColumnView ColumnOf(string header, int index) =>
            new(escape(header), table.RightAligned.Contains(index), table.Divided.Contains(index));
        Cell[] Escaped(IReadOnlyList<Cell> row) => [.. row.Select(cell => cell with { Text = escape(cell.Text) })];
        return new BlockView(BlockKind.Table, [])
        {
            Columns = [.. table.Headers.Select(ColumnOf)],
            Rows = [.. table.Rows.Select(Escaped)],
        };
    }

    /// <summary>Returns null if the block is not a picture or a small tree.</summary>
    private static BlockView? LatexPicture(Block block, Limits limits)
    {
        Figure? figure = block switch
        {
            Block.Tree { Nodes.Count: <= MaxDrawnNodes } tree => new TreeFigure(tree.Nodes),
            Block.Picture picture => picture.Figure,
            _ => null,
        };
        try
        {
            return figure is null ? null : new BlockView(BlockKind.Picture, [figure.ToLatex(limits).TrimEnd()]);
        }
        catch (LimitReachedException limit) when (block is Block.Picture { Otherwise: null })
        {
            return new BlockView(BlockKind.Picture, [$"% Not drawn: {limit.Message}."]);
        }
    }

    private static BlockView LatexListing(Block block) =>
        new(BlockKind.Listing, [.. TextDocument.Lines(block).Select(line => LatexText.Escape(line).Replace(' ', '~'))]);

    /// <summary>The fence is longer than any run of backticks in the lines.</summary>
    private static BlockView MarkdownListing(Block block)
    {
        string[] lines = [.. TextDocument.Lines(block)];
        string fence = "```";
        while (lines.Any(line => line.Contains(fence, StringComparison.Ordinal)))
        {
            fence += '`';
        }

        return new BlockView(BlockKind.Listing, lines) { Fence = fence };
    }

    private static string EscapeMarkdown(string text)
    {
        var escaped = new StringBuilder();
        foreach (char character in Wording.Visible(text))
        {
            bool isFirst = escaped.Length == 0;
            if (SpecialInMarkdown.Contains(character) || (isFirst && SpecialAtLineStart.Contains(character)))
            {
                escaped.Append('\\');
            }

            escaped.Append(character);
        }

        return escaped.ToString();
    }

    internal sealed record BlockView(BlockKind Kind, string[] Lines)
    {
        public string Fence { get; init; } = "";

        public ColumnView[] Columns { get; init; } = [];

        public Cell[][] Rows { get; init; } = [];
    }

    internal sealed record ColumnView(string Header, bool IsRight, bool IsDivided);
}

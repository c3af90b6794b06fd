using System.Text;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports;

/// <summary>Escapes blocks for the Markdown and LaTeX templates.</summary>
internal static class MarkupDocument
{
    /// <summary>TeX runs out of room on larger trees.</summary>
    private const int MostNodes = 300;

    public static string Render(IEnumerable<Block> blocks, Format format, Limits limits) =>
        Templates.Render(
            format.ToString(),
            new
            {
                Blocks = blocks
                    .Select(block => (format == Format.Latex ? Drawn(block, limits) : null) ?? Describe(block, format))
                    .ToArray(),
            }
        );

    private static BlockView? Drawn(Block block, Limits limits)
    {
        try
        {
            Figure? figure = block is Block.Tree { Nodes: { Count: <= MostNodes } nodes }
                ? new TreeFigure(nodes)
                : (block as Block.Picture)?.Figure;
            return figure is null ? null : new BlockView("picture", [figure.ToLatex(limits).TrimEnd()]);
        }
        catch (LimitReachedException limit) when (block is Block.Picture { Otherwise: null })
        {
            return new BlockView("picture", [$"% Not drawn: {limit.Message}."]);
        }
    }

    private static BlockView Describe(Block block, Format format)
    {
        Func<string, string> escape = format == Format.Latex ? LatexText.Escape : EscapeMarkdown;
        switch (block)
        {
            case Block.Heading heading:
                return new BlockView("heading", [escape(heading.Text)]);
            case Block.Paragraph paragraph:
                return new BlockView("paragraph", [escape(paragraph.Text)]);
            case Block.Table table:
                return new BlockView("table", [])
                {
                    Columns =
                    [
                        .. table.Headers.Select(
                            (header, at) =>
                                new ColumnView(
                                    escape(header),
                                    table.RightAligned.Contains(at),
                                    table.Divided.Contains(at)
                                )
                        ),
                    ],
                    Rows =
                    [
                        .. table.Rows.Select(row =>
                            row.Select(cell => cell with { Text = escape(cell.Text) }).ToArray()
                        ),
                    ],
                };
            default:
                string[] lines = [.. TextDocument.Lines(block)];
                return format == Format.Latex
                    ? new BlockView("listing", [.. lines.Select(line => LatexText.Escape(line).Replace(' ', '~'))])
                    : new BlockView("listing", lines) { Fence = FenceFor(lines) };
        }
    }

    private static string EscapeMarkdown(string text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in Wording.Visible(text))
        {
            bool special = "\\`*_[]<|&$~".Contains(letter) || (escaped.Length == 0 && "#+->=".Contains(letter));
            escaped.Append(special ? "\\" : "").Append(letter);
        }

        return escaped.ToString();
    }

    private static string FenceFor(string[] lines)
    {
        string fence = "```";
        while (lines.Any(line => line.Contains(fence, StringComparison.Ordinal)))
        {
            fence += '`';
        }

        return fence;
    }

    internal sealed record BlockView(string Kind, string[] Lines)
    {
        public string Fence { get; init; } = "";

        public ColumnView[] Columns { get; init; } = [];

        public Cell[][] Rows { get; init; } = [];
    }

    internal sealed record ColumnView(string Header, bool IsRight, bool IsDivided);
}

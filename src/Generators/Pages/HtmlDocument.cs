using System.Text.Json.Nodes;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;
using Parsergen.Generators.Reports;
using Parsergen.Runtime;

namespace Parsergen.Generators.Pages;

/// <summary>Blocks as HTML. Whatever their text, it stays text.</summary>
internal sealed class HtmlDocument(Limits limits)
{
    private const int MostRows = 1500;

    public string Render(IEnumerable<Block> blocks) =>
        string.Concat(blocks.Select(block => Templates.Render("Block", Describe(block))));

    private BlockView Describe(Block block)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        return block switch
        {
            Block.Heading heading => new("heading", Html.Escape(heading.Text)),
            Block.Paragraph paragraph => new("paragraph", Html.Escape(paragraph.Text)),
            Block.Table table => new(
                "table",
                table.Rows.Count > MostRows
                    ? $"Only the first {MostRows} of {Wording.Count(table.Rows.Count, "row")} are shown."
                    : ""
            )
            {
                Items = table.Headers.Select(Html.Escape).ToArray(),
                Rows =
                [
                    .. table
                        .Rows.Take(MostRows)
                        .Select(row =>
                            row.Select(
                                    (cell, column) =>
                                        new CellView(
                                            Html.Escape(cell.Text),
                                            cell.Key,
                                            cell.Link,
                                            string.Join(' ', Classes(table, cell, column))
                                        )
                                )
                                .ToArray()
                        ),
                ],
            },
            Block.Tree tree => Describe(
                new Block.Picture(new TreeFigure(tree.Nodes) { Title = "A tree" })
                {
                    Otherwise = new Block.Listing(TextDocument.Lines(tree)),
                }
            ),
            Block.Picture picture => Draw(picture),
            PageBlock.Beside beside => new("beside", "")
            {
                Items = beside
                    .Items.Select(item => new { Caption = Html.Escape(item.Caption), Html = Render([item.Block]) })
                    .ToArray(),
            },
            PageBlock.Folded folded => new("folded", Render(folded.Blocks)) { Label = Html.Escape(folded.Title) },
            PageBlock.Anchored anchored => new("anchored", Render([anchored.Block])) { Label = anchored.Id },
            PageBlock.Problem { Diagnostic: var found } => new("problem", Lines(DiagnosticText.Lines(found).Skip(1)))
            {
                Label = $"{found.Severity}".ToLowerInvariant(),
                Items = new[] { found.Id, Html.Escape(found.Message) },
            },
            PageBlock.Stepper stepper => new("stepper", StepsJson(stepper))
            {
                Items = stepper.Headers,
                Panels = [.. stepper.Panels.Select(panel => Render([panel]))],
            },
            PageBlock.Explorer explorer => new("explorer", explorer.Json),
            _ => new("listing", Lines(TextDocument.Lines(block))),
        };
    }

    private BlockView Draw(Block.Picture picture)
    {
        try
        {
            return new BlockView(
                "picture",
                picture.Figure.Draw(limits).ToSvg(picture.Figure.Title, standsAlone: false)
            );
        }
        catch (LimitReachedException)
        {
            return Describe(picture.Otherwise ?? new Block.Paragraph("This is too large to draw."));
        }
    }

    private static string Lines(IEnumerable<string> lines) =>
        string.Join(
            '\n',
            lines.Take(4 * MostRows + 1).Select((line, at) => at < 4 * MostRows ? Html.Escape(line) : "…")
        );

    private static IEnumerable<string> Classes(Block.Table table, Cell cell, int column) =>
        new[]
        {
            cell.IsMarked ? "conflict" : null,
            cell.Text.Length > 60 ? "long" : null,
            table.RightAligned.Contains(column) ? "right" : null,
            table.Divided.Contains(column) ? "divided" : null,
        }.OfType<string>();

    // The default encoder escapes the characters that could end a script element.
    private static string StepsJson(PageBlock.Stepper stepper) =>
        new JsonArray([
            .. stepper.Steps.Select(step => new JsonArray(
                Strings(step.Texts.Select(Wording.Visible)),
                Strings(step.Highlighted)
            )),
        ]).ToJsonString();

    internal static JsonArray Strings(IEnumerable<string> texts) =>
        new([.. texts.Select(text => JsonValue.Create(text))]);

    internal sealed record BlockView(string Kind, string Html)
    {
        public string Label { get; init; } = "";
        public object? Items { get; init; }
        public CellView[][] Rows { get; init; } = [];
        public string[] Panels { get; init; } = [];
    }

    internal sealed record CellView(string Text, string? Key, string? Link, string Classes);
}

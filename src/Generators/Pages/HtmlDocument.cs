using System.Text.Json.Nodes;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Generators.Diagrams;
using Parsergen.Generators.Reports;
using Parsergen.Runtime;

namespace Parsergen.Generators.Pages;

/// <summary>
/// Writes blocks as HTML. It escapes all of their text, and the template <c>Block</c> lays each one out.
/// </summary>
internal sealed class HtmlDocument(Limits limits)
{
    private const int MaxRows = 1500;
    private const int MaxLines = 6000;

    /// <summary>A cell with more characters than this gets the class that lets it wrap.</summary>
    private const int MaxShortCell = 60;

    public static JsonArray Strings(IEnumerable<string> texts) =>
        new([.. texts.Select(text => JsonValue.Create(text))]);

    public string Render(IEnumerable<Block> blocks) => string.Concat(blocks.Select(Render));

    private static BlockView DescribeTable(Block.Table table)
    {
        string note =
            table.Rows.Count > MaxRows
                ? $"Only the first {MaxRows} of {Wording.Count(table.Rows.Count, "row")} are shown."
                : "";
        CellView[] DescribeRow(IReadOnlyList<Cell> row) =>
            [.. row.Select((cell, column) => DescribeCell(table, cell, column))];
        return new BlockView(BlockKind.Table, note)
        {
            Headers = [.. table.Headers.Select(Html.Escape)],
            Rows = [.. table.Rows.Take(MaxRows).Select(DescribeRow)],
        };
    }

    private static CellView DescribeCell(Block.Table table, Cell cell, int column)
    {
        string?[] classes =
        [
            cell.IsMarked ? "conflict" : null,
            cell.Text.Length > MaxShortCell ? "long" : null,
            table.RightAligned.Contains(column) ? "right" : null,
            table.Divided.Contains(column) ? "divided" : null,
        ];
        return new CellView(Html.Escape(cell.Text), cell.Key, cell.Link, string.Join(' ', classes.OfType<string>()));
    }

    /// <summary>
    /// The first line of a diagnostic's text is replaced by a heading with its severity, code and message.
    /// </summary>
    private static BlockView DescribeProblem(Diagnostic diagnostic) =>
        new(BlockKind.Problem, EscapeLines(DiagnosticText.Lines(diagnostic).Skip(1)))
        {
            Severity = $"{diagnostic.Severity}".ToLowerInvariant(),
            Id = diagnostic.Id,
            Title = Html.Escape(diagnostic.Message),
        };

    private static string EscapeLines(IEnumerable<string> lines) =>
        string.Join('\n', lines.Take(MaxLines + 1).Select((line, index) => index < MaxLines ? Html.Escape(line) : "…"));

    /// <summary>
    /// The default JSON encoder escapes the characters that could end the script element that holds this.
    /// </summary>
    private static string StepsAsJson(PageBlock.Stepper stepper)
    {
        static JsonArray ToJson(PageBlock.StepView step) =>
            new(Strings(step.Texts.Select(Wording.Visible)), Strings(step.Highlighted));
        return new JsonArray([.. stepper.Steps.Select(ToJson)]).ToJsonString();
    }

    private string Render(Block block) => Templates.Render("Block", Describe(block), typeof(BlockKind));

    private BlockView Describe(Block block)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        return block switch
        {
            Block.Heading heading => new BlockView(BlockKind.Heading, Html.Escape(heading.Text)),
            Block.Paragraph paragraph => new BlockView(BlockKind.Paragraph, Html.Escape(paragraph.Text)),
            Block.Table table => DescribeTable(table),
            Block.Tree tree => Draw(
                new TreeFigure(tree.Nodes) { Title = "A tree" },
                new Block.Listing(TextDocument.Lines(tree))
            ),
            Block.Picture picture => Draw(picture.Figure, picture.Otherwise),
            PageBlock.Beside beside => new BlockView(BlockKind.Beside, "")
            {
                Figures = [.. beside.Items.Select(DescribeFigure)],
            },
            PageBlock.Folded folded => new BlockView(BlockKind.Folded, Render(folded.Blocks))
            {
                Title = Html.Escape(folded.Title),
            },
            PageBlock.Anchored anchored => new BlockView(BlockKind.Anchored, Render(anchored.Block))
            {
                Id = anchored.Id,
            },
            PageBlock.Problem problem => DescribeProblem(problem.Diagnostic),
            PageBlock.Stepper stepper => DescribeStepper(stepper),
            PageBlock.Explorer explorer => new BlockView(BlockKind.Explorer, explorer.Json),
            _ => new BlockView(BlockKind.Listing, EscapeLines(TextDocument.Lines(block))),
        };
    }

    private FigureView DescribeFigure(CaptionedBlock item) => new(Html.Escape(item.Caption), Render(item.Block));

    private BlockView DescribeStepper(PageBlock.Stepper stepper) =>
        new(BlockKind.Stepper, StepsAsJson(stepper))
        {
            Headers = stepper.Headers,
            Panels = [.. stepper.Panels.Select(Render)],
        };

    private BlockView Draw(Figure figure, Block? ifTooLarge)
    {
        try
        {
            return new BlockView(BlockKind.Picture, figure.Draw(limits).ToSvg(figure.Title, standsAlone: false));
        }
        catch (LimitReachedException)
        {
            return Describe(ifTooLarge ?? new Block.Paragraph("This is too large to draw."));
        }
    }

    /// <summary>
    /// What the template sees of a block. Every string is already escaped, and each kind uses only some.
    /// </summary>
    /// <param name="Kind">Which part of the template to use.</param>
    /// <param name="Html">
    /// The content. For a table it is the note below it, and for a stepper or an explorer its JSON.
    /// </param>
    internal sealed record BlockView(BlockKind Kind, string Html)
    {
        public string Id { get; init; } = "";

        public string Title { get; init; } = "";

        public string Severity { get; init; } = "";

        public string[] Headers { get; init; } = [];

        public CellView[][] Rows { get; init; } = [];

        public FigureView[] Figures { get; init; } = [];

        public string[] Panels { get; init; } = [];
    }

    internal sealed record CellView(string Text, string? Key, string? Link, string Classes);

    internal sealed record FigureView(string Caption, string Html);
}

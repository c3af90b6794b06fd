using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Languages;

namespace Parsergen.Generators.Pages;

/// <summary>What a page is to show.</summary>
/// <param name="Language">The language.</param>
/// <param name="Method">For a grammar, the method in place of its own.</param>
/// <param name="Input">Something to run it on.</param>
/// <param name="Limits">The bounds on each view.</param>
/// <param name="Write">Writes a language in its text notation.</param>
public sealed record PageSubject(
    Language Language,
    ParsingMethod? Method,
    string? Input,
    Limits Limits,
    Func<Language, IEnumerable<string>> Write
)
{
    /// <summary>Reads a grammar again after an edit, so that the fixes for its conflicts can be tried.</summary>
    public GrammarReader? Reader { get; init; }

    internal StepLog Quiet => new(Limits);
    internal Location InputText => new SourceFile("input", Input ?? "").Whole;

    internal IEnumerable<Block> Show(Language result, IReadOnlyList<Step>? steps = null) =>
        new LanguageReport(result, steps, Write, asTable: true).Blocks();
}

/// <summary>One section of a report, or one tab of the workbench. It is worked out only when it is shown.</summary>
public sealed class View
{
    internal View(string id, string title, Func<IEnumerable<Block>> blocks) =>
        (Id, Title, Blocks) = (id, title, blocks);

    public string Id { get; }
    public string Title { get; }
    internal Func<IEnumerable<Block>> Blocks { get; }
}

/// <summary>Everything about a language, as HTML.</summary>
public sealed class Page
{
    private readonly Limits _limits;

    /// <param name="subject">What to show.</param>
    /// <param name="diagnostics">What reading it found. The grammar's other mistakes, and its conflicts, are added.</param>
    public Page(PageSubject subject, DiagnosticBag diagnostics)
    {
        _limits = subject.Limits;
        Views =
        [
            .. subject.Language is Language.OfGrammar { IsContextFree: true }
                ? new GrammarViews(subject, diagnostics).All()
                : new MachineViews(subject, diagnostics).All(),
        ];
    }

    public IReadOnlyList<View> Views { get; }

    /// <summary>A style sheet or a script; null if there is none of that name.</summary>
    public static string? Asset(string name) =>
        name is "page.css" or "page.js" or "workbench.css" or "workbench.js" ? Templates.Text(name) : null;

    /// <summary>The page of the workbench, which fetches its views.</summary>
    public static string Workbench(string title) =>
        Templates.Render("Page", new { Title = Html.Escape(title), Live = true });

    public static string Render(IEnumerable<Diagnostic> problems) =>
        new HtmlDocument(Limits.Default).Render(problems.Select(found => new PageBlock.Problem(found)));

    /// <summary>One file with every view, which works offline.</summary>
    public string ToReport(string title) =>
        Templates.Render(
            "Page",
            new
            {
                Title = Html.Escape(title),
                Live = false,
                Style = Asset("page.css"),
                Script = Asset("page.js"),
                Sections = Views
                    .Select(view => new
                    {
                        view.Id,
                        view.Title,
                        Html = Render(view),
                    })
                    .ToArray(),
            }
        );

    public string Render(View view) => new HtmlDocument(_limits).Render(Guarded(view.Blocks));

    /// <summary>A part that reaches a limit says so, and the rest of the page stands.</summary>
    internal static IEnumerable<Block> Guarded(Func<IEnumerable<Block>> blocks)
    {
        try
        {
            return [.. blocks()];
        }
        catch (Exception refusal) when (refusal is LimitReachedException or ObstacleException)
        {
            return [new Block.Paragraph($"Not shown: {refusal.Message}.")];
        }
    }
}

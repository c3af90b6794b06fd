using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;

namespace Parsergen.Generators.Pages;

/// <summary>
/// Everything about a language, as HTML. The <c>report</c> command and the workbench both show its views.
/// </summary>
public sealed class Page
{
    private readonly Limits _limits;

    /// <param name="subject">What to show.</param>
    /// <param name="diagnostics">
    /// What the reader reported. A grammar's other mistakes and its conflicts are added.
    /// </param>
    public Page(PageSubject subject, DiagnosticBag diagnostics)
    {
        _limits = subject.Limits;
        IEnumerable<View> views = subject.Language is Language.OfGrammar { IsContextFree: true }
            ? new GrammarViews(subject, diagnostics).All()
            : new MachineViews(subject, diagnostics).All();
        Views = [.. views];
    }

    public IReadOnlyList<View> Views { get; }

    /// <summary>A style sheet or a script; null if there is none of that name.</summary>
    public static string? Asset(string name) =>
        name is "page.css" or "page.js" or "workbench.css" or "workbench.js" ? Templates.Text(name) : null;

    /// <summary>The page of the workbench, which fetches its views from the server.</summary>
    public static string Workbench(string title) =>
        Templates.Render("Page", new { Title = Html.Escape(title), Live = true });

    public static string Render(IEnumerable<Diagnostic> problems) =>
        new HtmlDocument(Limits.Default).Render(problems.Select(problem => new PageBlock.Problem(problem)));

    /// <summary>One file with every view, which works offline.</summary>
    public string ToReport(string title)
    {
        Section[] sections = [.. Views.Select(view => new Section(view.Id, view.Title, Render(view)))];
        var page = new
        {
            Title = Html.Escape(title),
            Live = false,
            Style = Asset("page.css"),
            Script = Asset("page.js"),
            Sections = sections,
        };
        return Templates.Render("Page", page);
    }

    public string Render(View view) => new HtmlDocument(_limits).Render(View.Guarded(view.Blocks));

    private sealed record Section(string Id, string Title, string Html);
}

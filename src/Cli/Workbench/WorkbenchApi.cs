using System.Net;
using Parsergen.Analysis.Compiler;
using Parsergen.Analysis.Compiler.Conflicts.Fixes;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.BackEnds;
using Parsergen.Generators.Pages;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Workbench;

/// <summary>
/// Answers the requests of the workbench's page. It reads grammars and runs their tables, but it never compiles or runs
/// their actions.
/// </summary>
/// <param name="start">What the editor holds at first; null for an example.</param>
/// <param name="file">The file that the workbench follows, if any.</param>
/// <param name="limits">The bounds on each request.</param>
internal sealed class WorkbenchApi(WorkbenchSource? start, FollowedFile? file, Limits limits)
{
    private const int MaxProblems = 200;

    /// <summary>Returns null if there is nothing at the path.</summary>
    public Reply? Get(string path, string? knownVersion) =>
        path switch
        {
            "/" => Reply.Ok("text/html", Page.Workbench(start?.Name ?? "Workbench")),
            "/setup" => Reply.Json(
                new { Start = file?.Read() ?? start ?? Examples.All()[0], Examples = Examples.All() }
            ),
            "/file" => GetFile(knownVersion),
            ['/', .. var name] => GetAsset(name),
            _ => null,
        };

    /// <summary>Returns null if there is nothing at the path.</summary>
    public Reply? Post(string path, Draft draft, CancellationToken cancellation) =>
        path switch
        {
            "/view" => Show(draft, limits with { Cancellation = cancellation }),
            "/generate" => Generate(draft, limits with { Cancellation = cancellation }),
            "/save" => Save(draft),
            _ => null,
        };

    private static Reply? GetAsset(string name)
    {
        string contentType = name.EndsWith(".css", StringComparison.Ordinal) ? "text/css" : "text/javascript";
        return Page.Asset(name) is { } asset ? Reply.Ok(contentType, asset) : null;
    }

    /// <summary>Runs some work. If it reaches a limit or an obstacle, this reports that and returns null.</summary>
    private static T? Attempt<T>(DiagnosticBag diagnostics, Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (LimitReachedException limit)
        {
            diagnostics.Error(DiagnosticCode.LimitReached, limit.Location ?? Location.Of(""), limit.Message);
        }
        catch (ObstacleException obstacle)
        {
            diagnostics.Add(obstacle.Diagnostic);
        }

        return null;
    }

    private static object Describe(Diagnostic problem) =>
        new
        {
            problem.Location.Span.Start,
            problem.Location.Span.Length,
            Line = problem.Location.HasPosition ? problem.Location.Position.Line : 0,
            Severity = Keywords.Of(problem.Severity),
            problem.Message,
        };

    private Reply? GetFile(string? knownVersion)
    {
        if (file?.Read() is not { } current)
        {
            return null;
        }

        return current.Version == knownVersion ? Reply.Text(HttpStatusCode.NoContent, "") : Reply.Json(current);
    }

    private Reply? Save(Draft draft)
    {
        if (file is null)
        {
            return null;
        }

        return file.TrySave(draft.Text, draft.Version)
            ? Reply.Json(file.Read())
            : Reply.Text(HttpStatusCode.Conflict, "The file has changed.");
    }

    private SourceFile SourceOf(Draft draft) => new(file is null ? "Grammar" : start!.Name, draft.Text);

    private Reply Show(Draft draft, Limits bounds)
    {
        var diagnostics = new DiagnosticBag();
        Page? page = Attempt(diagnostics, () => PageOf(draft, bounds, diagnostics));
        IReadOnlyList<View> views = page?.Views ?? [];
        View? shown = views.FirstOrDefault(view => view.Id == draft.View) ?? page?.Views[0];
        Diagnostic[] problems = [.. diagnostics.InSourceOrder.Take(MaxProblems)];
        return Reply.Json(
            new
            {
                Problems = problems.Select(Describe),
                Views = views.Select(view => new { view.Id, view.Title }),
                View = shown?.Id,
                Html = page?.Render(shown!) ?? Page.Render(problems),
            }
        );
    }

    private Page? PageOf(Draft draft, Limits bounds, DiagnosticBag diagnostics)
    {
        if (LanguageReader.Read(SourceOf(draft), draft.Notation, bounds, diagnostics) is not { } language)
        {
            return null;
        }

        FixTools fixTools = FrontEnds.FixToolsFor(bounds);
        var subject = new PageSubject(
            language,
            draft.Method,
            draft.Input ?? "",
            bounds,
            LanguageWriter.Write,
            fixTools
        );
        return new Page(subject, diagnostics);
    }

    private Reply Generate(Draft draft, Limits bounds)
    {
        // No parser is generated for LR(0) or SLR(1), but LALR(1) can parse whatever they can.
        bool isOnlyForStudy = draft.Method is { } chosen && !ParsingMethods.Generated.Contains(chosen);
        ParsingMethod? method = isOnlyForStudy ? ParsingMethod.Lalr1 : draft.Method;

        // The reply has room for only the first line of one error.
        var options = new CompilationOptions(bounds)
        {
            Method = method,
            FindsExamples = false,
            FindsFixes = false,
        };
        FrontEnd frontEnd = FrontEnds.ForText(SourceOf(draft), draft.Notation, bounds);
        var diagnostics = new DiagnosticBag();
        GeneratedFile? parser = Attempt(diagnostics, () =>
            Compilation.Create(frontEnd, options, diagnostics)?.Generate(CSharpBackEnd.Default)
        );
        if (parser is not null)
        {
            return Reply.Json(new { parser.Name, parser.Code });
        }

        Diagnostic error = diagnostics.InSourceOrder.First(diagnostic => diagnostic.Severity == Severity.Error);
        return Reply.Text(HttpStatusCode.UnprocessableContent, $"There is no parser to download: {error.Message}.");
    }
}

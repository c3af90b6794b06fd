using System.Text.Json;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Toolkit.Languages;
using Parsergen.Analysis.Toolkit.Steps;
using Parsergen.Cli.Invoking;
using Parsergen.Generators.CSharp;
using Parsergen.Generators.Pages;
using Parsergen.Generators.Reports.Parsers;
using Parsergen.GrammarDsl;

namespace Parsergen.Cli.Workbench;

/// <summary>What the page has in its editor, and what it wants to see.</summary>
internal sealed record Draft(
    string Text,
    Notation Notation = default,
    ParsingMethod? Method = null,
    string? Input = null,
    string? View = null,
    string? Version = null
);

internal sealed record Reply(int Status, string ContentType, string Body)
{
    public static Reply Json(object value) =>
        new(200, "application/json", JsonSerializer.Serialize(value, JsonSerializerOptions.Web));

    public static Reply Refusal(int status, string message) => new(status, "text/plain", message);
}

/// <summary>What the workbench answers. It reads grammars and runs their tables, and never compiles or runs their actions.</summary>
/// <param name="start">What the editor first holds; null for an example.</param>
/// <param name="file">The file that it follows, if any.</param>
/// <param name="limits">The bounds on each request.</param>
internal sealed class WorkbenchApi(WorkbenchSource? start, FollowedFile? file, Limits limits)
{
    private const int MostProblems = 200;

    public Reply? Get(string path, string? knownVersion) =>
        path switch
        {
            "/" => new Reply(200, "text/html", Page.Workbench(start?.Name ?? "Workbench")),
            "/setup" => Reply.Json(
                new { Start = file?.Read() ?? start ?? Examples.All()[0], Examples = Examples.All() }
            ),
            "/file" when file?.Read() is { } current => current.Version == knownVersion
                ? Reply.Refusal(204, "")
                : Reply.Json(current),
            ['/', .. var name] when Page.Asset(name) is { } asset => new Reply(
                200,
                name.EndsWith(".css", StringComparison.Ordinal) ? "text/css" : "text/javascript",
                asset
            ),
            _ => null,
        };

    public Reply? Post(string path, Draft draft, CancellationToken cancellation) =>
        path switch
        {
            "/view" => Show(draft, limits with { Cancellation = cancellation }),
            "/generate" => Generate(draft, limits with { Cancellation = cancellation }),
            "/save" when file is not null => file.TrySave(draft.Text, draft.Version)
                ? Reply.Json(file.Read())
                : Reply.Refusal(409, "The file has changed."),
            _ => null,
        };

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

    private Language? Read(Draft draft, Limits bounds, DiagnosticBag diagnostics) =>
        LanguageReader.Read(
            new SourceFile(file is null ? "Grammar" : start!.Name, draft.Text),
            draft.Notation,
            bounds,
            diagnostics
        );

    private Reply Show(Draft draft, Limits bounds)
    {
        var diagnostics = new DiagnosticBag();
        Page? page = Attempt(diagnostics, () =>
            Read(draft, bounds, diagnostics) is { } language
                ? new Page(
                    new PageSubject(language, draft.Method, draft.Input ?? "", bounds, LanguageWriter.Write)
                    {
                        Reader = Rereading.With(bounds),
                    },
                    diagnostics
                )
                : null
        );
        View? shown = page?.Views.FirstOrDefault(view => view.Id == draft.View) ?? page?.Views[0];
        Diagnostic[] problems = [.. diagnostics.InSourceOrder.Take(MostProblems)];
        return Reply.Json(
            new
            {
                Problems = problems.Select(found => new
                {
                    found.Location.Span.Start,
                    found.Location.Span.Length,
                    Line = found.Location.HasPosition ? found.Location.Position.Line : 0,
                    Severity = Keywords.Of(found.Severity),
                    found.Message,
                }),
                Views = (page?.Views ?? []).Select(view => new { view.Id, view.Title }),
                View = shown?.Id,
                Html = page?.Render(shown!) ?? Page.Render(problems),
            }
        );
    }

    private Reply Generate(Draft draft, Limits bounds)
    {
        var diagnostics = new DiagnosticBag();
        return Attempt(diagnostics, () =>
        {
            ParserDefinition? definition = Read(draft, bounds, diagnostics)?.ToDefinition(new StepLog(bounds));
            // Whatever LR(0) or SLR(1) can parse, LALR(1) can.
            if (
                definition is null
                || ParserModel.Build(
                    definition,
                    draft.Method is ParsingMethod.Lr0 or ParsingMethod.Slr1
                        ? ParsingMethod.Lalr1
                        : draft.Method ?? definition.Method,
                    bounds,
                    diagnostics
                )
                    is not { } model
            )
            {
                return null;
            }
            new CheckReport(model, bounds, examples: false).AddDiagnostics(diagnostics, declaredToo: false);
            GenerationChecks.Run(model, diagnostics);
            return diagnostics.HasErrors
                ? null
                : Reply.Json(
                    new
                    {
                        Name = CSharpGenerator.FileName(model),
                        Code = CSharpGenerator.Generate(
                            model,
                            new GeneratorOptions { Namespace = definition.Namespace }
                        ),
                    }
                );
        }) ?? Reply.Refusal(422, $"There is no parser to download: {diagnostics.InSourceOrder.First(found => found.Severity == Severity.Error).Message}.");
    }
}

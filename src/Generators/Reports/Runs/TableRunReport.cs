using System.Text.Json;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Generators.Diagrams;
using Parsergen.Runtime;

namespace Parsergen.Generators.Reports.Runs;

/// <summary>One run of an LL or LR table.</summary>
public sealed class TableRunReport(ParserModel model, TableRun run, TreeOptions options)
    : RunReport(run.Input, run.Errors)
{
    private IEnumerable<string> Skipped =>
        run.Tree.Skipped.Select(span => run.Input.Slice(span.Start, span.Length).Text);

    internal override Figure? Picture() => TreeForms.FigureOf([run.Tree], model.Grammar);

    private protected override IEnumerable<Block> Details()
    {
        if (run.IsRepaired && !IsOneOfMany)
        {
            return RepairedTree();
        }

        List<Block> blocks = run.Trace is null ? [] : [TraceTable(run.Trace), new Block.Heading(HeadingAfterTrace())];
        if (run.Errors.IsEmpty)
        {
            blocks.AddRange(options.Show(run.Tree, model.Grammar, leftmost: model.IsTopDown));
        }
        else if (run.Trace is not null && !run.Tree.Nodes.IsEmpty)
        {
            blocks.Add(TreeForms.Drawn(run.Tree, model.Grammar));
        }

        return blocks;
    }

    private protected override void WriteResult(Utf8JsonWriter json) =>
        TreeForms.WriteProperty(json, run.Errors.IsEmpty ? run.Tree : null, model.Grammar);

    private protected override void WriteSteps(Utf8JsonWriter json)
    {
        if (run.IsRepaired)
        {
            json.WritePropertyName("repairedTree");
            TreeForms.WriteJson(json, run.Tree, model.Grammar);
            json.Strings("skipped", Skipped);
        }

        if (run.Trace is not { } trace)
        {
            return;
        }

        json.Objects("steps", trace.Steps, step =>
        {
            json.WriteString("action", step.Action.ToString().ToLowerInvariant());
            if (step.Rule is { } rule)
            {
                json.WriteNumber("rule", rule);
            }

            json.WriteString("stack", step.Stack);
            json.WriteString("input", step.Input);
        });
        if (!run.Errors.IsEmpty)
        {
            json.Array("found", [run.Tree], found => TreeForms.WriteJson(json, found, model.Grammar));
        }
    }

    private static Block.Table TraceTable(ParseTrace trace) =>
        new(
            ["Stack", "Input", "Action"],
            [.. trace.Steps.Select(step => Cell.Row([step.Stack, step.Input, step.ToString()]))]
        )
        {
            RightAligned = [1],
        };

    private string HeadingAfterTrace()
    {
        if (run.Errors.IsEmpty)
        {
            return "Tree";
        }

        return run.Tree.Nodes.IsEmpty ? "Nothing was found before the error." : "Found before the error";
    }

    private List<Block> RepairedTree()
    {
        List<Block> blocks =
        [
            new Block.Heading("After repair"),
            .. options.Show(run.Tree, model.Grammar, leftmost: model.IsTopDown),
        ];
        if (Skipped.Any())
        {
            blocks.Add(new Block.Paragraph($"Skipped: {string.Join(' ', Skipped.Select(Wording.Excerpt))}"));
        }

        return blocks;
    }
}

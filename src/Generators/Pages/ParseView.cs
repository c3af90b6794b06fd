using System.Globalization;
using Parsergen.Analysis.Compiler.Definitions;
using Parsergen.Analysis.Compiler.Lowering;
using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Diagnostics;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Toolkit.Grammars;
using Parsergen.Generators.Diagrams;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Parsers;
using Parsergen.Generators.Reports.Runs;
using Parsergen.Runtime;

namespace Parsergen.Generators.Pages;

/// <summary>A grammar run on an input: the verdict of <c>parse</c>, a stepper over its table's trace, and every tree.</summary>
internal sealed class ParseView(PageSubject subject, ParserDefinition definition, ParserModel? model)
{
    private const int MostSteps = 5000;
    private const int MostTrees = 6;

    private Grammar Grammar => field ??= BnfLowering.For(definition, ParsingMethod.Lalr1);

    /// <summary>Whether a table is small enough for a page to show each of its cells.</summary>
    public static bool FitsMatrix(ParserModel model) =>
        model is LrModel lr
            ? (long)lr.Table.Rows.Length * model.Grammar.SymbolCount <= 30_000
            : model.Grammar.TerminalCount <= TablesReport.WidestMatrix;

    public static IEnumerable<Block> Verdict(ImmutableArray<InputError> errors) =>
        errors.IsEmpty
            ? [new Block.Paragraph("The input is accepted.")]
            : errors.Select(error => new PageBlock.Problem(error.ToDiagnostic()));

    public IEnumerable<Block> Blocks()
    {
        if (subject.Method is null && RunRules.DefaultsToEarley(definition))
        {
            return ByEarley();
        }

        return model is null ? [new Block.Paragraph("Mend the grammar's errors first.")] : ByTable(model);
    }

    private List<Block> ByTable(ParserModel built)
    {
        var parser = new TableParser(built);
        List<Block> blocks = [.. Verdict(parser.Run(subject.InputText).Errors)];
        TableRun run = parser.Run(subject.InputText, trace: true);
        if (!run.Errors.IsEmpty && RunRules.WarningOfDefaults(built, Location.Of(definition.File.Path)) is { } warning)
        {
            blocks.Add(new PageBlock.Problem(warning));
        }

        blocks.Add(Steps(built, run));
        if (built.Conflicts.Count > 0)
        {
            blocks.AddRange(Page.Guarded(() => EveryTree(Forest())));
        }

        return blocks;
    }

    /// <summary>The verdict is the grammar's own. The steps of the table are shown only where they come to the same.</summary>
    private List<Block> ByEarley()
    {
        ForestRun forest = Forest();
        List<Block> blocks = [.. Verdict(forest.Errors)];
        TableRun? run = model is null ? null : new TableParser(model).Run(subject.InputText, trace: true);
        bool hasSteps =
            run is not null
            && run.Errors.FirstOrDefault()?.Location.Span == forest.Errors.FirstOrDefault()?.Location.Span;
        if (hasSteps)
        {
            blocks.Add(Steps(model!, run!));
        }
        else if (model is not null)
        {
            blocks.Add(
                new Block.Paragraph(
                    $"That is the verdict of Earley's parser, which takes any grammar. The {model.Method.Title} table "
                        + "goes another way on this input. Choose a method to step through its table."
                )
            );
        }

        if (forest.Errors.IsEmpty && (!hasSteps || forest.TreeCount != 1))
        {
            blocks.AddRange(EveryTree(forest));
        }

        return blocks;
    }

    private static Block Steps(ParserModel built, TableRun run) =>
        run.Trace!.Steps.Count <= MostSteps
            ? Stepper(built, run)
            : new Block.Paragraph(
                $"The parse has {Wording.Count(run.Trace.Steps.Count, "step")}, which is too many to show."
            );

    private static PageBlock.Stepper Stepper(ParserModel model, TableRun run)
    {
        IReadOnlyList<TraceStep> steps = run.Trace!.Steps;
        var tree = new TreeFigure(TreeForms.Drawn(run.Tree, model.Grammar).Nodes) { Title = "The parse tree" };
        (int[] made, int[] parents) = (StepsOfNodes(model, run, tree), tree.Parents());
        ILookup<int, string> nodes = made.Index().ToLookup(node => node.Item, node => $"n{node.Index}");
        // A prediction shows a node's children at once.
        tree = tree with
        {
            Appearances =
                model is LlModel && run.Errors.IsEmpty
                    ? [.. parents.Select(parent => parent < 0 ? 0 : made[parent])]
                    : made,
        };
        Block[] table = !FitsMatrix(model)
            ? []
            : [model is LrModel lr ? new LrTables(lr.Table).Matrix() : new LlTables(((LlModel)model).Table).Matrix()];
        return new PageBlock.Stepper(
            ["Stack", "Input", "Action"],
            [
                .. steps.Select(
                    (step, at) =>
                        new PageBlock.StepView(
                            [step.Stack, step.Input, step.ToString()],
                            [Cell.KeyOf(step.Before.Top, step.Terminal), .. nodes[at]]
                        )
                ),
            ],
            [new Block.Picture(tree), .. table]
        );
    }

    /// <summary>By node of the drawn tree, the step that makes it. Leaves are read in order; rules are predicted in pre-order, and reduced in post-order.</summary>
    private static int[] StepsOfNodes(ParserModel model, TableRun run, TreeFigure tree)
    {
        (int Index, TraceStep Item)[] steps = [.. run.Trace!.Steps.Index()];
        var reads = new Queue<int>(
            steps.Where(step => step.Item.Action is TraceAction.Shift or TraceAction.Match).Select(step => step.Index)
        );
        var rules = new Queue<int>(
            steps
                .Where(step =>
                    step.Item.Rule is { } rule && !model.Grammar[model.Grammar.AllProductions[rule - 1].Head].IsHelper
                )
                .Select(step => step.Index)
        );
        (int[] made, int[] parents) = (new int[tree.Nodes.Count], tree.Parents());
        List<(int Node, int End)> inner = [];
        int drawn = 0;
        foreach ((int at, ParseTree.Node node) in run.Tree.Nodes.Index())
        {
            int size = run.Tree.Nodes.Skip(at + 1).TakeWhile(later => later.Depth > node.Depth).Count();
            made[drawn] = node.Text is null ? -1 : reads.Dequeue();
            inner.AddRange(node.Text is null ? [(drawn, at + size)] : []);
            drawn += node.Text is null && size == 0 ? 2 : 1;
        }
        // After an error a top-down parser has predicted more than it has found, so nothing tells which node is which.
        foreach (
            (int node, _) in model is LlModel
                ? inner
                : [.. inner.OrderBy(rule => rule.End).ThenByDescending(rule => rule.Node)]
        )
        {
            made[node] = model is LlModel && !run.Errors.IsEmpty ? steps.Length - 1 : rules.Dequeue();
            if (
                node + 1 < made.Length
                && parents[node + 1] == node
                && tree.Nodes[node + 1].Label == "ε"
                && made[node + 1] == 0
            )
            {
                made[node + 1] = made[node];
            }
        }
        return made;
    }

    private ForestRun Forest()
    {
        var tokenizer = new Tokenizer(definition, () => model!.Lexer);
        return new ChartParser(Grammar, Grammar.Start, subject.Limits).Earley(tokenizer.Read(subject.InputText));
    }

    private IEnumerable<Block> EveryTree(ForestRun forest)
    {
        string count = forest.TreeCount?.ToString(CultureInfo.InvariantCulture) ?? "infinitely many";
        return
        [
            new Block.Heading("Every tree"),
            new Block.Paragraph(
                $"With no regard to precedence or to a table's defaults, the input has {count} tree{(forest.TreeCount == 1 ? "" : "s")}."
            ),
            new PageBlock.Beside([
                .. forest
                    .Trees.Take(MostTrees)
                    .Select((tree, at) => ($"Tree {at + 1}", (Block)TreeForms.Drawn(tree, Grammar))),
            ]),
        ];
    }
}

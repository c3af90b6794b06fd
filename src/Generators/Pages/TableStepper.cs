using Parsergen.Analysis.Compiler.Methods;
using Parsergen.Analysis.Compiler.Running;
using Parsergen.Generators.Diagrams;
using Parsergen.Generators.Reports;
using Parsergen.Generators.Reports.Parsers;
using Parsergen.Runtime;

namespace Parsergen.Generators.Pages;

/// <summary>
/// Makes the stepper for a traced run of an LL or LR table. Each step highlights the cell of the table that it uses,
/// and the node of the tree that it makes.
/// </summary>
internal sealed class TableStepper(ParserModel model, TableRun run)
{
    private readonly IReadOnlyList<TraceStep> _steps = run.Trace!.Steps;

    public PageBlock.Stepper ToBlock()
    {
        var tree = new TreeFigure(TreeForms.Drawn(run.Tree, model.Grammar).Nodes) { Title = "The parse tree" };
        int[] stepOfNode = StepOfEachNode(tree.Nodes.Count);
        List<Block> panels = [new Block.Picture(tree with { Appearances = Appearances(tree, stepOfNode) })];
        var tables = MethodTables.Of(model);
        if (tables.MatrixFitsPage)
        {
            panels.Add(tables.Matrix());
        }

        ILookup<int, string> nodeKeysByStep = stepOfNode.Index().ToLookup(node => node.Item, node => $"n{node.Index}");
        List<PageBlock.StepView> views = [];
        foreach ((int index, TraceStep step) in _steps.Index())
        {
            string[] highlighted = [Cell.KeyOf(step.Before.Top, step.Terminal), .. nodeKeysByStep[index]];
            views.Add(new PageBlock.StepView([step.Stack, step.Input, step.ToString()], highlighted));
        }

        return new PageBlock.Stepper(["Stack", "Input", "Action"], views, panels);
    }

    /// <summary>
    /// For each drawn node, the step at which it becomes visible. A prediction shows all its children at once.
    /// </summary>
    private int[] Appearances(TreeFigure tree, int[] stepOfNode)
    {
        if (!model.IsTopDown || !run.Errors.IsEmpty)
        {
            return stepOfNode;
        }

        return [.. tree.Parents().Select(parent => parent < 0 ? 0 : stepOfNode[parent])];
    }

    /// <summary>
    /// For each drawn node, the step that makes it. Tokens are read from left to right. A top-down parser predicts
    /// rules in pre-order, and a bottom-up parser reduces them in post-order.
    /// </summary>
    private int[] StepOfEachNode(int drawnCount)
    {
        Queue<int> tokenSteps = IndicesOf(step => step.Action is TraceAction.Shift or TraceAction.Match);
        Queue<int> ruleSteps = IndicesOf(MakesNode);
        int[] stepOfNode = new int[drawnCount];
        List<RuleNode> ruleNodes = [];
        int drawnIndex = 0;
        foreach ((int index, ParseTree.Node node) in run.Tree.Nodes.Index())
        {
            if (node.Text is not null)
            {
                stepOfNode[drawnIndex] = tokenSteps.Dequeue();
                drawnIndex++;
                continue;
            }

            // A rule with no children is drawn with a leaf ε below it.
            int descendants = run.Tree.Nodes.Skip(index + 1).TakeWhile(later => later.Depth > node.Depth).Count();
            ruleNodes.Add(new RuleNode(drawnIndex, LastDescendant: index + descendants, IsEmpty: descendants == 0));
            drawnIndex += descendants == 0 ? 2 : 1;
        }

        // After an error, a top-down parser has predicted more rules than the tree has, so they cannot be paired.
        bool canPair = !model.IsTopDown || run.Errors.IsEmpty;
        foreach (RuleNode node in model.IsTopDown ? ruleNodes : InPostOrder(ruleNodes))
        {
            int step = canPair ? ruleSteps.Dequeue() : _steps.Count - 1;
            stepOfNode[node.DrawnIndex] = step;
            if (node.IsEmpty)
            {
                stepOfNode[node.DrawnIndex + 1] = step;
            }
        }

        return stepOfNode;
    }

    private static IEnumerable<RuleNode> InPostOrder(List<RuleNode> nodes) =>
        nodes.OrderBy(node => node.LastDescendant).ThenByDescending(node => node.DrawnIndex);

    private Queue<int> IndicesOf(Func<TraceStep, bool> isWanted) =>
        new(Enumerable.Range(0, _steps.Count).Where(index => isWanted(_steps[index])));

    /// <summary>
    /// Whether a step predicts or reduces one of the author's rules. Helper nonterminals have no nodes.
    /// </summary>
    private bool MakesNode(TraceStep step) =>
        step.Rule is { } number && !model.Grammar[model.Grammar.AllProductions[number - 1].Head].IsHelper;

    private sealed record RuleNode(int DrawnIndex, int LastDescendant, bool IsEmpty);
}

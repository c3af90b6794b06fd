using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// Turns the nodes of a complete <see cref="TreeSketch"/> into a <see cref="Reading"/>. It walks the tree from left to
/// right without recursion, and gives each unexpanded nonterminal its shortest word. An instance builds one reading.
/// </summary>
/// <param name="graph">The automaton.</param>
/// <param name="focus">The node that the choice is about.</param>
/// <param name="focusDot">The number of children of that node that come before the choice.</param>
internal sealed class ReadingBuilder(ItemGraph graph, SketchNode focus, int focusDot)
{
    /// <summary>
    /// The walk gives up after this many visits, because the shortest sentence of a grammar can be exponentially long.
    /// A nonterminal takes two visits, and a terminal takes one.
    /// </summary>
    private const int MaxVisits = 40_000;

    private readonly Stack<Frame> _stack = new();
    private readonly List<ParseTree.Node> _treeNodes = [];
    private readonly List<Symbol> _sentence = [];
    private readonly List<Constituent> _constituents = [];
    private int _dot;
    private int _focusIndex = Reading.NoFocus;

    /// <summary>Returns the reading, or null if the sentence is too long to show.</summary>
    public Reading? Build(SketchNode root, SearchBudget budget)
    {
        _stack.Push(new Frame(root, NextChild: 0, ChildDepth: 0, Start: 0));
        for (int visits = 0; _stack.TryPop(out Frame frame); visits++)
        {
            budget.Spend(SearchBudget.NodeCost);
            if (visits > MaxVisits)
            {
                return null;
            }

            Visit(frame);
        }

        return new Reading([.. _sentence], _dot, [.. _constituents], _focusIndex, new ParseTree([.. _treeNodes]));
    }

    private void Visit(Frame frame)
    {
        if (frame.Node == focus && frame.NextChild == focusDot)
        {
            _dot = _sentence.Count;
        }

        SketchNode[] children = frame.Node.Children!;
        if (frame.NextChild == children.Length)
        {
            LeaveNonterminal(frame);
            return;
        }

        _stack.Push(frame with { NextChild = frame.NextChild + 1 });
        SketchNode child = children[frame.NextChild];
        if (!graph.Grammar.IsTerminal(child.Symbol))
        {
            EnterNonterminal(child, frame.ChildDepth);
        }
        else if (child.Symbol != Symbol.End)
        {
            _treeNodes.Add(new ParseTree.Node(frame.ChildDepth, child.Symbol, graph.Grammar[child.Symbol].Text));
            _sentence.Add(child.Symbol);
        }
    }

    private void EnterNonterminal(SketchNode node, int depth)
    {
        if (node.Children is null)
        {
            node.Expand(graph.Words.ProductionOf(node.Symbol));
        }

        // A helper makes no node in the author's tree, so its children are at its own depth.
        int childDepth = depth;
        if (!graph.Grammar[node.Symbol].IsHelper)
        {
            int alternative = node.Production!.Alternative;
            _treeNodes.Add(new ParseTree.Node(depth, node.Symbol, Text: null) { Alternative = alternative });
            childDepth++;
        }

        _stack.Push(new Frame(node, NextChild: 0, childDepth, _sentence.Count));
    }

    private void LeaveNonterminal(Frame frame)
    {
        // The root stands for the S' of an entry, which is not a constituent.
        if (frame.Node.Production is not { } production)
        {
            return;
        }

        if (frame.Node == focus)
        {
            _focusIndex = _constituents.Count;
        }

        _constituents.Add(new Constituent(production, frame.Start, _sentence.Count));
    }

    /// <summary>A nonterminal whose children are being visited.</summary>
    /// <param name="Node">The node of the nonterminal.</param>
    /// <param name="NextChild">The index of the child to visit next.</param>
    /// <param name="ChildDepth">The depth of its children in the author's tree.</param>
    /// <param name="Start">The position in the sentence at which the nonterminal starts.</param>
    private readonly record struct Frame(SketchNode Node, int NextChild, int ChildDepth, int Start);
}

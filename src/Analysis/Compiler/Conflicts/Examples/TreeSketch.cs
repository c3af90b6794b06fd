using Parsergen.Analysis.Compiler.LR;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts.Examples;

/// <summary>
/// A partial parse tree that grows outwards from one item. A search records only its moves, and replays them on a
/// sketch once it has succeeded. A nonterminal that is never expanded stands for its shortest word.
/// </summary>
internal sealed class TreeSketch
{
    private readonly ItemGraph _graph;

    /// <summary>The node of the item that the sketch started from.</summary>
    private readonly SketchNode _focus;

    /// <summary>The number of children of <see cref="_focus"/> that come before the dot.</summary>
    private readonly int _focusDot;

    /// <summary>The leaves to the right of the dot that no move has dealt with yet, from left to right.</summary>
    private readonly List<SketchNode> _pending = [];

    private SketchNode _root;

    public TreeSketch(ItemGraph graph, LrItem item)
    {
        _graph = graph;
        _focus = NodeOf(item);
        _focusDot = graph.Items.DotOf(item);
        _root = _focus;
        _pending.AddRange(_focus.Children![_focusDot..]);
    }

    /// <summary>Replays a move of a <see cref="UnifyingSearch"/> whose conflict has the given lookahead.</summary>
    public void Apply(Move move, Symbol lookahead)
    {
        switch (move.Kind)
        {
            case MoveKind.Left:
                // The node of an item already has the children to the left of the dot.
                break;
            case MoveKind.Up:
                AddParent(move.Parent);
                break;
            case MoveKind.Expand:
                SketchNode[] children = TakePending().Expand(move.Production!);
                _pending.InsertRange(0, children);
                break;
            case MoveKind.MatchLookahead:
                ExpandToStartWith(TakePending(), lookahead);
                break;
            case MoveKind.Match or MoveKind.Drop:
                // The leaf is left as it is. If it is nullable, its shortest word is the empty word.
                TakePending();
                break;
        }
    }

    /// <summary>Completes the tree, and returns its reading, or null if the sentence is too long to show.</summary>
    /// <param name="context">The context of the outermost item so far.</param>
    /// <param name="lookahead">The terminal that the pending leaves must start with, or null if any will do.</param>
    /// <param name="budget">The budget that pays for the nodes of the tree.</param>
    public Reading? ToReading(Context context, Symbol? lookahead, SearchBudget budget)
    {
        foreach (LrItem parent in context.Parents)
        {
            AddParent(parent);
        }

        if (lookahead is { } terminal)
        {
            Symbol[] pendingSymbols = [.. _pending.Select(node => node.Symbol)];
            int position = _graph.Words.LengthOf(pendingSymbols, terminal).Position;
            ExpandToStartWith(_pending[position], terminal);
        }

        return new ReadingBuilder(_graph, _focus, _focusDot).Build(_root, budget);
    }

    private SketchNode TakePending()
    {
        SketchNode first = _pending[0];
        _pending.RemoveAt(0);
        return first;
    }

    private SketchNode NodeOf(LrItem item)
    {
        Production? production = _graph.Items.ProductionOf(item);
        return new SketchNode(production?.Head ?? Symbol.End)
        {
            Production = production,
            Children = [.. _graph.Items.BodyOf(item).Select(symbol => new SketchNode(symbol))],
        };
    }

    /// <summary>Makes a new root for an item. The tree so far becomes the child after that item's dot.</summary>
    private void AddParent(LrItem item)
    {
        SketchNode parent = NodeOf(item);
        int dot = _graph.Items.DotOf(item);
        parent.Children![dot] = _root;
        _pending.AddRange(parent.Children[(dot + 1)..]);
        _root = parent;
    }

    /// <summary>Expands a leaf until it stands for its shortest word that starts with a terminal.</summary>
    private void ExpandToStartWith(SketchNode leaf, Symbol terminal)
    {
        SketchNode node = leaf;
        foreach (DerivationStep step in _graph.Words.StepsOf(leaf.Symbol, terminal))
        {
            node = node.Expand(step.Production)[step.Position];
        }
    }
}

using Parsergen.Analysis.Compiler.Running;
using Parsergen.Analysis.Core.Grammars;
using Parsergen.Analysis.Core.Sets;

namespace Parsergen.Analysis.Compiler.Conflicts;

internal enum MoveKind
{
    /// <summary>The dot of the outermost item moves left.</summary>
    Left,

    /// <summary>The tree gets a parent: the argument is its item.</summary>
    Up,

    /// <summary>The first pending symbol gets a production: the argument is its index.</summary>
    Expand,

    /// <summary>
    /// The first pending symbol gets a shortest word, which starts with the terminal if the argument is 1.
    /// </summary>
    Match,

    /// <summary>The first pending symbol gets the empty word.</summary>
    Drop,
}

internal readonly record struct Move(MoveKind Kind, int Side, int Argument);

/// <summary>
/// A tree that grows outwards from an item. A nonterminal that is left bare stands for its shortest word.
/// </summary>
internal sealed class TreeSketch
{
    /// <summary>A grammar's shortest sentence can be exponentially long.</summary>
    private const int MostNodes = 20_000;

    private readonly ItemGraph _graph;
    private readonly Node _focus;
    private readonly int _dot;
    private readonly List<Node> _pending = [];
    private Node _root;

    public TreeSketch(ItemGraph graph, int item)
    {
        (_graph, _dot) = (graph, graph.Items.DotOf(item));
        _root = _focus = NodeOf(item);
        _pending.AddRange(_focus.Children![_dot..]);
    }

    public void Apply(Move move, Symbol terminal)
    {
        if (move.Kind == MoveKind.Up)
        {
            GoUp(move.Argument);
        }
        else if (move.Kind != MoveKind.Left)
        {
            Node first = _pending[0];
            _pending.RemoveAt(0);
            if (move.Kind == MoveKind.Expand)
            {
                _pending.InsertRange(0, first.Expand(_graph.Grammar.AllProductions[move.Argument]));
            }
            else if (move is { Kind: MoveKind.Match, Argument: 1 })
            {
                StartWith(first, terminal);
            }
        }
    }

    /// <summary>Goes on out to a start rule, and makes what is pending start with a terminal if one is given.</summary>
    public TreeSketch Complete(Context context, Symbol? next)
    {
        foreach ((int parent, _) in context.Steps.Where(step => step.IsParent))
        {
            GoUp(parent);
        }

        if (next is { } terminal)
        {
            StartWith(
                _pending[_graph.Words.LengthOf([.. _pending.Select(node => node.Symbol)], terminal).Position],
                terminal
            );
        }

        return this;
    }

    /// <summary>Null if the sentence is too long to show.</summary>
    public Reading? ToReading(SearchBudget budget)
    {
        Grammar grammar = _graph.Grammar;
        List<ParseTree.Node> nodes = [];
        List<Symbol> sentence = [];
        List<Constituent> constituents = [];
        (int dot, int focus, int visited) = (0, -1, 0);
        var open = new Stack<(Node Node, int Child, int Depth, int Start)>([(_root, 0, 0, 0)]);
        while (open.TryPop(out (Node Node, int Child, int Depth, int Start) top))
        {
            budget.Spend(SearchBudget.NodeCost);
            if (visited++ > 2 * MostNodes)
            {
                return null;
            }

            dot = top.Node == _focus && top.Child == _dot ? sentence.Count : dot;
            if (top.Child == top.Node.Children!.Length)
            {
                focus = top.Node == _focus && top.Node != _root ? constituents.Count : focus;
                constituents.AddRange(
                    top.Node.Production is { } done ? [new Constituent(done, top.Start, sentence.Count)] : []
                );
                continue;
            }

            open.Push(top with { Child = top.Child + 1 });
            Node child = top.Node.Children[top.Child];
            if (!grammar.IsTerminal(child.Symbol))
            {
                _ = child.Children ?? child.Expand(_graph.Words.ProductionOf(child.Symbol));
                bool shown = !grammar[child.Symbol].IsHelper;
                nodes.AddRange(
                    shown
                        ? [new(top.Depth, child.Symbol, Text: null) { Alternative = child.Production!.Alternative }]
                        : []
                );
                open.Push((child, 0, top.Depth + (shown ? 1 : 0), sentence.Count));
            }
            else if (child.Symbol != Symbol.End)
            {
                nodes.Add(
                    new ParseTree.Node(
                        top.Depth,
                        child.Symbol,
                        grammar[child.Symbol].Literal ?? grammar[child.Symbol].Name
                    )
                );
                sentence.Add(child.Symbol);
            }
        }

        return new Reading([.. sentence], dot, [.. constituents], focus, new ParseTree([.. nodes]));
    }

    private Node NodeOf(int item) =>
        new(_graph.Items.ProductionOf(item)?.Head ?? Symbol.End)
        {
            Production = _graph.Items.ProductionOf(item),
            Children = [.. _graph.Items.BodyOf(item).Select(symbol => new Node(symbol))],
        };

    private void GoUp(int item)
    {
        (Node parent, int dot) = (NodeOf(item), _graph.Items.DotOf(item));
        parent.Children![dot] = _root;
        _pending.AddRange(parent.Children[(dot + 1)..]);
        _root = parent;
    }

    private void StartWith(Node node, Symbol terminal)
    {
        foreach (DerivationStep step in _graph.Words.StepsOf(node.Symbol, terminal))
        {
            node = node.Expand(step.Production)[step.Position];
        }
    }

    private sealed class Node(Symbol symbol)
    {
        public Symbol Symbol { get; } = symbol;

        public Production? Production { get; set; }

        public Node[]? Children { get; set; }

        public Node[] Expand(Production production)
        {
            Production = production;
            return Children = [.. production.Body.Select(child => new Node(child))];
        }
    }
}

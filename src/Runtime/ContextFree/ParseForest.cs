using System.Numerics;
using Parsergen.Runtime.Tables;

namespace Parsergen.Runtime.ContextFree;

/// <summary>All the trees of one sentence, with their common parts shared.</summary>
public sealed class ParseForest
{
    private readonly ContextFreeGrammar _grammar;
    private readonly EarleyChart _chart;
    private readonly Lazy<BigInteger?> _treeCount;

    internal ParseForest(ContextFreeGrammar grammar, EarleyChart chart)
    {
        _grammar = grammar;
        _chart = chart;
        _treeCount = new Lazy<BigInteger?>(CountTrees);
    }

    /// <summary>Whether the grammar derives the sentence.</summary>
    public bool Accepted => _chart.Root != EarleyChart.NoNode;

    /// <summary>
    /// The exact number of trees, found without listing them; null if a cycle in the grammar makes it infinite.
    /// </summary>
    public BigInteger? TreeCount => _treeCount.Value;

    /// <summary>How many words fit. In a rejected sentence, the next is the first that does not.</summary>
    public int WordsRead => _chart.SetStarts.Count - 1;

    /// <summary>
    /// In a rejected sentence, exactly the terminals that could have come after <see cref="WordsRead"/>.
    /// </summary>
    public IReadOnlyList<string> Expected =>
        [
            .. ExpectedTerminals
                .Where(terminal => terminal != SymbolCode.EndOfInput)
                .Select(terminal => _grammar.Names[terminal]),
        ];

    /// <summary>The terminals of <see cref="Expected"/>, and the end of the input if it could have come.</summary>
    internal IEnumerable<int> ExpectedTerminals => Accepted ? [] : _chart.Expected();

    /// <summary>
    /// Lists the trees, each in time proportional to its size. If there are infinitely many, this never ends.
    /// </summary>
    public IEnumerable<DerivationTree> Trees() => Rows().Select(rows => new DerivationTree(_grammar, rows));

    /// <summary>Lists the trees, each as its nodes in pre-order.</summary>
    /// <remarks>
    /// A tree is given by the family that is chosen at each node on the way down. The next tree takes the next family
    /// at the last choice that has one, and the first family at every choice after that.
    /// </remarks>
    internal IEnumerable<List<TreeRow>> Rows()
    {
        if (!Accepted)
        {
            yield break;
        }

        List<int> choices = [];
        do
        {
            yield return BuildTree(choices);
        } while (MoveToNextChoices(choices));
    }

    /// <summary>Changes the choices to the first choices of the next tree. It returns false if there is none.</summary>
    private bool MoveToNextChoices(List<int> choices)
    {
        while (choices.Count > 0)
        {
            int nextFamily = _chart.Families[choices[^1]].Next;
            if (nextFamily != EarleyChart.NoFamily)
            {
                choices[^1] = nextFamily;
                return true;
            }

            choices.RemoveAt(choices.Count - 1);
        }

        return false;
    }

    /// <summary>
    /// Builds the tree that starts with the given choices. It appends a first family for each further choice.
    /// </summary>
    private List<TreeRow> BuildTree(List<int> choices)
    {
        List<TreeRow> rows = [];
        int usedChoices = 0;
        var pending = new Stack<PendingNode>([new PendingNode(_chart.Root, _grammar.StartSymbol, Depth: 0)]);
        while (pending.TryPop(out PendingNode next))
        {
            if (next.Node == EarleyChart.NoNode)
            {
                rows.Add(new TreeRow(next.Depth, next.Symbol, TreeRow.NoProduction));
                continue;
            }

            (int item, int production, _) = ChooseFamily(next.Node);
            rows.Add(new TreeRow(next.Depth, next.Symbol, production));

            // The chain of items gives the children from the last to the first.
            int[] body = _grammar.Productions[production].Body;
            for (int index = body.Length - 1; index >= 0; index--)
            {
                EarleyChart.Family family = ChooseFamily(item);
                pending.Push(new PendingNode(family.Right, body[index], next.Depth + 1));
                item = family.Left;
            }
        }

        return rows;

        EarleyChart.Family ChooseFamily(int node)
        {
            if (usedChoices == choices.Count)
            {
                choices.Add(_chart.Nodes[node].FirstFamily);
            }

            int family = choices[usedChoices];
            usedChoices++;
            return _chart.Families[family];
        }
    }

    /// <summary>
    /// The count of a node is the sum, over its families, of the product of their two parts' counts. This is a
    /// depth-first search with its own stack. Every node derives some words, so a cycle means infinitely many trees.
    /// </summary>
    private BigInteger? CountTrees()
    {
        if (!Accepted)
        {
            return 0;
        }

        // A count is 0 until the search reaches its node, and -1 while that node is on the stack.
        var counts = new BigInteger[_chart.Nodes.Count];
        var stack = new Stack<CountFrame>();
        Enter(_chart.Root);
        while (stack.TryPop(out CountFrame frame))
        {
            if (frame.Family == EarleyChart.NoFamily)
            {
                // A predicted item has no family, and one derivation.
                counts[frame.Node] = BigInteger.Max(frame.Sum, 1);
                continue;
            }

            EarleyChart.Family family = _chart.Families[frame.Family];
            bool hasRightNode = _chart.Nodes[frame.Node].IsItem && family.Right != EarleyChart.NoNode;
            BigInteger leftCount = counts[family.Left];
            BigInteger rightCount = hasRightNode ? counts[family.Right] : BigInteger.One;
            if (leftCount.Sign < 0 || rightCount.Sign < 0)
            {
                return null;
            }

            if (leftCount.IsZero || rightCount.IsZero)
            {
                stack.Push(frame);
                Enter(leftCount.IsZero ? family.Left : family.Right);
            }
            else
            {
                stack.Push(new CountFrame(frame.Node, family.Next, frame.Sum + (leftCount * rightCount)));
            }
        }

        return counts[_chart.Root];

        void Enter(int node)
        {
            counts[node] = BigInteger.MinusOne;
            stack.Push(new CountFrame(node, _chart.Nodes[node].FirstFamily, Sum: 0));
        }
    }

    /// <summary>A node of the chart, or none for a terminal, with its symbol and its depth in the tree.</summary>
    private readonly record struct PendingNode(int Node, int Symbol, int Depth);

    /// <summary>A node that is being counted, its next family, and the sum over its earlier families.</summary>
    private readonly record struct CountFrame(int Node, int Family, BigInteger Sum);
}

using Parsergen.Analysis.Compiler.Running;

namespace Parsergen.Analysis.Toolkit.Grammars.Parsing;

/// <summary>Reads the leftmost or the rightmost derivation off a parse tree.</summary>
public static class Derivation
{
    /// <summary>A form shows this many symbols on each side of the point at which it is rewritten.</summary>
    private const int MaxSymbolsPerSide = 30;

    private const int Root = 0;

    /// <summary>The sentential forms of the derivation, from the start symbol to the sentence.</summary>
    public static IEnumerable<SententialForm> Of(ParseTree tree, bool leftmost)
    {
        List<int>[] children = ChildrenOfEachNode(tree);

        // The form is two stacks of nodes, whose tops meet at the point of rewriting. In a leftmost derivation, the
        // finished terminals are on the left and the pending symbols are on the right.
        List<int> finished = [];
        List<int> pending = [Root];
        int? alternative = null;
        while (true)
        {
            while (pending.Count > 0 && IsTerminal(tree.Nodes[pending[^1]]))
            {
                finished.Add(Pop(pending));
            }

            yield return leftmost
                ? FormOf(tree, finished, pending, alternative)
                : FormOf(tree, pending, finished, alternative);
            if (pending.Count == 0)
            {
                yield break;
            }

            int rewritten = Pop(pending);
            pending.AddRange(leftmost ? Enumerable.Reverse(children[rewritten]) : children[rewritten]);
            alternative = tree.Nodes[rewritten].Alternative;
        }
    }

    private static bool IsTerminal(ParseTree.Node node) => node.Text is not null;

    private static int Pop(List<int> stack)
    {
        int top = stack[^1];
        stack.RemoveAt(stack.Count - 1);
        return top;
    }

    /// <summary>The nodes are in preorder, so the parent of a node is the last node that is one level higher.</summary>
    private static List<int>[] ChildrenOfEachNode(ParseTree tree)
    {
        List<int>[] children = [.. tree.Nodes.Select(_ => new List<int>())];
        List<int> ancestors = [];
        foreach ((int index, ParseTree.Node node) in tree.Nodes.Index())
        {
            ancestors.RemoveRange(node.Depth, ancestors.Count - node.Depth);
            if (ancestors.Count > 0)
            {
                children[ancestors[^1]].Add(index);
            }

            ancestors.Add(index);
        }

        return children;
    }

    private static SententialForm FormOf(ParseTree tree, List<int> leftStack, List<int> rightStack, int? alternative)
    {
        IEnumerable<int> left = leftStack.Skip(leftStack.Count - MaxSymbolsPerSide);
        IEnumerable<int> right = rightStack.Skip(rightStack.Count - MaxSymbolsPerSide).Reverse();
        return new SententialForm(
            [.. left.Concat(right).Select(node => tree.Nodes[node].Symbol)],
            CutBefore: leftStack.Count > MaxSymbolsPerSide,
            CutAfter: rightStack.Count > MaxSymbolsPerSide,
            alternative
        );
    }
}

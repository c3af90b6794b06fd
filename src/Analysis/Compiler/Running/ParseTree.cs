using Parsergen.Analysis.Core.Grammars;
using Parsergen.Runtime;

namespace Parsergen.Analysis.Compiler.Running;

/// <summary>
/// A tree in the author's own rules, for reports. Its nodes are a list in pre-order, so code that reads it needs no
/// recursion. After an error with no repair it has several roots, which are the subtrees found so far.
/// </summary>
public sealed record ParseTree(ImmutableArray<ParseTree.Node> Nodes)
{
    /// <summary>The spans of the tokens that repair has deleted.</summary>
    public ImmutableArray<TextSpan> Skipped { get; init; } = [];

    internal static ParseTree Of(FlatTree tree)
    {
        ImmutableArray<Node>.Builder nodes = ImmutableArray.CreateBuilder<Node>(tree.Count);
        foreach (int root in tree.Roots())
        {
            AddSubtree(nodes, tree, root);
        }

        List<SkippedToken> skipped = tree.RepairMarks?.Skipped ?? [];
        return new ParseTree(nodes.MoveToImmutable()) { Skipped = [.. skipped.Select(token => token.Span)] };
    }

    private static void AddSubtree(ImmutableArray<Node>.Builder nodes, FlatTree tree, int root)
    {
        int depth = 0;
        var walk = new TreeWalk(tree.Entries, root);
        while (walk.MoveNext())
        {
            int index = walk.Index;
            var symbol = new Symbol(tree.SymbolOf(index));
            switch (walk.Step)
            {
                case CursorStep.Token:
                    nodes.Add(new Node(depth, symbol, tree.TextOf(index)) { IsMissing = tree.IsMissing(index) });
                    break;
                case CursorStep.Enter:
                    nodes.Add(new Node(depth, symbol, Text: null) { Alternative = tree.Entries[index].Alternative });
                    depth++;
                    break;
                case CursorStep.Leave:
                    depth--;
                    break;
            }
        }
    }

    /// <summary>A token or one use of a rule.</summary>
    /// <param name="Depth">The number of its ancestors.</param>
    /// <param name="Symbol">A terminal or a rule.</param>
    /// <param name="Text">The text of a token; null for a rule.</param>
    public readonly record struct Node(int Depth, Symbol Symbol, string? Text)
    {
        /// <summary>For a rule, the index of the alternative that was used.</summary>
        public int Alternative { get; init; }

        /// <summary>Whether it is a token that repair has inserted.</summary>
        public bool IsMissing { get; init; }
    }
}
